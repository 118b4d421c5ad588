import type { Diagnostics } from '../diagnostics/diagnostics.js';
import { describeSpan, type Text } from '../diagnostics/source.js';
import type { Declarations, SettingDeclaration } from '../model/declarations.js';
import { parseBoolean } from '../model/literals.js';
import type { Settings } from '../model/model.js';
import { packageOr } from './naming.js';

export function linkSettings(
  { settings: declarations, properties }: Declarations,
  fallbackPackage: string,
  diagnostics: Diagnostics,
): Settings {
  const values = new Map<SettingDeclaration['name'], Text>();
  for (const { name, value } of declarations) {
    const earlier = values.get(name);
    if (name.startsWith('angular-'))
      diagnostics.report('not-applied', value.span, `<${name}> has no effect on a Vue front end`);
    else if (!earlier) values.set(name, value);
    else if (earlier.value !== value.value) {
      diagnostics.report(
        'duplicate-name',
        value.span,
        `<${name}> is set twice`,
        `it is "${earlier.value}" at ${describeSpan(earlier.span)}`,
      );
    }
  }
  const isOn = (name: SettingDeclaration['name']): boolean => {
    const text = values.get(name);
    const on = text ? parseBoolean(text.value) : true;
    if (text && on === undefined)
      diagnostics.report('invalid-value', text.span, `<${name}> is true or false, not "${text.value}"`);
    return on ?? true;
  };
  const basePackage = values.get('base-package');
  return {
    basePackage: packageOr(basePackage, fallbackPackage, diagnostics),
    defaultScreens: isOn('default-screens'),
    migrations: isOn('migrations'),
    checksParameters: !properties.some(
      ({ name, value }) => name === 'parameterRequiredCheck' && !parseBoolean(value.value),
    ),
  };
}
