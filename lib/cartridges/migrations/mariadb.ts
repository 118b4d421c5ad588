import {
  bytesOf,
  CHARACTER_BYTES,
  isWrittenByHand,
  KEY_BYTES,
  type Layout,
  layoutOf,
} from '../../model/mariadb-layout.js';
import { isMariadbEnum } from '../../model/native-types.js';
import type { TableColumn } from '../../model/schema.js';
import { unquoted } from '../../model/sql-names.js';
import { unique } from '../../support/collections.js';
import { type Dialect, quoteText, typeName } from './dialect.js';
import { corrections, EXACT_TEXT, rearrange } from './mariadb-tables.js';

/** The reserved words change with the version and with the driver's settings, and quotes never change what is named. */
const name = (written: string): string => `\`${unquoted(written)}\``;
const text = (value: string): string => quoteText(value.replaceAll('\\', '\\\\'));
const inTable = (table: string): string => `table_schema = database() and table_name = ${text(unquoted(table))}`;
const modify: Dialect['setType'] = (table, column, type, required) =>
  `alter table ${table} modify ${column} ${type}${required ? ' not null' : ''}`;

const labelsOf = ({ values = [] }: Partial<TableColumn>): string[] => values.map(({ value }) => value);
const enumOf = (labels: string[]): string => `enum(${unique(labels).map(text).join(', ')})`;

export const mariadb: Dialect = {
  name,
  text,
  type: (column, table) =>
    isMariadbEnum(column)
      ? enumOf(labelsOf(column))
      : (column.mariadbType ??
        (column.type === 'string' && !column.definition && table && layoutOf(table).outside.has(column.name ?? '')
          ? 'mediumtext'
          : typeName(column, {
              text: 'longtext',
              decimal: 'decimal',
              // MariaDB sends a float with six digits, though it has up to nine.
              float: 'double',
              datetime: 'datetime(6)',
              binary: 'longblob',
            }))),
  identity: ' auto_increment',
  restatesIdentity: true,
  setIdentity: (table, column, type, identity) => [
    // A key of 0 would otherwise get a new number.
    identity
      ? `set statement sql_mode = 'STRICT_ALL_TABLES,NO_AUTO_VALUE_ON_ZERO' for ${modify(name(table), name(column), `${type} auto_increment`, true)}`
      : modify(name(table), name(column), type, true),
  ],
  changeEnum(table, from, to, required) {
    if (!from || !isMariadbEnum(from) || !isMariadbEnum(to)) return undefined;
    const [old, both, wanted] = [[from], [from, to], [to]].map((columns) => enumOf(columns.flatMap(labelsOf)));
    const step = (before = '', after = ''): string[] =>
      before === after ? [] : [modify(table, name(to.name), after, required)];
    return { before: step(old, both), after: step(both, wanted) };
  },
  keepingDefault: (table, column, statements) => [
    `set @restore = (select concat(${text(`alter table ${name(table)} alter column ${name(column)} set default `)}, nullif(column_default, 'NULL'))\n` +
      `    from information_schema.columns where ${inTable(table)} and column_name = ${text(unquoted(column))})`,
    ...statements,
    "execute immediate coalesce(@restore, 'do 0')",
  ],
  tableOptions: ` default ${EXACT_TEXT}`,
  utcNow: 'utc_timestamp(6)',
  setType: modify,
  setRequired: modify,
  setRequiredAlone: (table, column, required) => [
    `set @modify = (select concat(${text(`alter table ${name(table)} modify ${name(column)} `)}, column_type, ` +
      `coalesce(concat(' collate ', collation_name), ''), ${text(required ? ' not null' : ' null')})\n` +
      `    from information_schema.columns where ${inTable(table)} and column_name = ${text(unquoted(column))})`,
    'execute immediate @modify',
  ],
  renameColumn: (table, column, to, ifPresent) =>
    `alter table ${ifPresent ? 'if exists ' : ''}${table} rename column if exists ${column} to ${to}`,
  exactly: (column) => `convert(${column} using utf8mb4) collate utf8mb4_nopad_bin`,
  ifTableExists: (table, statements) =>
    statements.flatMap((sql) => [
      `set @statement = if(exists (select 1 from information_schema.tables where ${inTable(table)}),\n    ${text(sql)}, 'do 0')`,
      'execute immediate @statement',
    ]),
  dropPrimaryKey: (table) => `alter table ${table} drop primary key`,
  indexedColumn(column, index, table) {
    // A unique index that is too long becomes a hash by itself.
    if (index.unique) return name(column.name);
    const parts = table.columns.filter((other) => index.columns.some((part) => part.name === other.name));
    const prefix = prefixOf(column, parts, layoutOf(table));
    return name(column.name) + (prefix ? `(${prefix})` : '');
  },
  dropIndex: (table, index) => `drop index if exists ${index} on ${table}`,
  addForeignKey: (table, constraint, definition) =>
    `alter table ${table} add constraint ${constraint} foreign key if not exists ${definition}`,
  dropForeignKey: (table, constraint) => `alter table ${table} drop foreign key if exists ${constraint}`,
  restartSequence: (sequence, next) => [
    `set @restart = concat(${text(`alter sequence ${sequence} restart with `)}, ${next})`,
    'execute immediate @restart',
  ],
  matches: (column, pattern) => `${column} regexp ${text(pattern)}`,
  corrections: (schema) => corrections(schema, mariadb),
  rearrange: (before, after) => rearrange(before, after, mariadb),
};

/** How much of a column an index takes, if not all of it. The long columns share what the others leave. */
function prefixOf(column: TableColumn, parts: TableColumn[], { outside }: Layout): number | undefined {
  const long = parts.filter(({ type }) => type === 'string' || type === 'text' || type === 'binary');
  if (!long.includes(column) || column.definition || (isWrittenByHand(column) && column.type === 'string'))
    return undefined;
  const room = parts.reduce((left, part) => left - (long.includes(part) ? 0 : bytesOf(part)), KEY_BYTES);
  const isTooLong = long.reduce((total, part) => total + bytesOf(part), 0) > room;
  const share = Math.floor(room / long.length / CHARACTER_BYTES);
  if (isTooLong && bytesOf(column) > share * CHARACTER_BYTES) return share;
  return outside.has(column.name) ? column.length : undefined;
}
