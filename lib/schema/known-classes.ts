import { ORIGINS } from '../model/schema.js';
import { getOrAdd } from '../support/collections.js';
import { labelOf, type Named } from './match.js';
import type { KnownColumn, KnownTable, SchemaState } from './state.js';
import { isJoinTable, same } from './stored.js';

/** An entity as the database has it. */
export interface KnownClass extends Named {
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

  const classes = tables.flatMap((table): KnownClass[] => {
    const chain = chainOf(table);
    const root = chain.at(-1) ?? table;
    const column = table.columns.find(({ origin, retired }) => origin === ORIGINS.type && !retired);
    const shared = {
      tables: chain,
      childTables: children.get(table) ?? [],
      retired: table.retired,
      keySpace: table.inheritance === TABLE_PER_CLASS ? TABLE_PER_CLASS : (parentKeyOf(root)?.refersTo ?? root.origin),
      targetNames: [table, root].flatMap(({ origin, past }) => [origin, ...past]),
    };
    const { origin, knownAs, aliases, swapped, born, past } = table;
    const own = { ...shared, name: labelOf(table), origin, knownAs, aliases, swapped, born, past, ownsTable: true };
    if (!column) return [own];
    const values = column.values ?? [];
    // One branch may have renamed the root while another gave it a subclass.
    const ownValue = values.find(({ name }) => name === origin) ?? values.find(({ name }) => table.past.includes(name));
    return [
      { ...own, discriminator: { column, value: ownValue?.value ?? origin } },
      ...values
        .filter((value) => value !== ownValue)
        .map(({ name, value, formerName, swapped: isSwapped }) => ({
          ...shared,
          name,
          origin: name,
          aliases: formerName ? [formerName] : [],
          swapped: isSwapped,
          ownsTable: false,
          discriminator: { column, value },
        })),
    ];
  });
  return classes.map((each) => ({ ...each, knownAs: each.knownAs ?? state.knownClassNames.get(each.origin) }));
}

export function parentKeyOf(table: KnownTable): KnownColumn | undefined {
  return table.columns.find(({ origin }) => origin === ORIGINS.parent);
}

export function isTablePerClass({ keySpace }: KnownClass): boolean {
  return keySpace === TABLE_PER_CLASS;
}
