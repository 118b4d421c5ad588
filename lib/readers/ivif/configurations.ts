import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { type Declarations, UML_PROPERTIES } from '../../model/declarations.js';
import { parseBoolean } from '../../model/literals.js';
import { isOneOf } from '../../model/types.js';
import type { CONFIGURATIONS, UML_PROPERTY } from '../../model/vocabulary/configurations.js';
import type { DeclarationOf } from '../../model/vocabulary/declared.js';

const SWITCH = /^(pluralize|composition|parameter|allow|enforce)/;
const PATTERNS = new Map([
  ['defaultStringLength', /^[1-9]\d{0,5}$/],
  ['defaultMultiplicity', /^(0\.\.)?1$/],
  ['relationNameSeparator', /^\w*$/],
  ['foreignKeySuffix', /^\w*$/],
]);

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
  if (!isOneOf(UML_PROPERTIES, name.value)) diagnostics.unknown('there is no property', name, UML_PROPERTIES);
  else if (!isValid(name.value, value.value))
    diagnostics.report('invalid-value', value.span, `${name.value} cannot be "${value.value}"`);
  else if (name.value === 'securityRealm')
    diagnostics.report('not-applied', name.span, 'securityRealm is not needed: security is always on');
  else return { name: name.value, value };
  return undefined;
}

function isValid(name: string, value: string): boolean {
  return SWITCH.test(name) ? parseBoolean(value) !== undefined : (PATTERNS.get(name)?.test(value) ?? true);
}
