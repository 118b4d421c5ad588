import { getOrAdd, isDefined } from '../support/collections.js';
import { ExitCode, UserError } from '../support/errors.js';
import { sha256 } from '../support/names.js';
import { MissingTable, SchemaState } from './state.js';
import type { HistoryEntry } from './steps.js';

export function compareVersions(a: string, b: string): number {
  const [first = [], second = []] = [a, b].map((version) => version.split(/[._]/).map(Number));
  const at = first.findIndex((part, index) => part !== (second[index] ?? 0));
  return at < 0 ? first.length - second.length : (first[at] ?? 0) - (second[at] ?? 0);
}

export function inOrder<T extends { version: string }>(entries: readonly T[]): T[] {
  return entries.toSorted((a, b) => compareVersions(a.version, b.version));
}

/** Six digits. Two branches count alike, so what their migrations say tells them apart. */
export function fingerprintOf(content: unknown): number {
  return 100_001 + (Number.parseInt(sha256(JSON.stringify(content)).slice(0, 10), 16) % 899_999);
}

/** The migrations of a project in Flyway's order, and which of them each one's author had. */
export class History {
  readonly entries: HistoryEntry[];
  private readonly parents = new Map<HistoryEntry, HistoryEntry[]>();
  private readonly lineages = new Map<HistoryEntry, Set<HistoryEntry>>();

  constructor(entries: readonly HistoryEntry[]) {
    this.entries = inOrder(entries);
    const byVersion = new Map(entries.map((entry) => [entry.version, entry]));
    // The first format's migrations are taken to follow one another.
    let previous: HistoryEntry | undefined;
    for (const entry of this.entries) {
      this.parents.set(entry, (entry.after?.map((version) => byVersion.get(version)) ?? [previous]).filter(isDefined));
      if (!entry.after) previous = entry;
    }
  }

  /** Those that no other follows. There are several after a merge. */
  get heads(): HistoryEntry[] {
    const followed = new Set([...this.parents.values()].flat());
    return this.entries.filter((entry) => !followed.has(entry));
  }

  /** Those that only some of the branches have. */
  get unmerged(): HistoryEntry[] {
    const { heads } = this;
    return heads.length < 2 ? [] : this.entries.filter((entry) => heads.some((head) => !this.lineage(head).has(entry)));
  }

  /** The migration and all that its author had. */
  lineage(entry: HistoryEntry): Set<HistoryEntry> {
    return getOrAdd(this.lineages, entry, () => {
      const found = new Set([entry]);
      for (const each of found) for (const parent of this.parents.get(each) ?? []) found.add(parent);
      return found;
    });
  }

  /** Whether they were written on two branches, neither knowing the other. */
  areConcurrent(a: HistoryEntry, b: HistoryEntry): boolean {
    return !this.lineage(a).has(b) && !this.lineage(b).has(a);
  }

  with(...entries: HistoryEntry[]): History {
    return new History([...this.entries, ...entries]);
  }

  only(keeps: (entry: HistoryEntry) => boolean): History {
    return new History(this.entries.filter(keeps));
  }

  /** What the authors of these migrations had, once they had written them. */
  upTo(newest: HistoryEntry[]): History {
    return this.only((entry) => newest.some((last) => this.lineage(last).has(entry)));
  }

  /** A new database, once it has run them all. */
  replay(): SchemaState {
    const state = new SchemaState();
    for (const entry of this.entries) {
      try {
        state.run(entry);
      } catch (error) {
        if (!(error instanceof MissingTable)) throw error;
        throw new UserError(
          `Migration V${entry.version} changes the table ${error.message}, which an earlier one renamed or dropped, as happens when git branches meet.\n` +
            `Of the two, delete the one that no database has run yet (its V… files and its file in .ivif/schema), and generate again.`,
          ExitCode.conflicts,
        );
      }
    }
    return state;
  }
}
