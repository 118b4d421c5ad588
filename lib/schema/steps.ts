import type { RoleRename } from '../model/access.js';
import type { SqlName } from '../model/domain.js';
import type { ForeignKey, Schema, Sequence, Table, TableColumn, TableIndex } from '../model/schema.js';

export type TableFacts = Pick<Table, 'origin' | 'inheritance' | 'retired' | 'moved' | 'swapped'>;

export interface Place {
  table: SqlName;
  column: SqlName;
}

/** A column, and the column of the other table or the constant that it takes its value from. */
export type Assignment = { name: SqlName } & ({ from: SqlName } | { value: string });

/** Rows of `table` are changed after those of `source` that have the same key. */
interface RowStep {
  table: SqlName;
  source: SqlName;
  key: { name: SqlName; from: SqlName }[];
}

/** After a merge, a step may meet databases that have no such table or column. It then does nothing. */
interface Optional {
  ifPresent?: boolean;
}

/** One change of a database. Steps are stored in `.ivif/schema`, so their shapes may only be added to. */
export type Step =
  | ({ kind: 'createTable'; table: SqlName; columns: TableColumn[]; primaryKey: SqlName[] } & TableFacts)
  | ({ kind: 'renameTable'; table: SqlName; to: SqlName } & Optional)
  | ({ kind: 'describeTable'; table: SqlName } & TableFacts)
  | { kind: 'dropTable'; table: SqlName }
  | ({ kind: 'addColumn'; table: SqlName; column: TableColumn } & Optional)
  | ({ kind: 'renameColumn'; table: SqlName; column: SqlName; to: SqlName } & Optional)
  | { kind: 'alterColumn'; table: SqlName; from: TableColumn; to: TableColumn }
  /** Records that a column no longer holds these options or subclasses, whose rows have gone elsewhere. */
  | { kind: 'forgetValues'; table: SqlName; column: SqlName; names: string[] }
  | { kind: 'dropColumn'; table: SqlName; column: SqlName }
  | { kind: 'dropPrimaryKey'; table: SqlName }
  | { kind: 'addPrimaryKey'; table: SqlName; columns: SqlName[] }
  /** Deletes the rows in which one of the columns is empty. */
  | { kind: 'deleteIncomplete'; table: SqlName; columns: SqlName[] }
  | { kind: 'addIndex' | 'dropIndex'; table: SqlName; index: TableIndex }
  /** `clear` first empties the references that lead nowhere, or deletes their rows. */
  | { kind: 'addForeignKey' | 'dropForeignKey'; table: SqlName; foreignKey: ForeignKey; clear?: 'values' | 'rows' }
  /** Creates the sequence if need be. With `catchUp`, it is moved past the keys that rows have already. */
  | { kind: 'setSequence'; sequence: Sequence; isNew: boolean; catchUp: boolean }
  | { kind: 'dropSequence'; sequence: Sequence }
  /** Adds the rows that `table` lacks: those of `source` that have a whole key, and the value in `where`. */
  | ({ kind: 'insertRows'; columns: Assignment[]; where?: { column: SqlName; value: string } } & RowStep)
  /** With `onlyEmpty`, a value stays unless it is empty or the default. With `first`, `source` may have several rows for one. */
  | ({ kind: 'updateRows'; columns: Assignment[]; onlyEmpty?: boolean; first?: boolean } & RowStep)
  | ({ kind: 'deleteRows' } & RowStep)
  /** Gives new values to those of `keys` that are `taken`, there and in `followers`. */
  | { kind: 'renumber'; keys: Place[]; taken: Place[]; followers: Place[] }
  | { kind: 'renameRoles'; renames: RoleRename[] }
  /** Brings tables that the first format's migrations created to the types and collations of today. */
  | { kind: 'correctTables'; tables: SqlName[] }
  /** SQL of the user's, of which only the words are known. It is never stored. */
  | { kind: 'script'; words: string[] };

export type StepOf<Kind extends Step['kind']> = Step & { kind: Kind };

/**
 * One migration in the schema's history. Each is a file of its own, and files are only added, so two git branches never
 * conflict over them.
 */
export interface HistoryEntry {
  /** Flyway's version, such as `3.481920`. */
  version: string;
  /** The newest migrations that its author had. The first format did not record them. */
  after?: string[];
  /**
   * Absent for a change of the model. The SQL of `own` is the user's. A `bridge` prepares a database for another
   * branch's migration, and a `join` ends a merge.
   */
  purpose?: 'own' | 'correction' | 'bridge' | 'join';
  steps: Step[];
  /** What it can destroy. */
  losses?: string[];
}

export interface Migration extends HistoryEntry {
  description: string;
  /** The database before the steps, and once they are done. */
  before: Schema;
  result: Schema;
}

/** The origin of a table that carries rows from one place to another within a migration. */
export const CARRIER = '(moving)';
