import type { SqlName } from './domain.js';
import type { ScalarType } from './types.js';

/** The database that a model needs, as plain data. Parts of it are stored in `.ivif/schema`: only ever add to it. */
export interface Schema {
  tables: Table[];
  sequences: Sequence[];
}

/** What a model needs, with what it takes to find the rows again when they are to be stored otherwise. */
export interface WantedSchema extends Schema {
  classes: StoredClass[];
  links: StoredLink[];
}

/** Where the records of one entity are. */
export interface StoredClass {
  name: string;
  formerName?: string;
  /** The top of its hierarchy. */
  root: string;
  /** Each table that has a row for a record, its own first. None for an abstract entity without a table. */
  tables: SqlName[];
  /** In a table that a hierarchy shares, the columns of its own and inherited fields. */
  columns?: SqlName[];
}

/** Where the pairs of one relation are: in a join table, or in the table of one end. */
export interface StoredLink {
  table: SqlName;
  /** The columns that hold the key of each end. */
  columns: [SqlName[], SqlName[]];
  ends: [LinkEnd, LinkEnd];
}

export interface LinkEnd {
  /** The entity, and those that extend it or that it extends. */
  classes: string[];
  /** The field that leads to the other end, if there is one. */
  field?: { name: string; formerName?: string };
}

/** A declaration that could say `renamed-from`. */
export interface Member {
  owner: string;
  name: string;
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
  /** Retired after its data was copied elsewhere, so it never comes back. */
  moved?: boolean;
  /** It has swapped names with another, as the model still says. */
  swapped?: boolean;
  /** Of a join table, its field. */
  declaredAs?: Member[];
}

/** The type of a column on one database, where it is not the generated one. */
export interface NativeTypes {
  postgresqlType?: string;
  mariadbType?: string;
}

export interface ColumnType extends NativeTypes {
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
  /** The database numbers new rows in it. */
  identity?: boolean;
  /** It was there before the model, so it may have a default that the history does not know. */
  imported?: boolean;
  /** Required by the model, but rows from before may have no value, so the database does not insist. */
  unenforced?: boolean;
  /** The value that rows from before get. */
  fill?: string;
  /** The stored value of each option, truth value or subclass. */
  values?: StoredValue[];
  /** The origin of the table that the column points into. */
  refersTo?: string;
  retired?: boolean;
  moved?: boolean;
  swapped?: boolean;
  /** The field; for a part of an embedded value, the embedded field and then the part. */
  declaredAs?: Member[];
  /** The selection that `values` come from. */
  selection?: string;
}

export interface StoredValue {
  name: string;
  value: string;
  formerName?: string;
  swapped?: boolean;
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
  /** What follows in SQL, such as `on delete cascade`. */
  actions?: string;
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

/** The origins of the columns that store no field. */
export const ORIGINS = {
  type: '(type)',
  parent: '(parent)',
  owner: '(owner)',
  item: '(item)',
  position: '(position)',
} as const;

export const DISCRIMINATOR_COLUMN = 'DTYPE';
export const POSITION_COLUMN = 'item_position';
export const COUNTER_NAME_COLUMN = 'counter_name';
export const COUNTER_VALUE_COLUMN = 'last_key';
