import type { RoleRename } from '../model/access.js';
import type { WantedSchema } from '../model/schema.js';
import type { SchemaChange } from './change.js';
import { sameType } from './conversions.js';
import { diffSchema } from './diff.js';
import type { History } from './history.js';
import { adoptNames, followParents, learnRemovals, learnRenames } from './learned-names.js';
import { adoptOptionNames, strandedOptions } from './learned-options.js';
import { type Replacement, roleStepsOf } from './replaced.js';
import type { KnownColumn } from './known.js';
import { columnOf, type SchemaState } from './state.js';
import type { HistoryEntry, Migration, Step } from './steps.js';
import { asideName, same, stored } from './stored.js';

/** How a database that ran replaced migrations, up to `version`, reaches the schema that the history now gives. */
export interface CatchUp extends Migration {
  replaces: string[];
  /** The newest migration that the database has to run first, like any other. */
  follows?: string;
  /** The migrations that count as run afterwards. */
  standsFor: string[];
}

interface CatchUpInput {
  replacement: Replacement;
  /** The history with the successors of the replaced migrations. */
  next: History;
  /** The steps of the one successor that changes the model. */
  steps: Step[];
  wanted: WantedSchema;
}

/** A catch-up for each point at which a database may stand, and what the user should know of them. */
export function catchUps({ replacement, next, steps: successor, wanted }: CatchUpInput): {
  catchUps: CatchUp[];
  notes: string[];
} {
  const { kept, old, entries: replaced, fits, first, last } = replacement;
  const result = next.replay();
  const notes: string[] = [];
  const gone = replaced.filter(
    ({ version }) => !replacement.passed.includes(version) && !next.entries.some((entry) => entry.version === version),
  );
  const made = gone.flatMap((entry): CatchUp[] => {
    const ran = old.only((other) => old.lineage(entry).has(other) || (fits && !replaced.includes(other)));
    const has = ({ version }: HistoryEntry): boolean => ran.entries.some((other) => other.version === version);
    const skipped = next.entries.filter((other) => !has(other) && other.purpose !== 'own');
    const own = replaced.filter(has);
    const state = ran.replay();
    const before = state.schema;
    const head = {
      version: entry.version,
      after: [],
      description: 'catch_up',
      before,
      replaces: own.map(({ version }) => version),
    };
    const tail = {
      follows: fits ? kept.entries.at(-1)?.version : undefined,
      standsFor: skipped.map(({ version }) => version),
    };
    if (replacement.isRepeated)
      return [
        { ...head, ...tail, steps: successor.slice(own.flatMap(({ steps }) => steps).length), result: result.schema },
      ];

    learnRenames(state, old.upTo([entry]).replay(), last, true);
    adoptNames(state, result, first);
    adoptOptionNames(state, result);
    learnRemovals(state, first, result);
    followParents(state, old);
    state.begin(head);
    const { change } = diffSchema(state, wanted);
    const database = `A database that has run V${entry.version}`;
    if (change.refusals.length > 0) {
      notes.push(`${database} cannot follow, and must be made anew: ${change.refusals.join('; ')}.`);
      return [];
    }
    notes.push(...change.losses.map((loss) => `${database} follows at its next start, where ${loss}.`));
    const stranded = strandedOptions(entry, result);
    if (stranded.length > 0)
      notes.push(
        `V${entry.version} had no SQL, so a database cannot tell that it has stored its new options. In one that has, change ${stranded.join(', and ')} by hand, or make it anew.`,
      );
    alignUnused(change, result, entry.version);
    const [done, due] = [roleStepsOf(own), roleStepsOf(skipped)];
    const lacking = (list: RoleRename[][], other: RoleRename[][]): RoleRename[][] =>
      list.filter((each) => !other.some((twin) => same(twin, each)));
    const undone = lacking(done, due)
      .reverse()
      .map((renames) => renames.map(({ from, to }) => ({ from: to, to: from })));
    for (const renames of [...undone, ...lacking(due, done)]) change.step({ kind: 'renameRoles', renames });
    return [{ ...head, ...tail, steps: change.steps, result: state.schema }];
  });
  return { catchUps: made, notes };
}

/**
 * Later migrations may name the unused tables and columns that the history knows, and take any other name. So the database
 * gets those that it lacks, and what it alone has is set aside, with its data.
 */
function alignUnused(change: SchemaChange, result: SchemaState, version: string): void {
  const { state } = change;
  const suffix = `v${version.replaceAll('.', '_')}`;
  const isShared = (own: KnownColumn, other: KnownColumn | undefined): boolean =>
    other !== undefined && other.marks[0] === own.marks[0] && sameType(own, other);
  for (const table of state.tables) {
    const twin = result.table(table.name);
    if (table.retired && !table.columns.every((column) => isShared(column, columnOf(twin, column.name)))) {
      const to = asideName(table.name, (name) => state.table(name) !== undefined, suffix);
      change.step({ kind: 'renameTable', table: table.name, to });
      continue;
    }
    for (const { name } of table.columns.filter(
      (column) => column.retired && !isShared(column, columnOf(twin, column.name)),
    )) {
      const to = asideName(name, (candidate) => columnOf(table, candidate) !== undefined, suffix);
      change.step({ kind: 'renameColumn', table: table.name, column: name, to });
    }
  }
  for (const { name: table, origin, columns, primaryKey } of result.tables) {
    const present = state.table(table);
    if (!present) change.step({ kind: 'createTable', table, origin, columns: columns.map(stored), primaryKey });
    for (const column of present ? columns.filter(({ name }) => !columnOf(present, name)) : [])
      change.step({ kind: 'addColumn', table, column: stored({ ...column, required: false, fill: undefined }) });
  }
}
