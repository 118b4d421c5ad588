import type { Table, TableColumn } from '../model/schema.js';
import { nameKey } from '../model/sql-names.js';
import { lossOf } from './conversions.js';

interface Named {
  name: string;
  origin: string;
  formerOrigins?: string[];
  retired?: boolean;
}

/** For each wanted thing, the existing one that it continues: under a stated former name, the same origin, or the same name. */
function match<T extends Named>(existing: T[], wanted: T[], fits: (from: T, to: T) => boolean): Map<T, T> {
  const pairs = new Map<T, T>();
  const taken = new Set<T>();
  const pass = (keyOf: (item: T) => string, wantedKeys: (item: T) => string[]): void => {
    const candidates = new Map(existing.filter((item) => !taken.has(item)).map((item) => [keyOf(item), item]));
    for (const item of wanted.filter((other) => !pairs.has(other))) {
      const found = wantedKeys(item)
        .map((key) => candidates.get(key))
        .find((candidate) => candidate && !taken.has(candidate) && fits(candidate, item));
      if (!found) continue;
      pairs.set(item, found);
      taken.add(found);
    }
  };
  // A rename that has been done stays in the model, and must not claim a newer thing with the old name. One whose new
  // name is still in use waits until that has been renamed in its turn.
  for (let matched = -1; matched < pairs.size;) {
    matched = pairs.size;
    const origins = new Set(existing.filter((item) => !taken.has(item) && !item.retired).map(({ origin }) => origin));
    pass(
      ({ origin }) => origin,
      ({ origin, formerOrigins = [] }) => (origins.has(origin) ? [] : formerOrigins),
    );
  }
  pass(
    ({ origin }) => origin,
    ({ origin }) => [origin],
  );
  pass(
    ({ name }) => nameKey(name),
    ({ name }) => [nameKey(name)],
  );
  return pairs;
}

export interface TablePair {
  from: Table;
  to: Table;
  columns: Map<TableColumn, TableColumn>;
}

export function matchTables(existing: Table[], wanted: Table[]): TablePair[] {
  const isJoinTable = (table: Table): boolean => table.columns.some(({ origin }) => origin === '(item)');
  const entityTables = match(
    existing.filter((table) => !isJoinTable(table)),
    wanted.filter((table) => !isJoinTable(table)),
    () => true,
  );
  const renamed = new Map([...entityTables].map(([to, from]) => [from.origin, to.origin]));
  const sameTarget = (from: TableColumn, to: TableColumn): boolean =>
    (from.refersTo && (renamed.get(from.refersTo) ?? from.refersTo)) === to.refersTo;

  const sameEnds = (from: Table, to: Table): boolean =>
    to.columns.every((end) => from.columns.some((column) => column.origin === end.origin && sameTarget(column, end)));
  const joinTables = match(existing.filter(isJoinTable), wanted.filter(isJoinTable), sameEnds);

  // Keys of another table, files and other values do not turn into each other; such a column starts afresh.
  const fits = (from: TableColumn, to: TableColumn): boolean => {
    if ((from.type === 'binary') !== (to.type === 'binary') || (from.retired && lossOf(from, to))) return false;
    return (
      sameTarget(from, to) ||
      (!(from.refersTo && to.refersTo) && nameKey(from.name) === nameKey(to.name) && !lossOf(from, to))
    );
  };
  return [...entityTables, ...joinTables].map(([to, from]) => ({
    from,
    to,
    columns: match(from.columns, to.columns, fits),
  }));
}
