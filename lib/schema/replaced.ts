import type { RoleRename } from '../model/access.js';
import { ORIGINS, type WantedSchema } from '../model/schema.js';
import { Collision } from './branches/collision.js';
import { mergeBranches } from './branches/merge.js';
import type { SchemaChange } from './change.js';
import { sameType } from './conversions.js';
import { diffSchema } from './diff.js';
import type { History } from './history.js';
import { columnOf, type KnownColumn, type SchemaState, type Tracked } from './state.js';
import type { HistoryEntry, Migration, Step } from './steps.js';
import { asideName, same, stored } from './stored.js';

/** Migrations that leave the history. A database on this machine may have run them. */
export interface Replaced {
  entries: HistoryEntry[];
  /** Their changes are still wanted. After an undo, the model decides afresh. */
  areSquashed: boolean;
}

/** How a database that ran replaced migrations, up to `version`, reaches the schema that the history now gives. */
export interface CatchUp extends Migration {
  replaces: string[];
  /** The newest migration that the database has to run first, like any other. */
  follows?: string;
  /** The migrations that count as run afterwards. */
  standsFor: string[];
}

type Item = Tracked & { origin: string };

export function itemsOf(state: SchemaState): Item[] {
  return state.tables.flatMap((table) => [table, ...table.columns]);
}

export function byMark(state: SchemaState): Map<string, Item> {
  return new Map(itemsOf(state).flatMap((item) => item.marks.map((mark) => [mark, item])));
}

/** The database of the author of a migration, just after it. */
export function stateAt(history: History, entries: HistoryEntry[]): SchemaState {
  return history.only((entry) => entries.some((last) => history.lineage(last).has(entry))).replay();
}

/** The history that the authors of some of its migrations built on. */
export function baseOf(history: History, entries: HistoryEntry[]): History {
  return history.only((entry) => !entries.includes(entry) && entries.some((last) => history.lineage(last).has(entry)));
}

/** Tells a database what was renamed between two others. `isSure` puts the new names before its own. */
export function learnNames(state: SchemaState, before: SchemaState, after: SchemaState, isSure: boolean): void {
  const [old, renamed] = [byMark(before), byMark(after)];
  for (const item of itemsOf(state)) {
    const [from, to] = [old, renamed].map((known) => known.get(item.marks[0] ?? '')?.origin);
    if (to === undefined || to === from) continue;
    item.aliases = [...(item.aliases ?? []), item.origin, to];
    if (isSure) item.knownAs = to;
  }
}

/** What the subclasses of shared tables came to be called, which have no table to be followed by. */
export function renamedSubclasses(entries: HistoryEntry[]): Map<string, string> {
  const names = new Map<string, string>();
  for (const step of entries.flatMap(({ steps }) => steps)) {
    const values = step.kind === 'alterColumn' && step.to.origin === ORIGINS.type ? (step.to.values ?? []) : [];
    const firstNames = new Map([...names].map(([first, present]) => [present, first]));
    for (const { name, formerName } of values)
      if (formerName) names.set(firstNames.get(formerName) ?? formerName, name);
  }
  return names;
}

/** Whether only the steps themselves say where the data went, so that no shorter way can be worked out. */
export function mustBeRepeated({ steps, purpose }: HistoryEntry): boolean {
  return steps.some(
    (step) =>
      purpose !== undefined ||
      ['insertRows', 'renumber'].includes(step.kind) ||
      (step.kind === 'alterColumn' && step.to.values?.some(({ formerName }) => formerName)),
  );
}

/** A rename is followed by the table that it applies to. Subclasses in a shared table have none, and moved rows a new one. */
function hidesRename(own: HistoryEntry[], others: HistoryEntry[]): boolean {
  const any = (entries: HistoryEntry[], test: (step: Step) => unknown): boolean =>
    entries.some(({ steps }) => steps.some(test));
  const movesRows = ({ kind }: Step): boolean => kind === 'insertRows';
  const swaps = (step: Step): unknown => 'origin' in step && step.swapped;
  const redescribes = (step: Step): boolean =>
    step.kind === 'alterColumn' ? step.from.origin !== step.to.origin : step.kind === 'describeTable' && !step.retired;
  const renamesSubclass = (step: Step): unknown =>
    step.kind === 'alterColumn' &&
    step.to.origin === ORIGINS.type &&
    step.to.values?.some(({ formerName }) => formerName);
  return (
    any(others, renamesSubclass) ||
    (any(own, movesRows) && any(others, redescribes)) ||
    (any(others, movesRows) && (any([...own, ...others], swaps) || any(own, renamesSubclass)))
  );
}

export function roleStepsOf(entries: HistoryEntry[]): RoleRename[][] {
  return entries.flatMap(({ steps }) => steps.flatMap((step) => (step.kind === 'renameRoles' ? [step.renames] : [])));
}

/** Whether a database can run both, as they are and in any order. */
export function fitTogether(history: History): boolean {
  try {
    const { bridges, join } = mergeBranches(history);
    return bridges.length + join.length === 0;
  } catch (error) {
    if (error instanceof Collision) return false;
    throw error;
  }
}

interface CatchUpInput {
  /** Without the replaced migrations, and before and after their successors were added. */
  kept: History;
  next: History;
  replaced: HistoryEntry[];
  /** The steps of the one successor, if it begins with those of the replaced. */
  repeated?: Step[];
  wanted: WantedSchema;
}

/** A catch-up for each point at which a database may stand, and what the user should know of them. */
export function catchUps({ kept, next, replaced, repeated, wanted }: CatchUpInput): {
  catchUps: CatchUp[];
  notes: string[];
} {
  const old = kept.with(...replaced);
  const fit = fitTogether(old);
  const [last, result] = [stateAt(old, replaced), next.replay()];
  const notes: string[] = [];
  const gone = replaced.filter(({ version }) => !next.entries.some((entry) => entry.version === version));
  const made = gone.flatMap((entry): CatchUp[] => {
    const ran = old.only((other) => old.lineage(entry).has(other) || (fit && !replaced.includes(other)));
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
      follows: fit ? kept.entries.at(-1)?.version : undefined,
      standsFor: skipped.map(({ version }) => version),
    };
    if (repeated)
      return [
        { ...head, ...tail, steps: repeated.slice(own.flatMap(({ steps }) => steps).length), result: result.schema },
      ];

    learnNames(state, stateAt(old, [entry]), last, true);
    const final = byMark(result);
    for (const item of itemsOf(state)) item.knownAs = final.get(item.marks[0] ?? '')?.origin ?? item.knownAs;
    state.begin(head);
    const { change } = diffSchema(state, wanted);
    const database = `A database that has run V${entry.version}`;
    const others = skipped.filter((other) => kept.entries.includes(other));
    if (hidesRename(own, others)) change.refusals.push('the other branch renames entities that it cannot tell apart');
    if (change.refusals.length > 0) {
      notes.push(`${database} cannot follow, and must be made anew: ${change.refusals.join('; ')}.`);
      return [];
    }
    notes.push(...change.losses.map((loss) => `${database} follows at its next start, where ${loss}.`));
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
