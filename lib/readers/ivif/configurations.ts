import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Declarations } from '../../model/declarations.js';
import { isOneOf } from '../../model/types.js';
import { takesValue, UML_PROPERTY_NAMES } from '../../model/uml-properties.js';
import type { CONFIGURATIONS, UML_PROPERTY } from '../../model/vocabulary/configurations.js';
import type { DeclarationOf } from '../../model/vocabulary/declared.js';

export function settleConfigurations(
  file: DeclarationOf<typeof CONFIGURATIONS>,
  diagnostics: Diagnostics,
): Partial<Declarations> {
  return { ...file, properties: file.properties.flatMap((property) => settleProperty(property, diagnostics) ?? []) };
}

/** As in AndroMDA's own configuration: `<property name="…">value</property>`. */
function settleProperty(
  { name, value: given, text, span }: DeclarationOf<typeof UML_PROPERTY>,
  diagnostics: Diagnostics,
): Declarations['properties'][number] | undefined {
  const written = given ?? text ?? { value: '', span };
  const value = { ...written, value: written.value.trim() };
  if (given && text) diagnostics.report('not-applied', span, 'the text inside <property> is ignored');
  if (!isOneOf(UML_PROPERTY_NAMES, name.value)) diagnostics.unknown('there is no property', name, UML_PROPERTY_NAMES);
  else if (!takesValue(name.value, value.value))
    diagnostics.report('invalid-value', value.span, `${name.value} cannot be "${value.value}"`);
  else return { name: name.value, value };
  return undefined;
}
