import type { Text } from '../../diagnostics/source.js';

export interface OrderDeclaration {
  field: Text;
  descending: boolean;
}

/** What a value of each type is read as. A `Text` knows its place in the file, so a check can point at it. */
export interface ValueTypes {
  boolean: boolean;
  integer: number;
  text: string;
  /** Without the spaces around it. */
  name: Text;
  /** Parted by spaces or commas. */
  names: Text[];
  /** One of `values`. */
  choice: string;
  /** Any number of `values`. */
  choices: string[];
  /** A value of some field type, as written. It may be empty. */
  literal: Text;
  expression: Text;
  query: Text;
  /** In a syntax of its own, which a check parses. */
  code: Text;
  order: OrderDeclaration[];
  /** `code, string:email` */
  parameters: { name: Text; type?: Text }[];
  sqlName: string;
  sqlNameWithPlace: Text;
}

/** The same, for the text inside an element. */
export interface ContentTypes {
  documentation: string;
  content: Text;
  /** It may hold any elements. */
  markup: Text;
}

/** Absent, these are empty. */
export const LIST_TYPES = ['names', 'choices', 'order', 'parameters'] as const;

interface Member {
  /** Whole sentences in Markdown, for the manual and for editors. */
  description: string;
  /** It is declared in `traits`, which pass into the Model with no code in between. */
  trait?: true;
  /** An element without it is left out. */
  required?: true;
}

export interface Attribute extends Member {
  type: keyof ValueTypes;
  values?: readonly string[];
  /** The least integer, if not 1. */
  least?: number;
  /** What the reader takes when it is absent. */
  default?: string | number | boolean;
  /** In words, a default that a later step supplies, since it depends on other things or holds for every format. */
  otherwise?: string;
  /** The elements of the table that take it, if not all do. */
  on?: readonly string[];
  /** Its name in the declaration, if that is not its own in camel case. */
  member?: string;
  /** The element is about what this names, so `ivif remove --cascade` removes it along with that. */
  subject?: true;
  /** It is declared as a boolean: whether it has this value. */
  trueWhen?: string | boolean;
}

export interface Content extends Member {
  type: keyof ContentTypes;
}

/** Child elements that are declared as one member. `self` is the table that they stand in. */
export interface Children {
  of: readonly (ElementTable | 'self')[];
  /** There is at most one, so the member is no list. With `blank`, an absent one counts as an empty one. */
  single?: 'optional' | 'blank';
  on?: readonly string[];
}

/**
 * All that is known of an element of IVIF XML, or of several that are alike. The reader, the types of declarations, the
 * XML schemas, the `--field` flags and the tables of the manual follow from it.
 */
export interface ElementTable {
  /** The description of each, by its name. */
  elements: Readonly<Record<string, string>>;
  attributes?: Readonly<Record<string, Attribute>>;
  /** The text inside, by its name in the declaration. */
  content?: Readonly<Record<string, Content>>;
  /** By their name in the declaration. */
  children?: Readonly<Record<string, Children>>;
  /** What `ivif rename` and `ivif remove` call it, if they take it. With `true`, that is the element's name. */
  kind?: string | true;
  /** Attributes of which an element needs exactly one. */
  exactlyOneOf?: readonly string[];
  /** The member that tells which of `elements` it is. */
  tag?: string;
  /** It is declared with its `span`. */
  located?: true;
  /** It only wraps this member, and is declared as that. */
  standsFor?: string;
  /** It is skipped, with a warning that says this of it. */
  ignored?: string;
}

export function table<const T extends ElementTable>(definition: T): T {
  return definition;
}

export function namesOf({ elements }: ElementTable): string[] {
  return Object.keys(elements);
}

/** The attributes, or the children, that one element of a table takes. */
export function takenBy<T extends { on?: readonly string[] }>(
  element: string,
  rows: Readonly<Record<string, T>> = {},
): [string, T][] {
  return Object.entries(rows).filter(([, { on }]) => on?.includes(element) ?? true);
}

export function tablesOf({ of }: Children, owner: ElementTable): ElementTable[] {
  return of.map((child) => (child === 'self' ? owner : child));
}

/** The tables of the elements that can stand directly inside those of this table. */
export function childTables(owner: ElementTable): ElementTable[] {
  return Object.values(owner.children ?? {})
    .flatMap((children) => tablesOf(children, owner))
    .filter(({ ignored }) => !ignored);
}

/** The table and all below it, each once. */
export function tablesUnder(root: ElementTable): ElementTable[] {
  const found = new Set([root]);
  for (const each of found) for (const child of childTables(each)) found.add(child);
  return [...found];
}

/** `col-span` is declared as `colSpan`. */
export function memberOf(name: string, { member }: { member?: string }): string {
  return member ?? name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}
