import type { Schema } from '../../model/schema.js';
import { joinedName, nameKey, unquoted } from '../../model/sql-names.js';
import { freeName } from '../../support/names.js';
import { keyIndexOf } from './database-limits.js';
import { isReservedIndex } from './reserved-names.js';

/**
 * Numbers the names that a database has another use for. On PostgreSQL an index shares its names with tables and
 * sequences, and "if not exists" would skip it without a word.
 */
export function freeConstraintNames({ tables, sequences }: Schema): void {
  const keysOf = (items: { name: string }[]): Set<string> => new Set(items.map(({ name }) => nameKey(name)));
  const relations = keysOf([...tables, ...sequences]);
  const keyIndexes = new Set(tables.map(keyIndexOf));
  const [indexes, foreignKeys] = [
    tables.flatMap((table) => table.indexes),
    tables.flatMap((table) => table.foreignKeys),
  ];
  const constraints = keysOf([...indexes, ...foreignKeys]);
  const isReserved = (key: string): boolean => isReservedIndex(key) || keyIndexes.has(key);
  const isTaken = (key: string): boolean => isReserved(key) || relations.has(key);

  for (const constraint of [
    ...indexes.filter(({ name }) => isTaken(nameKey(name))),
    ...foreignKeys.filter(({ name }) => isReserved(nameKey(name))),
  ]) {
    const free = freeName(unquoted(constraint.name), (candidate) => {
      const key = nameKey(joinedName(candidate));
      return isTaken(key) || constraints.has(key);
    });
    constraint.name = joinedName(free);
    constraints.add(nameKey(constraint.name));
  }
}
