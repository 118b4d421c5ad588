import type { Span } from '../../diagnostics/source.js';
import type { Children, ContentTypes, ElementTable, LIST_TYPES, ValueTypes } from './table.js';

// The types that follow from a table. `readElement` in `readers/ivif` makes values of them.

type CamelCase<Name> = Name extends `${infer Head}-${infer Tail}` ? `${Head}${Capitalize<CamelCase<Tail>>}` : Name;

type MemberName<Name, Row> = (Row extends { member: infer Member } ? Member : CamelCase<Name>) & string;

type ValueOf<Row> = Row extends { trueWhen: unknown }
  ? boolean
  : Row extends { type: infer Type; values: readonly (infer Value)[] }
    ? Type extends 'choices'
      ? Value[]
      : Value
    : Row extends { type: infer Type extends keyof (ValueTypes & ContentTypes) }
      ? (ValueTypes & ContentTypes)[Type]
      : never;

type Presence<Row> = Row extends { trait: true }
  ? 'trait'
  : Row extends { on: unknown } | { single: 'optional' }
    ? 'optional'
    : Row extends { required: true } | { default: unknown } | { type: (typeof LIST_TYPES)[number] } | { of: unknown }
      ? 'always'
      : 'optional';

type ChildOf<Owner, Table> = Table extends 'self' ? DeclarationOf<Owner> : DeclarationOf<Table>;

type MemberType<Owner, Row> = Row extends { of: readonly (infer Table)[] }
  ? Row extends { single: unknown }
    ? ChildOf<Owner, Table>
    : NonNullable<ChildOf<Owner, Table>>[]
  : ValueOf<Row>;

type RowsOf<T> = (T extends { attributes: infer Rows } ? Rows : unknown) &
  (T extends { content: infer Rows } ? Rows : unknown) &
  (T extends { children: infer Rows } ? Rows : unknown);

type Members<T, Wanted, Rows = RowsOf<T>> = {
  -readonly [
    Name in keyof Rows as Presence<Rows[Name]> extends Wanted ? MemberName<Name, Rows[Name]> : never
  ]: MemberType<T, Rows[Name]>;
};

/** All are optional, since the other formats say only some of them. */
export type TraitsOf<T> = Partial<Members<T, 'trait'>>;

type Whole<T> = Members<T, 'always'> &
  Partial<Members<T, 'optional'>> &
  (keyof TraitsOf<T> extends never ? unknown : { traits: TraitsOf<T> }) &
  (T extends { tag: infer Tag extends string; elements: infer Elements } ? Record<Tag, keyof Elements> : unknown) &
  (T extends { located: true } ? { span: Span } : unknown) & {
    /** Something inside it was refused, so what it seems to lack is no further fault. */
    incomplete?: boolean;
  };

/** What an element of this table is read as. */
export type DeclarationOf<T> = T extends { ignored: string }
  ? never
  : T extends { standsFor: infer Member }
    ? Whole<T>[Member & keyof Whole<T>]
    : Whole<T>;

/** The children of an element that has none, from which code can build a declaration. */
export function blank<T extends ElementTable>({ children = {} }: T): Members<T, 'always', T['children']> {
  const members = Object.entries(children).map(([member, each]) => [member, blankChild(each)]);
  return Object.fromEntries(members) as Members<T, 'always', T['children']>;
}

export function blankChild({ of: [child], single }: Children): unknown {
  if (single !== 'blank' || typeof child !== 'object') return single ? undefined : [];
  const members = blank(child) as Record<string, unknown>;
  return child.standsFor ? members[child.standsFor] : members;
}
