import type { SqlName } from '../../model/domain.js';
import type { ColumnType, Schema, Table, TableColumn, TableIndex } from '../../model/schema.js';
import type { ScalarType } from '../../model/types.js';

/** What differs between the databases. Every `table` and `column` that is a string is quoted already. */
export interface Dialect {
  name(name: SqlName): string;
  text(value: string): string;
  /** `table` is the table as it will be, where the type depends on the other columns. */
  type(column: ColumnType & { name?: SqlName }, table?: Table): string;
  tableOptions: string;
  utcNow: string;
  setType(table: string, column: string, type: string, required: boolean): string;
  setRequired(table: string, column: string, type: string, required: boolean): string;
  /** As `setRequired`, for a column whose type another branch may have changed. The names are not quoted yet. */
  setRequiredAlone?(table: SqlName, column: SqlName, required: boolean): string[];
  /** Where the database cannot undo a failed migration, a rename that has been done is passed over in any case. */
  renameColumn(table: string, column: string, to: string, ifPresent: boolean): string;
  /** A text column as an expression that equals only the same characters. */
  exactly(column: string): string;
  /** Runs statements only where one of the runtime's own tables exists. */
  ifTableExists(table: string, statements: string[]): string[];
  dropPrimaryKey(table: string): string;
  indexedColumn(column: TableColumn, index: TableIndex, table: Table): string;
  dropIndex(table: string, index: string): string;
  addForeignKey(table: string, name: string, definition: string): string;
  dropForeignKey(table: string, name: string): string;
  /** Makes a sequence go on from the value of an SQL expression. */
  restartSequence(sequence: string, next: string): string[];
  matches(column: string, pattern: string): string;
  /** See `correctionSql`. */
  corrections(schema: Schema): string[];
}

const STANDARD_TYPES: Record<ScalarType, string> = {
  string: 'varchar',
  text: 'text',
  character: 'char(1)',
  boolean: 'boolean',
  integer: 'integer',
  long: 'bigint',
  decimal: 'numeric',
  float: 'real',
  double: 'double precision',
  date: 'date',
  time: 'time(0)',
  datetime: 'timestamp(6)',
  uuid: 'uuid',
  binary: 'bytea',
};

export function typeName(
  { type, length, precision, scale, definition }: ColumnType,
  own: Partial<Record<ScalarType, string>> = {},
): string {
  const size = length ? `(${length})` : precision ? `(${precision},${scale ?? 0})` : '';
  return definition ?? (own[type] ?? STANDARD_TYPES[type]) + size;
}

export function quoteText(value: string): string {
  return `'${value.replaceAll("'", "''")}'`;
}

/** What H2 and PostgreSQL spell alike. */
export const STANDARD = {
  name: (name) => name,
  text: quoteText,
  tableOptions: '',
  setRequired: (table, column, _type, required) =>
    `alter table ${table} alter column ${column} ${required ? 'set' : 'drop'} not null`,
  exactly: (column) => column,
  indexedColumn: ({ name }) => name,
  dropIndex: (_table, index) => `drop index if exists ${index}`,
  dropForeignKey: (table, name) => `alter table ${table} drop constraint if exists ${name}`,
  corrections: () => [],
} satisfies Partial<Dialect>;
