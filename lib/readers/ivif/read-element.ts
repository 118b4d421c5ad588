import { blankChild, type DeclarationOf } from '../../model/vocabulary/declared.js';
import {
  type Attribute,
  type Children,
  type Content,
  type ElementTable,
  memberOf,
  namesOf,
  tablesOf,
  takenBy,
  type ValueTypes,
} from '../../model/vocabulary/table.js';
import { getOrAdd } from '../../support/collections.js';
import { readFinderParameters } from '../finder-parameters.js';
import type { ElementReader } from '../xml/element-reader.js';

type Members = Record<string, unknown>;

const READ_VALUE: {
  [Type in keyof ValueTypes]: (element: ElementReader, name: string, row: Attribute) => ValueTypes[Type] | undefined;
} = {
  boolean: (element, name) => element.boolean(name),
  integer: (element, name, { least }) => element.integer(name, least),
  text: (element, name) => element.string(name),
  name: (element, name) => element.text(name),
  names: (element, name) => element.list(name),
  choice: (element, name, { values = [] }) => element.choice(name, values),
  choices: (element, name, { values = [], otherwise }) => {
    // An empty list would be taken for that default.
    if (otherwise && element.raw(name)?.value.trim() === '') element.required(name);
    return element.choices(name, values);
  },
  literal: (element, name) => element.raw(name),
  expression: (element, name) => element.code(name),
  query: (element, name) => element.code(name),
  code: (element, name) => element.code(name),
  order: (element, name) => element.order(name),
  parameters: (element, name) => readFinderParameters(element, name),
  sqlName: (element, name) => element.sqlName(name)?.value,
  sqlNameWithPlace: (element, name) => element.sqlName(name),
};

/** These are empty where the attribute is absent, and the others undefined. */
const LISTS = new Set<keyof ValueTypes>(['names', 'choices', 'order', 'parameters']);

type NamedAttribute = { name: string; member: string; row: Attribute };

/** What a table says of one of its elements. */
interface Layout {
  attributes: NamedAttribute[];
  names: ReadonlySet<string>;
  required: NamedAttribute[];
  content: [string, Content][];
  children: [string, Children][];
}

const layouts = new Map<ElementTable, Map<string, Layout>>();

/** Worked out once, since a large model has tens of thousands of elements. */
function layoutOf(table: ElementTable, element: string): Layout {
  const byElement = getOrAdd(layouts, table, () => new Map<string, Layout>());
  return getOrAdd(byElement, element, () => {
    const attributes = takenBy(element, table.attributes).map(([name, row]) => ({
      name,
      member: memberOf(name, row),
      row,
    }));
    return {
      attributes,
      names: new Set(attributes.map(({ name }) => name)),
      required: attributes.filter(({ row }) => row.required),
      content: Object.entries(table.content ?? {}),
      children: takenBy(element, table.children),
    };
  });
}

/** Reads an element and all inside it as its table says. It gives nothing for one that lacks what it needs. */
export function readElement<T extends ElementTable>(element: ElementReader, table: T): DeclarationOf<T> | undefined {
  if (table.ignored) {
    element.diagnostics.report('not-applied', element.span, `<${element.name}> ${table.ignored}`);
    return element.skip();
  }
  const layout = layoutOf(table, element.name);
  const { attributes, content } = layout;
  element.expect(layout.names);
  const missing = layout.required.filter(({ name, row }) => !isGiven(element, name, row));
  const isWhole = hasExactlyOne(element, table.exactlyOneOf) && missing.length === 0;

  const declaration: Members = {};
  const declare = (member: string, { trait }: Attribute | Content, value: unknown): void => {
    const holder = trait ? ((declaration.traits ??= {}) as Members) : declaration;
    if (value !== undefined) holder[member] = value;
  };
  const written = element.element.attributes;
  for (const { name, member, row } of attributes) {
    const isRead = written.has(name) || LISTS.has(row.type);
    const value = (isRead ? READ_VALUE[row.type](element, name, row) : undefined) ?? row.default;
    declare(member, row, row.trueWhen === undefined ? value : value === row.trueWhen);
  }
  for (const [member, row] of content) declare(member, row, element[row.type]());
  for (const [member, children] of layout.children)
    declaration[member] = readChildren(element, children, table, () => (declaration.incomplete = true));
  if (element.hasUnreadChildren) declaration.incomplete = true;
  if (table.tag) declaration[table.tag] = element.name;
  if (table.located) declaration.span = element.span;

  if (!isWhole || content.some(([member, { required }]) => required && !declaration[member])) return undefined;
  return (table.standsFor ? declaration[table.standsFor] : declaration) as DeclarationOf<T>;
}

function readChildren(owner: ElementReader, children: Children, ownerTable: ElementTable, onLoss: () => void): unknown {
  if (owner.element.children.length === 0) return blankChild(children);
  const tables = tablesOf(children, ownerTable);
  const names = tables.flatMap(namesOf);
  const read = (child: ElementReader): unknown => {
    const table = tables.find(({ elements }) => Object.hasOwn(elements, child.name));
    const declaration: unknown = table && readElement(child, table);
    const lostName = declaration === undefined && table?.attributes?.name?.required && child.string('name');
    if (lostName) {
      child.diagnostics.excuse(lostName);
      onLoss();
    }
    return declaration;
  };
  if (!children.single) return owner.children(names, read);
  return owner.child(names, read) ?? blankChild(children);
}

/** Reports an attribute that is not. */
function isGiven(element: ElementReader, name: string, { type }: Attribute): boolean {
  return ((type === 'literal' ? element.raw(name) : undefined) ?? element.required(name)) !== undefined;
}

function hasExactlyOne(element: ElementReader, names: readonly string[] | undefined): boolean {
  if (!names || names.filter((name) => element.text(name)).length === 1) return true;
  const message = `<${element.name}> needs exactly one of the attributes ${names.join(', ')}`;
  element.diagnostics.report('missing-attribute', element.span, message);
  return false;
}
