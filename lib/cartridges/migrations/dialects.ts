import type { Database } from '../cartridge.js';
import { type Dialect, quoteText, STANDARD, typeName } from './dialect.js';
import { mariadb } from './mariadb.js';

const h2: Dialect = {
  ...STANDARD,
  // Unlike a large object, these can be compared, sorted and indexed.
  type: (column) => typeName(column, { text: 'character varying', binary: 'binary varying' }),
  utcNow: "formatdatetime(current_timestamp, 'yyyy-MM-dd HH:mm:ss', 'en', 'UTC')",
  setType: (table, column, type) => `alter table ${table} alter column ${column} set data type ${type}`,
  renameColumn: (table, column, to, ifPresent) =>
    `alter table ${ifPresent ? 'if exists ' : ''}${table} alter column if exists ${column} rename to ${to}`,
  ifTableExists(table, statements) {
    const found = `select 1 from information_schema.tables where table_schema = current_schema and lower(table_name) = ${quoteText(table)}`;
    return statements.map(
      (sql) =>
        `execute immediate case when exists (${found})\n    then ${quoteText(sql)}\n    else 'set @skipped = true' end`,
    );
  },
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
  renameColumn(table, column, to, ifPresent) {
    const rename = `alter table ${ifPresent ? 'if exists ' : ''}${table} rename column ${column} to ${to}`;
    return ifPresent ? `do $do$ begin ${rename}; exception when undefined_column then null; end $do$` : rename;
  },
  ifTableExists: (table, statements) => [
    `do $do$ begin if to_regclass(${quoteText(table)}) is not null then\n${statements.map((sql) => `    ${sql};\n`).join('')}end if; end $do$`,
  ],
  // The constraint keeps the name that it got with the table, which may have been renamed since.
  dropPrimaryKey: (table) =>
    `do $do$ begin execute format('alter table %s drop constraint %I', ${quoteText(table)}, ` +
    `(select conname from pg_constraint where conrelid = ${quoteText(table)}::regclass and contype = 'p')); end $do$`,
  // Where a table or a sequence had the name, "if not exists" skipped the index.
  dropIndex: (_table, index) =>
    `do $do$ begin drop index if exists ${index}; exception when wrong_object_type then null; end $do$`,
  addForeignKey: (table, name, definition) =>
    `alter table ${table} drop constraint if exists ${name}, add constraint ${name} foreign key ${definition}`,
  restartSequence: (sequence, next) => [`select setval(${quoteText(sequence)}, ${next}, false)`],
  matches: (column, pattern) => `${column} ~ ${quoteText(pattern)}`,
};

export const DIALECTS: Record<Database, Dialect> = { h2, postgresql, mariadb };
