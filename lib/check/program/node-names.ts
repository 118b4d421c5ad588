import { nodesOf, type PageNode, type Value, type Widget } from '../../model/program.js';
import { capitalize, freeName, uncapitalize } from '../../support/names.js';

/** Names each node of a page after what it is about: `bookTitleText`, `saveButton`, `eachBook`, `ifBookPrice`. */
export function nameNodes(content: PageNode[]): void {
  const taken = new Set<string>();
  for (const node of nodesOf(content)) {
    if (node.kind === 'statement') continue;
    node.id = freeName(nameOf(node), (name) => taken.has(name));
    taken.add(node.id);
  }
}

function nameOf(node: Exclude<PageNode, { kind: 'statement' }>): string {
  if (node.kind === 'for') return `each${capitalize(node.variable.name)}`;
  if (node.kind === 'if') return `if${capitalize(subjectOf(node.condition) || 'condition')}`;
  return uncapitalize(widgetSubject(node) + capitalize(node.name));
}

function widgetSubject({ input, trigger, properties }: Widget): string {
  if (input) return subjectOf(input.place);
  return trigger?.action.name ?? firstSubject(properties.map(([, value]) => value));
}

function firstSubject(values: Value[]): string {
  return values.map(subjectOf).find(Boolean) ?? '';
}

/** Empty when the value names nothing, as a literal does. */
function subjectOf(value: Value): string {
  switch (value.kind) {
    case 'variable':
      return value.variable.name;
    case 'property':
      return subjectOf(value.owner) + capitalize(value.name);
    case 'call':
      return value.method.name;
    case 'helper':
      return firstSubject(value.arguments);
    case 'operator':
      return firstSubject(value.operands);
    case 'convert':
    case 'is':
      return subjectOf(value.operand);
    default:
      return '';
  }
}
