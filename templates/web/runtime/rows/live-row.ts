import type { Field, RowsDefinition, Values } from '../definitions';

/** What calculations need of a row. */
export interface LiveRow {
  readonly line: Values;
  readonly record: Values;
  readonly isNew: boolean;
  readonly isDeleted: boolean;
  readonly wasSubmitted: boolean;
  readonly collections: LiveCollection[];
  readonly host: { route: string; prefix: string; owner?(): LiveRow | undefined };
}

export interface LiveCollection {
  readonly definition: { key: string };
  readonly rows: LiveRow[];
  readonly links: { isNew?: boolean; isDeleted?: boolean }[];
  readonly isCut: boolean;
  readonly changes: Values[];
}

export interface Live {
  /** The messages of the checks that the row's edits break. */
  brokenChecks(): string[];
  /** Undefined where only the server can tell. */
  holds(condition: string): boolean | undefined;
  /** Fetches what is computed from the record that has just been chosen for the field. */
  follow(field: Field): Promise<void>;
}

type LiveClass = new (row: LiveRow, definition: NonNullable<RowsDefinition['live']>) => Live;

let loaded: LiveClass | undefined;

export function provideLive(type: LiveClass): void {
  loaded = type;
}

export function liveOf(row: LiveRow, { live }: RowsDefinition): Live | undefined {
  return live && loaded && new loaded(row, live);
}
