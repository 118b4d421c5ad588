import type { Table } from '../model/schema.js';
import type { SchemaChange } from './change.js';
import { changesKey } from './constraints.js';
import type { Pairing } from './pairing.js';
import type { KnownTable } from './known.js';
import { columnOf } from './state.js';
import { stored } from './stored.js';

/**
 * Takes the numbering from the identity columns that lose it, or are in the way: MariaDB drops no key that has one, and
 * the other databases do not count on past the rows that are moved in.
 */
export function releaseIdentities(change: SchemaChange, pairing: Pairing, stirred: Set<Table>): void {
  for (const pair of pairing.tables.values()) {
    const isInTheWay = changesKey(pair) || stirred.has(pair.to);
    const kept = [...pair.columns].filter(([wanted]) => wanted.identity && !isInTheWay).map(([, old]) => old.name);
    for (const { name } of pair.from.columns.filter((column) => column.identity && !kept.includes(column.name)))
      setIdentity(change, pair.from, name, false);
  }
}

/** Comes after all rows are in place, so that the numbering goes on from the highest key. */
export function claimIdentities(change: SchemaChange, tables: Table[]): void {
  for (const { name, columns } of tables)
    for (const column of columns.filter(({ identity }) => identity))
      setIdentity(change, change.state.table(name), column.name, true);
}

function setIdentity(change: SchemaChange, table: KnownTable | undefined, name: string, identity: boolean): void {
  const column = columnOf(table, name);
  if (table && column && (column.identity ?? false) !== identity)
    change.step({ kind: 'alterColumn', table: table.name, from: stored(column), to: stored({ ...column, identity }) });
}
