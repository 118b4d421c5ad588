import type { ScalarType } from '../../model/types.js';
import type { Address } from './address.js';

/** What a database says of one of its schemas. Names are as it stores them, without quotes. */
export interface Catalogue {
  /** With the views. Partitions and inherited children are not among them. */
  tables: SourceTable[];
  sequences: SourceSequence[];
  /** In an order in which an empty database can run them. */
  definitions: Definition[];
}

export interface SourceTable {
  name: string;
  isView: boolean;
  comment?: string;
  /** The database's estimate. */
  rows: number;
  columns: SourceColumn[];
  key: string[];
  foreignKeys: SourceForeignKey[];
  indexes: SourceIndex[];
}

export interface SourceColumn {
  name: string;
  /** In the database's short spelling. Of a domain, its base type. */
  type: string;
  required: boolean;
  /** In SQL. */
  default?: string;
  /** The column numbers its rows by itself. A serial column does so with a `sequence` that it owns. */
  isIdentity: boolean;
  /** The sequence that its default draws from. */
  sequence?: string;
  isComputed: boolean;
  comment?: string;
  /** `name` is that of the enum type, where it has one. */
  options?: { name?: string; labels: string[] };
  /** Where it is not the one that migrations give a text. */
  collation?: string;
}

export interface SourceForeignKey {
  name: string;
  columns: string[];
  /** With its schema, if that is another. */
  table: string;
  referenced: string[];
  onDelete?: string;
  onUpdate?: string;
}

export interface SourceIndex {
  name: string;
  unique: boolean;
  columns: { name: string; descending: boolean }[];
  /** A whole index of whole columns, as a model can say it. */
  isPlain: boolean;
}

export interface SourceSequence {
  name: string;
  start: number;
  increment: number;
}

/** A statement that creates something of the schema, unless it is there. */
export interface Definition {
  sql: string;
  /** The table or view that it creates or belongs to. Types, sequences and functions have none. */
  owner?: string;
  /** The other tables and views that it cannot be without. */
  needs: string[];
}

/** The field type that holds a column's values. */
export interface Mapping {
  type: ScalarType;
  length?: number;
  precision?: number;
  scale?: number;
  /** The most bytes that a binary holds. */
  max?: number;
  /** Its values can be shown as text, and not edited. */
  isOpaque?: boolean;
}

export interface Connection {
  rows<Row>(sql: string, values?: unknown[]): Promise<Row[]>;
  close(): Promise<void>;
}

/** What differs between the kinds of database. */
export interface Server {
  title: string;
  /** Where its own clients look for the password. */
  passwordVariable: string;
  /** The connection can only read. */
  connect(address: Address, password: string | undefined): Promise<Connection>;
  wantsPassword(failure: unknown): boolean;
  /** Those that have tables, with the default one first. */
  schemas(connection: Connection, address: Address): Promise<string[]>;
  read(connection: Connection, schema: string): Promise<Catalogue>;
  jdbcUrl(address: Address, schema: string): string;
  /** Undefined for a column whose values cannot even be shown. */
  mappingOf(column: SourceColumn, isKey: boolean): Mapping | undefined;
  /** What a default in SQL stands for, if it is a constant. */
  constantOf(sql: string): string | undefined;
  /** The name that the database stores for one that a model has written, and the reverse. */
  storedName(written: string): string;
  writtenName(stored: string): string;
  /** Conditions in SQL on the database that a migration runs in. */
  hasTables(names: string[]): string;
  hasColumn(table: string, column: string): string;
  hasOption(table: string, column: string, label: string): string;
}

/** `numeric(10,2)` is the name `numeric` with the sizes 10 and 2. */
export function partsOfType(type: string): { name: string; sizes: number[] } {
  const [sized = '', sizes] = /\(([\d,-]+)\)/.exec(type) ?? [];
  return { name: type.replace(sized, ''), sizes: sizes?.split(',').map(Number) ?? [] };
}

/** A decimal whose size no model can state keeps it in its native type alone. */
export function decimalOf([precision, scale = 0]: number[]): Mapping {
  const fits = precision !== undefined && precision <= 65 && scale >= 0 && scale <= Math.min(38, precision);
  return fits ? { type: 'decimal', precision, scale } : { type: 'decimal' };
}
