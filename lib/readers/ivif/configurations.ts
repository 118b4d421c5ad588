import { type Declarations, type SettingDeclaration, SETTINGS, UML_PROPERTIES } from '../../model/declarations.js';
import { parseBoolean } from '../../model/literals.js';
import { isOneOf } from '../../model/types.js';
import type { ElementReader } from '../xml/element-reader.js';

const SWITCH = /^(pluralize|composition|parameter|allow|enforce)/;
const PATTERNS = new Map([
  ['defaultStringLength', /^[1-9]\d{0,5}$/],
  ['defaultMultiplicity', /^(0\.\.)?1$/],
  ['relationNameSeparator', /^\w*$/],
  ['foreignKeySuffix', /^\w*$/],
]);

export function readConfigurations(root: ElementReader, into: Declarations): void {
  root.children(SETTINGS, (element) => {
    const value = element.required('value');
    if (value) into.settings.push({ name: element.name as SettingDeclaration['name'], value });
  });
  root.children('property', (element) => readProperty(element, into));
}

/** As in AndroMDA's own configuration: `<property name="…">value</property>`. */
function readProperty(element: ElementReader, into: Declarations): void {
  const name = element.required('name');
  const written = element.raw('value') ?? element.content() ?? { value: '', span: element.span };
  const value = { ...written, value: written.value.trim() };
  if (!name) return;
  if (!isOneOf(UML_PROPERTIES, name.value))
    return element.diagnostics.unknown('there is no property', name, UML_PROPERTIES);
  const isValid = SWITCH.test(name.value)
    ? parseBoolean(value.value) !== undefined
    : (PATTERNS.get(name.value)?.test(value.value) ?? true);
  if (!isValid) element.diagnostics.report('invalid-value', value.span, `${name.value} cannot be "${value.value}"`);
  else if (name.value === 'securityRealm')
    element.diagnostics.report('not-applied', name.span, 'securityRealm is not needed: security is always on');
  else into.properties.push({ name: name.value, value });
}
