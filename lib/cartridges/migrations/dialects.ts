import type { ColumnType, Table } from '../../model/schema.js';
import { isQuoted, unquoted } from '../../model/sql-names.js';
import type { Database } from '../cartridge.js';
import { type Dialect, quoteText, STANDARD, typeName } from './dialect.js';

const h2: Dialect = {
  ...STANDARD,
  // Unlike a large object, these can be compared, sorted and indexed.
  type: (column) => typeName(column, { text: 'character varying', binary: 'binary varying' }),
  utcNow: "formatdatetime(current_timestamp, 'yyyy-MM-dd HH:mm:ss', 'en', 'UTC')",
  setType: (table, column, type) => `alter table ${table} alter column ${column} set data type ${type}`,
  dropPrimaryKey: (table) => `alter table ${table} drop primary key`,
  addForeignKey: (table, name, definition) =>
    `alter table ${table} add constraint if not exists ${name} foreign key ${definition}`,
  restartSequence: (sequence, next) => [`alter sequence ${sequence} restart with (select ${next})`],
  matches: (column, pattern) => `regexp_like(${column}, ${quoteText(pattern)})`,
};

const postgresql: Dialect = {
  ...STANDARD,
  type: (column) => typeName(column),
  utcNow: "(now() at time zone 'UTC')",
  setType: (table, column, type) => `alter table ${table} alter column ${column} type ${type} using ${column}::${type}`,
  // The constraint keeps the name that it got with the table, which may have been renamed since.
  dropPrimaryKey: (table) =>
    `do $$ begin execute format('alter table %s drop constraint %I', ${quoteText(table)}, ` +
    `(select conname from pg_constraint where conrelid = ${quoteText(table)}::regclass and contype = 'p')); end $$`,
  addForeignKey: (table, name, definition) =>
    `alter table ${table} drop constraint if exists ${name}, add constraint ${name} foreign key ${definition}`,
  restartSequence: (sequence, next) => [`select setval(${quoteText(sequence)}, ${next}, false)`],
  matches: (column, pattern) => `${column} ~ ${quoteText(pattern)}`,
};

/** MariaDB counts four bytes a character against 65,535 for a row, and against 3,072 for an index. */
const ROW_CHARACTERS = 15_000;
const INDEX_CHARACTERS = 700;

const charactersOf = ({ type, length }: ColumnType): number => (type === 'text' ? Infinity : (length ?? 0));

/** Where the strings of a table do not fit a row, those that no key needs are stored outside it. */
function isStoredOutside(column: ColumnType & { name?: string }, table?: Table): boolean {
  if (column.type !== 'string' || column.definition || !table) return false;
  const strings = table.columns.filter(({ type }) => type === 'string');
  const isKey = [
    ...table.primaryKey,
    ...table.indexes.flatMap(({ columns }) => columns.map(({ name }) => name)),
  ].includes(column.name ?? '');
  return (
    charactersOf(column) > ROW_CHARACTERS ||
    (!isKey && strings.reduce((sum, other) => sum + charactersOf(other), 0) > ROW_CHARACTERS)
  );
}

const mariadbName = (name: string): string => (isQuoted(name) ? `\`${unquoted(name)}\`` : name);
const mariadbText = (value: string): string => quoteText(value.replaceAll('\\', '\\\\'));
const modify: Dialect['setType'] = (table, column, type, required) =>
  `alter table ${table} modify ${column} ${type}${required ? ' not null' : ''}`;

const mariadb: Dialect = {
  name: mariadbName,
  text: mariadbText,
  type: (column, table) =>
    isStoredOutside(column, table)
      ? 'mediumtext'
      : typeName(column, {
          text: 'longtext',
          decimal: 'decimal',
          float: 'float',
          datetime: 'datetime(6)',
          binary: 'longblob',
        }),
  tableOptions: ' default charset = utf8mb4',
  utcNow: 'utc_timestamp(6)',
  setType: modify,
  setRequired: modify,
  dropPrimaryKey: (table) => `alter table ${table} drop primary key`,
  indexedColumn(column, index, table) {
    const texts = table.columns.filter(
      (other) => charactersOf(other) > 0 && index.columns.some(({ name }) => name === other.name),
    );
    const share = Math.floor(INDEX_CHARACTERS / texts.length);
    const isTooLong = texts.reduce((sum, other) => sum + charactersOf(other), 0) > INDEX_CHARACTERS;
    // A unique index that is too long becomes a hash by itself.
    return mariadbName(column.name) + (!index.unique && isTooLong && charactersOf(column) > share ? `(${share})` : '');
  },
  dropIndex: (table, index) => `drop index if exists ${index} on ${table}`,
  addForeignKey: (table, name, definition) =>
    `alter table ${table} add constraint ${name} foreign key if not exists ${definition}`,
  dropForeignKey: (table, name) => `alter table ${table} drop foreign key if exists ${name}`,
  restartSequence: (sequence, next) => [
    `set @restart = concat(${mariadbText(`alter sequence ${sequence} restart with `)}, ${next})`,
    'execute immediate @restart',
  ],
  matches: (column, pattern) => `${column} regexp ${mariadbText(pattern)}`,
};

export const DIALECTS: Record<Database, Dialect> = { h2, postgresql, mariadb };
