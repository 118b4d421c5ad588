import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { plainText, type Text } from '../../diagnostics/source.js';
import type { Declarations } from '../../model/declarations.js';
import { isOneOf } from '../../model/types.js';
import { takesValue, UML_PROPERTY_NAMES, type UmlPropertyName } from '../../model/uml-properties.js';
import { unique } from '../../support/collections.js';
import type { XmlElement } from '../xml/parse.js';
import { attribute, contentText } from './xmi.js';

/** The namespaces that bear on entities and services. A cartridge's own wins over `default`. */
const NAMESPACES = ['default', 'java', 'spring', 'hibernate', 'ejb', 'ejb3'];
/** How the Hibernate cartridge stores what the EJB3 cartridge stores otherwise. */
const HIBERNATE_DEFAULTS = {
  defaultStringLength: '255',
  dateKeepsTime: 'true',
  persistenceProviderExtensions: 'hibernate',
} as const;
const GENERALIZATION_RULE = /entities can only (generalize|specialize) other entit/;
const PLACEHOLDER = /\$\{([^}]*)\}/g;

type Property = Declarations['properties'][number];

/** What an `andromda.xml` says. */
export interface Configuration {
  properties: Property[];
  /** Whether the classes of a package are generated. */
  processes: (packageName: string) => boolean;
}

function below(element: XmlElement, ...path: string[]): XmlElement[] {
  return path.reduce(
    (found, step) => found.flatMap(({ children }) => children.filter(({ name }) => name === step)),
    [element],
  );
}

/** The Maven projects give the values of placeholders such as `${hibernate.inheritance.strategy}`. */
export function readConfiguration(roots: XmlElement[], poms: XmlElement[], diagnostics: Diagnostics): Configuration {
  const variables = new Map(
    poms
      .flatMap((pom) => below(pom, 'properties'))
      .flatMap(({ children }) => children.map(({ name, text }) => [name, text.trim()] as const)),
  );
  const models = roots.flatMap((root) => below(root, 'repositories', 'repository', 'models', 'model'));
  return {
    properties: [
      ...roots.flatMap((root) => propertiesOf(root, variables, diagnostics)),
      ...models.flatMap(liftedRules),
    ],
    processes: packageFilter(models.flatMap((model) => below(model, 'modelPackages'))),
  };
}

function propertiesOf(root: XmlElement, variables: Map<string, string>, diagnostics: Diagnostics): Property[] {
  const namespaces = NAMESPACES.flatMap((name) =>
    below(root, 'namespaces', 'namespace').filter((namespace) => attribute(namespace, 'name') === name),
  );
  const hibernate = namespaces.find((namespace) => attribute(namespace, 'name') === 'hibernate');
  const properties = Object.entries(hibernate ? HIBERNATE_DEFAULTS : {}).map(([name, value]) => ({
    name: name as UmlPropertyName,
    value: plainText(value, root.nameSpan),
  }));
  const unread: string[] = [];
  for (const element of namespaces.flatMap((namespace) => below(namespace, 'properties', 'property'))) {
    const name = attribute(element, 'name') ?? '';
    if (attribute(element, 'ignore') === 'true') continue;
    const value = resolved(contentText(element), variables);
    // What has a placeholder is mostly the folder of an outlet, or a setting of the old server.
    if (!isOneOf(UML_PROPERTY_NAMES, name)) unread.push(...(element.text.includes('${') ? [] : [name]));
    else if (takesValue(name, value.value) && (name === 'securityRealm' || !value.value.includes('${')))
      properties.push({ name, value });
    else
      diagnostics.report(
        'not-applied',
        value.span,
        `${name} cannot be "${value.value}" here, so it has its default`,
        value.value.includes('${') ? 'put the pom.xml that defines it beside this file, or write the value' : undefined,
      );
  }
  if (unread.length > 0)
    diagnostics.report(
      'not-applied',
      root.nameSpan,
      `these properties have no effect here: ${unique(unread).join(', ')}`,
    );
  return properties;
}

function resolved({ value, span }: Text, variables: Map<string, string>): Text {
  return plainText(
    value.trim().replace(PLACEHOLDER, (placeholder, name: string) => variables.get(name) ?? placeholder),
    span,
  );
}

function liftedRules(model: XmlElement): Property[] {
  return below(model, 'constraints').flatMap((constraints) => {
    const rule = below(constraints, 'constraint').find(({ text }) => GENERALIZATION_RULE.test(text));
    const enforced = rule ? attribute(rule, 'enforce') : attribute(constraints, 'enforceAll');
    return enforced === 'false'
      ? [{ name: 'enforceEntityGeneralization', value: plainText('false', constraints.nameSpan) }]
      : [];
  });
}

/** A package is named with `::` or dots, and may have `*` for one name and `**` for any number. The last that fits decides. */
function packageFilter(lists: XmlElement[]): Configuration['processes'] {
  const rules = lists
    .flatMap((list) => below(list, 'modelPackage'))
    .map((rule) => {
      const pattern = rule.text
        .trim()
        .replaceAll('::', '.')
        .replace(/\.?\*\*|\*|[^\w]/g, (mark) => (mark.endsWith('**') ? '.*' : mark === '*' ? '[^.]*' : `\\${mark}`));
      return { fits: new RegExp(`^${pattern}$`), processes: attribute(rule, 'process') !== 'false' };
    });
  const otherwise = !lists.some((list) => attribute(list, 'processAll') === 'false');
  return (packageName) => rules.findLast(({ fits }) => fits.test(packageName))?.processes ?? otherwise;
}
