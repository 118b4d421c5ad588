// What the migrations tell of a database's tables, columns and entities.
import type { SqlName } from '../model/domain.js';
import type { Table, TableColumn } from '../model/schema.js';

/** What other migrations than its own tell a database of an entity, a field or a relation. */
export interface Learned {
  /** What migrations that are being replaced had renamed its origin to. */
  knownAs?: string;
  /** Other origins that the model may know it by, since a merge or an undo left that open. */
  aliases?: string[];
  /** The fields that have held this relation. One that `isReversed` belongs to the entity at its other end. */
  relationEnds?: { field: string; isReversed: boolean }[];
  /** One branch removed this entity while another put it in a hierarchy. */
  isWithdrawn?: boolean;
}

/** An entity, a field or a relation, through all its renames and moves. */
export interface Identified extends Learned {
  /** The marks of the places that have held it. */
  heritage: string[];
  /** Its earlier origins. */
  past: string[];
}

/** What one stored value stands for: an option, or an entity in a table that a hierarchy shares. */
export interface Meaning extends Identified {
  name: string;
}

/** What the history tells of a table or a column, beyond its present shape. */
export interface Tracked extends Identified {
  /** Each step that created it: two, where two branches both did. They identify it under any name. */
  marks: string[];
  /** The position of the migration that created it. */
  born: number;
  /** The name that a change of the model last gave it. A bridge lends it another for a while. */
  ownName: SqlName;
}

export type KnownColumn = TableColumn & Tracked & { meanings?: Meaning[] };

export interface KnownTable extends Table, Tracked {
  columns: KnownColumn[];
  /** A migration of the first format has shaped it since it was last corrected. */
  uncorrected?: boolean;
}
