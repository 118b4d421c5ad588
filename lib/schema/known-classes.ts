import { ORIGINS } from '../model/schema.js';
import { getOrAdd } from '../support/collections.js';
import { discriminatorOf, rootValueOf } from './heritage.js';
import { labelOf, type Named } from './match.js';
import type { Identified, KnownColumn, KnownTable } from './known.js';
import type { SchemaState } from './state.js';
import { isJoinTable, same } from './stored.js';

/** An entity as the database has it. */
export interface KnownClass extends Named {
  /** Its table, or its entry in the discriminator of a shared one. */
  holder: Identified;
  /** Each table that has a row for a record, its own first. */
  tables: [KnownTable, ...KnownTable[]];
  /** Its own table also has a row for each record of these. */
  childTables: KnownTable[];
  /** What tells its rows from the others in a table that a hierarchy shares. */
  discriminator?: { column: KnownColumn; value: string };
  /** False for a subclass in its root's table. */
  ownsTable: boolean;
  /** Keys are unique among the entities that have the same. */
  keySpace: string;
  /** Every name under which a column may refer to it. */
  targetNames: string[];
}

const TABLE_PER_CLASS = 'table-per-class';

/** Reads the entities back from the tables. The history has never recorded more than those. */
export function knownClasses(state: SchemaState): KnownClass[] {
  const tables = state.tables.filter((table) => !table.moved && !isJoinTable(table) && !table.origin.startsWith('('));
  const parents = new Map<KnownTable, KnownTable>();
  const children = new Map<KnownTable, KnownTable[]>();
  for (const table of tables.filter((each) => parentKeyOf(each))) {
    const parent = state.table(table.foreignKeys.find(({ columns }) => same(columns, table.primaryKey))?.table ?? '');
    if (!parent) continue;
    parents.set(table, parent);
    getOrAdd(children, parent, () => []).push(table);
  }
  const chainOf = (table: KnownTable): KnownClass['tables'] => {
    const parent = parents.get(table);
    return parent ? [table, ...chainOf(parent)] : [table];
  };

  return tables.flatMap((table): KnownClass[] => {
    const chain = chainOf(table);
    const root = chain.at(-1) ?? table;
    const column = discriminatorOf(table);
    const shared = {
      tables: chain,
      childTables: children.get(table) ?? [],
      retired: table.retired,
      keySpace: table.inheritance === TABLE_PER_CLASS ? TABLE_PER_CLASS : (parentKeyOf(root)?.refersTo ?? root.origin),
      targetNames: [table, root].flatMap(({ origin, past }) => [origin, ...past]),
    };
    const { origin, knownAs, aliases, swapped, born, past } = table;
    const own = {
      ...shared,
      name: labelOf(table),
      origin,
      knownAs,
      aliases,
      swapped,
      born,
      past,
      holder: table,
      ownsTable: true,
    };
    if (!column) return [own];
    const rootValue = rootValueOf(table);
    const subclasses = (column.values ?? []).flatMap((stored): KnownClass[] => {
      const { name, value, formerName } = stored;
      const holder = column.meanings?.find((each) => each.name === name);
      if (!holder || stored === rootValue) return [];
      const names = { name, origin: name, knownAs: holder.knownAs, past: holder.past, swapped: stored.swapped };
      const others = [...(holder.aliases ?? []), ...(formerName ? [formerName] : [])];
      return [{ ...shared, ...names, aliases: others, holder, ownsTable: false, discriminator: { column, value } }];
    });
    return [{ ...own, discriminator: { column, value: rootValue?.value ?? origin } }, ...subclasses];
  });
}

/** An entity with what it is recognised by under any name. */
export interface KnownEntity {
  name: string;
  heritage: string[];
  retired?: boolean;
}

export function knownEntities(state: SchemaState): KnownEntity[] {
  return knownClasses(state).map(entityOf);
}

export function entityOf({ origin, holder, retired }: KnownClass): KnownEntity {
  return { name: origin, heritage: holder.heritage, retired };
}

/** Whether it is in use, and has no rows in the table of another entity. */
export function isStandalone({ retired, ownsTable, tables }: KnownClass): boolean {
  return !retired && ownsTable && tables.length === 1;
}

export function parentKeyOf(table: KnownTable): KnownColumn | undefined {
  return table.columns.find(({ origin }) => origin === ORIGINS.parent);
}

export function isTablePerClass({ keySpace }: KnownClass): boolean {
  return keySpace === TABLE_PER_CLASS;
}
