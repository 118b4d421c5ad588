import type { SqlName } from '../../model/domain.js';
import { layoutOf } from '../../model/mariadb-layout.js';
import type { ForeignKey, Schema, Table, TableColumn } from '../../model/schema.js';
import { isTextual } from '../../model/types.js';
import { isEnforced } from '../../schema/stored.js';
import type { Dialect } from './dialect.js';

/** As on the other databases, two texts are equal only if they have the same characters, trailing spaces included. */
export const EXACT_TEXT = 'character set utf8mb4 collate utf8mb4_nopad_bin';
const OWN_COLLATION = /\b(collate|charset|character\s+set|binary|json)\b/i;

type Link = ForeignKey & { holder: Table };

/** MariaDB changes no collation under a foreign key, so the keys between texts are taken away for the while. */
export function corrections({ tables }: Schema, mariadb: Dialect): string[] {
  const name = (written: SqlName): string => mariadb.name(written);
  const list = (names: SqlName[]): string => `(${names.map(name).join(', ')})`;
  const links = keysFirst(tables).filter(({ holder, columns }) =>
    holder.columns.some((column) => columns.includes(column.name) && isTextual(column.type)),
  );
  return [
    ...links.map((link) => mariadb.dropForeignKey(name(link.holder.name), name(link.name))),
    // A reference that matched its key only as long as case was ignored gets the key's spelling.
    ...links.map(({ holder, columns, table, referenced }) => {
      const pairs = columns.map((column, index) => `r.${name(column)} = k.${name(referenced[index] ?? '')}`);
      return `update ${name(holder.name)} r join ${name(table)} k on ${pairs.join(' and ')} set ${pairs.join(', ')}`;
    }),
    ...tables.flatMap((table) => correctTable(table, mariadb)),
    ...links.map((link) =>
      mariadb.addForeignKey(
        name(link.holder.name),
        name(link.name),
        `${list(link.columns)} references ${name(link.table)} ${list(link.referenced)}`,
      ),
    ),
  ];
}

function correctTable(table: Table, mariadb: Dialect): string[] {
  const plain = table.columns.filter(({ definition }) => !definition);
  const { outside } = layoutOf(table);
  const redefine = (column: TableColumn): string => redefinition(column, table, mariadb);
  const retyped = plain.filter((column) => column.type === 'float' || outside.has(column.name));
  const collation = table.columns.some(({ definition = '' }) => OWN_COLLATION.test(definition))
    ? [`default ${EXACT_TEXT}`, ...plain.filter(({ type }) => isTextual(type)).map(redefine)]
    : [`convert to ${EXACT_TEXT}`];
  return [retyped.map(redefine), collation].flatMap((changes) => alter(table, changes, mariadb));
}

/** Moves strings out of a row that is about to fill up, and back in where an index is about to need them. */
export function rearrange(before: Table, after: Table, mariadb: Dialect): string[] {
  const [old, wanted] = [layoutOf(before).outside, layoutOf(after).outside];
  const isIndexed = ({ indexes, primaryKey }: Table, column: SqlName): boolean =>
    primaryKey.includes(column) || indexes.some(({ columns }) => columns.some(({ name }) => name === column));
  const moved = before.columns.filter(
    ({ name, type, imported }) =>
      type === 'string' &&
      !imported &&
      !isIndexed(before, name) &&
      (old.has(name) ? !wanted.has(name) && isIndexed(after, name) : wanted.has(name)),
  );
  return alter(
    before,
    moved.map((column) => redefinition(column, after, mariadb)),
    mariadb,
  );
}

function alter({ name }: Table, changes: string[], mariadb: Dialect): string[] {
  return changes.length > 0 ? [`alter table if exists ${mariadb.name(name)}\n    ${changes.join(',\n    ')}`] : [];
}

function redefinition(column: TableColumn, table: Table, mariadb: Dialect): string {
  return `modify if exists ${mariadb.name(column.name)} ${mariadb.type(column, table)}${isEnforced(column) ? ' not null' : ''}`;
}

/** A key may itself hold a reference, and must have its final spelling before others take it. */
function keysFirst(tables: Table[]): Link[] {
  const links = tables.flatMap((holder) => holder.foreignKeys.map((key) => ({ holder, ...key })));
  const inKeys = links.filter(({ holder, columns }) => columns.some((column) => holder.primaryKey.includes(column)));
  const [seen, ordered] = [new Set<Link>(), new Set<Link>()];
  const visit = (link: Link): void => {
    if (seen.has(link)) return;
    seen.add(link);
    inKeys.filter(({ holder }) => holder.name === link.table).forEach(visit);
    ordered.add(link);
  };
  links.forEach(visit);
  return [...ordered];
}
