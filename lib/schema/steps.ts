import type { SqlName } from '../model/domain.js';
import type { ForeignKey, Schema, Sequence, Table, TableColumn, TableIndex } from '../model/schema.js';

export type TableFacts = Pick<Table, 'origin' | 'inheritance' | 'retired'>;

/** One change of a database. Steps are stored in `.ivif/schema`, so their shapes may only be added to. */
export type Step =
  | ({ kind: 'createTable'; table: SqlName; columns: TableColumn[]; primaryKey: SqlName[] } & TableFacts)
  | { kind: 'renameTable'; table: SqlName; to: SqlName }
  | ({ kind: 'describeTable'; table: SqlName } & TableFacts)
  | { kind: 'dropTable'; table: SqlName }
  | { kind: 'addColumn'; table: SqlName; column: TableColumn }
  | { kind: 'renameColumn'; table: SqlName; column: SqlName; to: SqlName }
  | { kind: 'alterColumn'; table: SqlName; from: TableColumn; to: TableColumn }
  | { kind: 'dropColumn'; table: SqlName; column: SqlName }
  | { kind: 'dropPrimaryKey'; table: SqlName }
  | { kind: 'addPrimaryKey'; table: SqlName; columns: SqlName[] }
  | { kind: 'addIndex' | 'dropIndex'; table: SqlName; index: TableIndex }
  | { kind: 'addForeignKey' | 'dropForeignKey'; table: SqlName; foreignKey: ForeignKey }
  /** Creates the sequence if need be. With `catchUp`, it is moved past the keys that rows have already. */
  | { kind: 'setSequence'; sequence: Sequence; isNew: boolean; catchUp: boolean }
  | { kind: 'dropSequence'; sequence: Sequence };

export interface Migration {
  /** Flyway's version, such as `3.481920`. */
  version: string;
  description: string;
  steps: Step[];
  /** The database once the steps are done. */
  result: Schema;
}
