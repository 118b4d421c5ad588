import type { RoleRename } from '../model/access.js';
import { tryMerge } from './branches/merge.js';
import type { History } from './history.js';
import { followParents, learnRemovals, learnRenames } from './learned-names.js';
import type { SchemaState } from './state.js';
import type { HistoryEntry, Step } from './steps.js';

/** Migrations that leave the history. A database on this machine may have run them. */
export interface Replaced {
  entries: HistoryEntry[];
  /** Their changes are still wanted. After an undo, the model decides afresh. */
  areSquashed: boolean;
  /** The versions that every database has gone beyond, and that need no catch-up. */
  passed?: string[];
}

/** Replaced migrations in the history that they leave, and what their successor takes over from them. */
export class Replacement {
  readonly entries: HistoryEntry[];
  readonly areSquashed: boolean;
  readonly passed: string[];
  /** The history that still has them. */
  readonly old: History;
  /** The database that their authors built on, and the one that they ended with. */
  readonly first: SchemaState;
  readonly last: SchemaState;
  /** Whether a database can run them and the kept ones as they are, in any order. */
  readonly fits: boolean;
  /** Whether the successor begins with their very steps. */
  readonly isRepeated: boolean;

  constructor(
    readonly kept: History,
    { entries, areSquashed, passed = [] }: Replaced,
  ) {
    this.entries = entries;
    this.areSquashed = areSquashed;
    this.passed = passed;
    this.old = kept.with(...entries);
    const branch = this.old.upTo(entries);
    this.first = branch.only((entry) => !entries.includes(entry)).replay();
    this.last = branch.replay();
    const merge = tryMerge(this.old);
    this.fits = merge !== undefined && merge.bridges.length + merge.join.length === 0;
    this.isRepeated = areSquashed && this.fits && entries.some(mustBeRepeated);
  }

  /** What their authors agreed to lose. */
  get agreedLosses(): string[] {
    return this.areSquashed ? this.entries.flatMap(({ losses = [] }) => losses) : [];
  }

  /** The marks of the tables and columns that the successor is to drop, as they did. */
  get dropped(): Set<string> {
    if (!this.areSquashed || this.isRepeated) return new Set();
    const marksOf = ({ items }: SchemaState): string[] => items.flatMap(({ marks }) => marks);
    const surviving = new Set(marksOf(this.last));
    return new Set(marksOf(this.first).filter((mark) => !surviving.has(mark)));
  }

  /** Tells `state` what they knew and the model does not say, such as renames by command. Gives the steps that it has applied. */
  carryOver(state: SchemaState, roles: readonly string[]): Step[] {
    const { entries, areSquashed, isRepeated, first, last } = this;
    const roleSteps = roleStepsOf(entries)
      .map((renames) => renames.filter(({ to }) => areSquashed || roles.includes(to)))
      .flatMap((renames): Step[] => (renames.length > 0 ? [{ kind: 'renameRoles', renames }] : []));
    const steps = isRepeated ? entries.flatMap((entry) => entry.steps) : roleSteps;
    if (!isRepeated) learnRenames(state, first, last, areSquashed);
    if (!isRepeated && areSquashed) learnRemovals(state, first, last);
    for (const step of steps) state.apply(step);
    if (areSquashed) followParents(state, this.old);
    return steps;
  }
}

export function roleStepsOf(entries: HistoryEntry[]): RoleRename[][] {
  return entries.flatMap(({ steps }) => steps.flatMap((step) => (step.kind === 'renameRoles' ? [step.renames] : [])));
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
