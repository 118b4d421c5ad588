import { nameKey } from '../../model/sql-names.js';
import type { SourceColumn, SourceForeignKey, SourceTable } from './catalogue.js';
import { isWritable } from './names.js';
import type { Source } from './source.js';

export function sameColumns(a: string[], b: string[]): boolean {
  return a.length === b.length && a.every((name) => b.includes(name));
}

export function uniqueIndexOn({ indexes }: SourceTable, columns: string[]): string | undefined {
  return indexes.find(
    (index) =>
      index.unique &&
      index.isPlain &&
      sameColumns(
        index.columns.map(({ name }) => name),
        columns,
      ),
  )?.name;
}

/** The table as far as a model can map it: without the columns that it cannot, and with a key only if that can serve. */
export function mappable(table: SourceTable, source: Source): SourceTable {
  const { server, notes } = source;
  const seen = new Set<string>();
  const columns = table.columns.filter((column) => {
    const fault =
      !isWritable(column.name) || seen.has(nameKey(column.name))
        ? 'A model cannot write these names, so the columns are left out'
        : !server.mappingOf(column, false) && 'These columns cannot be shown, and are left out';
    if (fault) notes.add(fault, `${table.name}.${column.name}`);
    seen.add(nameKey(column.name));
    return !fault;
  });
  const has = (name: string): boolean => columns.some((column) => column.name === name);
  return {
    ...table,
    columns,
    key: keyOf({ ...table, columns }, source),
    foreignKeys: table.foreignKeys.filter((key) => key.columns.every(has)),
  };
}

function keyOf({ name, key, columns }: SourceTable, { server, notes }: Source): string[] {
  const parts = columns.filter((column) => key.includes(column.name));
  const canServe = (column: SourceColumn): boolean => {
    const { type = 'binary', isOpaque } = server.mappingOf(column, true) ?? {};
    return !['binary', 'float', 'double'].includes(type) && !isOpaque && !column.isComputed;
  };
  if (parts.length < key.length || !parts.every(canServe)) return [];
  const counting = parts.find(({ isIdentity, sequence }) => isIdentity && sequence === undefined);
  if (!counting || key.length === 1) return key;
  notes.add(
    'These identity columns are part of a larger key, and the model takes them for all of it',
    `${name}.${counting.name}`,
  );
  return [counting.name];
}

/** The foreign keys to the owner and to the item, if the table holds nothing but such pairs. */
export function endsOfJoinTable(
  table: SourceTable,
  tables: Map<string, SourceTable>,
): [SourceForeignKey, SourceForeignKey] | undefined {
  const names = table.key.length > 0 ? table.key : table.columns.map(({ name }) => name);
  const [owner, item] = names.map((name) => table.foreignKeys.find(({ columns }) => sameColumns(columns, [name])));
  if (!owner || !item || table.columns.length !== 2) return undefined;
  const isReferredTo = [...tables.values()].some(({ foreignKeys }) =>
    foreignKeys.some((key) => key.table === table.name),
  );
  const leadsToKey = (key: SourceForeignKey): boolean => sameColumns(tables.get(key.table)?.key ?? [], key.referenced);
  const hasEachOnce = table.key.length === 2 || uniqueIndexOn(table, names) !== undefined;
  return hasEachOnce && !isReferredTo && [owner, item].every(leadsToKey) ? [owner, item] : undefined;
}

/** A foreign key that becomes a relation. */
export interface Reference {
  key: SourceForeignKey;
  target: SourceTable;
  /** The relation alone maps its columns. Otherwise it only shows the record that other fields choose. */
  writes: boolean;
  isKey: boolean;
}

/** `tables` are those that become entities. */
export function referencesOf(table: SourceTable, tables: Map<string, SourceTable>, { notes }: Source): Reference[] {
  const claimed = new Set(
    table.columns.filter((column) => column.isComputed || column.isIdentity).map(({ name }) => name),
  );
  const seen = new Set<string>();
  // Of two that share a column, the wider could not be edited by itself anyway.
  const narrowFirst = table.foreignKeys.toSorted((a, b) => a.columns.length - b.columns.length);
  return narrowFirst.flatMap((key): Reference[] => {
    const place = `${table.name}.${key.columns.join('+')}`;
    const target = tables.get(key.table);
    if (seen.has(`${place} ${key.table}`)) return [];
    seen.add(`${place} ${key.table}`);
    if (!target || !canReferTo(target, key.referenced)) {
      const why = target ? 'columns that no relation can refer to' : 'a table that is not imported';
      notes.add(`These refer to ${why}, and are plain fields`, place);
      return [];
    }
    const inKey = key.columns.filter((name) => table.key.includes(name)).length;
    const isKey =
      inKey === key.columns.length && sameColumns(target.key, key.referenced) && !keyLeadsTo(table, target, tables);
    const writes = (isKey || inKey === 0) && !key.columns.some((name) => claimed.has(name));
    if (writes) for (const name of key.columns) claimed.add(name);
    else notes.add('These relations share a column with another field, and are changed through the fields', place);
    return [{ key, target, writes, isKey: isKey && writes }];
  });
}

function canReferTo(target: SourceTable, referenced: string[]): boolean {
  if (target.key.length === 0) return false;
  if (sameColumns(target.key, referenced)) return true;
  const [name = ''] = referenced;
  const isPlain = !target.key.includes(name) && !target.foreignKeys.some(({ columns }) => columns.includes(name));
  return (
    referenced.length === 1 &&
    isPlain &&
    uniqueIndexOn(target, referenced) !== undefined &&
    target.columns.some((column) => column.name === name)
  );
}

/** A key that consists of relations cannot contain itself. */
function keyLeadsTo(goal: SourceTable, start: SourceTable, tables: Map<string, SourceTable>): boolean {
  const reached = new Set<SourceTable | undefined>([start]);
  for (const table of reached)
    for (const { columns, table: next } of table?.foreignKeys ?? [])
      if (columns.every((name) => table?.key.includes(name))) reached.add(tables.get(next));
  return reached.has(goal);
}
