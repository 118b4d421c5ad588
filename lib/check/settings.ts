import type { Diagnostics } from '../diagnostics/diagnostics.js';
import { describeSpan, type Text } from '../diagnostics/source.js';
import type { Declarations, SettingDeclaration } from '../model/declarations.js';
import type { EarlierDefault } from '../model/earlier-defaults.js';
import { parseBoolean } from '../model/literals.js';
import type { Settings, Ui } from '../model/model.js';
import type { UmlPropertyName } from '../model/uml-properties.js';
import { packageOr } from './naming.js';

/** What the project around a model says. */
export interface Target {
  /** The base package, unless the model sets one. */
  package: string;
  ui: Ui;
  /** What this database cannot hold is an error, and what another cannot a warning. */
  database?: string;
  identityFromSequence?: boolean;
  earlierDefaults?: readonly EarlierDefault[];
}

export function linkSettings(
  { settings: declarations, properties }: Declarations,
  { package: fallbackPackage, ui, identityFromSequence, earlierDefaults = [] }: Target,
  diagnostics: Diagnostics,
): Settings {
  const values = new Map<SettingDeclaration['name'], Text>();
  const angularImports = new Set<string>();
  for (const { name, value } of declarations) {
    const earlier = values.get(name);
    if (name.startsWith('angular-') && ui === 'vue')
      diagnostics.report('not-applied', value.span, `<${name}> has no effect on a Vue front end`);
    else if (name.startsWith('angular-') && !/^\S+$/.test(value.value))
      diagnostics.report('invalid-name', value.span, `"${value.value}" cannot be the name of an AngularJS module`);
    else if (name === 'angular-module-import') angularImports.add(value.value);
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
  const isOn = (name: SettingDeclaration['name'], otherwise = true): boolean => {
    const text = values.get(name);
    const on = text ? parseBoolean(text.value) : otherwise;
    if (text && on === undefined)
      diagnostics.report('invalid-value', text.span, `<${name}> is true or false, not "${text.value}"`);
    return on ?? otherwise;
  };
  const property = (wanted: UmlPropertyName): string | undefined =>
    properties.findLast(({ name }) => name === wanted)?.value.value;
  const realm = property('securityRealm')?.replace(/.*[:/]/, '');
  const basePackage = values.get('base-package');
  return {
    basePackage: packageOr(basePackage, fallbackPackage, diagnostics),
    classNames: new Map(),
    ui,
    identityFromSequence,
    earlierDefaults,
    angularModule: values.get('angular-module-name')?.value ?? 'app',
    angularImports: [...angularImports],
    defaultScreens: isOn('default-screens'),
    migrations: isOn('migrations'),
    querydsl: isOn('querydsl', false),
    ivifApi: isOn('ivif-api', false),
    checksParameters: parseBoolean(property('parameterRequiredCheck') ?? 'true') === true,
    // A placeholder that is left, as in AndroMDA's own example, stands for the application's name.
    securityRealm: earlierDefaults.includes('uml-tags') || realm?.includes('${') ? undefined : realm || undefined,
  };
}
