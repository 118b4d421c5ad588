import type { SqlName } from './domain.js';
import type { ScalarType } from './types.js';

/** The database that a model needs, as plain data. Parts of it are stored in `.ivif/schema`: only ever add to it. */
export interface Schema {
  tables: Table[];
  sequences: Sequence[];
}

export interface Table {
  name: SqlName;
  /** What the table stores, whatever it is called: an entity, or `Entity.field` for a join table. */
  origin: string;
  /** Its origins under names that the model says it had before. */
  formerOrigins?: string[];
  columns: TableColumn[];
  primaryKey: SqlName[];
  indexes: TableIndex[];
  foreignKeys: ForeignKey[];
  /** How the hierarchy that the table belongs to is spread over tables. */
  inheritance?: string;
  /** No longer in the model, and kept for its data. */
  retired?: boolean;
}

export interface ColumnType {
  type: ScalarType;
  length?: number;
  precision?: number;
  scale?: number;
  /** SQL that replaces the type. */
  definition?: string;
}

export interface TableColumn extends ColumnType {
  name: SqlName;
  /** The field that the column stores. */
  origin: string;
  formerOrigins?: string[];
  required?: boolean;
  /** Required by the model, but rows from before may have no value, so the database does not insist. */
  unenforced?: boolean;
  /** The value that rows from before get. */
  fill?: string;
  /** The stored value of each option, truth value or subclass. */
  values?: StoredValue[];
  /** The origin of the table that the column points into. */
  refersTo?: string;
  retired?: boolean;
}

export interface StoredValue {
  name: string;
  value: string;
  formerName?: string;
}

export interface TableIndex {
  name: SqlName;
  unique: boolean;
  columns: { name: SqlName; descending: boolean }[];
}

export interface ForeignKey {
  name: SqlName;
  columns: SqlName[];
  table: SqlName;
  referenced: SqlName[];
}

/** A source of keys: a sequence, or with `counter` a row in a table of counters. */
export interface Sequence {
  name: SqlName;
  counter?: string;
  initialValue: number;
  allocationSize: number;
  /** The columns that it fills, which it must stay ahead of. */
  feeds: { table: SqlName; column: SqlName }[];
}

export const DISCRIMINATOR_COLUMN = 'DTYPE';
export const COUNTER_NAME_COLUMN = 'counter_name';
export const COUNTER_VALUE_COLUMN = 'last_key';
