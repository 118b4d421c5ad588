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

type NamedAttribute = { name: string; member: string; row: Attribute };

const attributesByTable = new Map<ElementTable, Map<string, NamedAttribute[]>>();

/** Worked out once, since a large model has tens of thousands of elements. */
function attributesOf(table: ElementTable, element: string): NamedAttribute[] {
  const byElement = getOrAdd(attributesByTable, table, () => new Map<string, NamedAttribute[]>());
  return getOrAdd(byElement, element, () =>
    takenBy(element, table.attributes).map(([name, row]) => ({ name, member: memberOf(name, row), row })),
  );
}

/** Reads an element and all inside it as its table says. It gives nothing for one that lacks what it needs. */
export function readElement<T extends ElementTable>(element: ElementReader, table: T): DeclarationOf<T> | undefined {
  if (table.ignored) {
    element.diagnostics.report('not-applied', element.span, `<${element.name}> ${table.ignored}`);
    return element.skip();
  }
  const attributes = attributesOf(table, element.name);
  element.expect(attributes.map(({ name }) => name));
  const missing = attributes.filter(({ name, row }) => row.required && !isGiven(element, name, row));
  const isWhole = hasExactlyOne(element, table.exactlyOneOf) && missing.length === 0;

  const declaration: Members = {};
  const declare = (member: string, { trait }: Attribute | Content, value: unknown): void => {
    const holder = trait ? ((declaration.traits ??= {}) as Members) : declaration;
    if (value !== undefined) holder[member] = value;
  };
  for (const { name, member, row } of attributes) {
    const value = READ_VALUE[row.type](element, name, row) ?? row.default;
    declare(member, row, row.trueWhen === undefined ? value : value === row.trueWhen);
  }
  const content = Object.entries(table.content ?? {});
  for (const [member, row] of content) declare(member, row, element[row.type]());
  for (const [member, children] of takenBy(element.name, table.children))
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
