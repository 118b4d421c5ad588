import { isDefined, unique } from '../support/collections.js';
import { readIfPresent } from './disk.js';
import type { HandEdits } from './hand-edits.js';
import { generatedIn, joinVersions, mergedCleanly, withoutGeneratorsConflicts } from './merging/branches.js';
import { sameButLayout } from './merging/layout.js';
import { readMarkers, sidesOf } from './merging/markers.js';
import { type Merge, mergeFile } from './merging/merge.js';
import type { Ledger } from './state/ledger.js';
import type { RenamedClasses } from './state/renamed-classes.js';
import { comparable } from './text.js';

/** What the user has written for one file, with today's class names. */
export interface UsersText {
  /** Absent if there is no file. It has markers only where people's own lines conflict. */
  text?: string;
  /** The generator's versions that it grew from. */
  bases: string[];
  /** The files under a former name whose code is now in `text`. */
  absorbed: { path: string; bytes: Buffer }[];
}

/** Files of rules, to which the generator's can be added whatever else they hold. */
const ADDITIVE = /^\.git(attributes|ignore)$/;
/** Once npm has written it, npm keeps it: a merge of its lines could give versions that do not fit together. */
const NPM_LOCK = 'package-lock.json';

export class UserFiles {
  constructor(
    private readonly root: string,
    private readonly ledger: Ledger,
    private readonly edits: HandEdits,
    private readonly renamed: RenamedClasses,
  ) {}

  /** Gathers the user's code from the file, from both sides of git's markers in it, and from its former names. */
  read(path: string, present: Buffer | undefined, wanted: string): UsersText {
    const own = this.basesOf(path);
    const text = present && comparable(present);
    const former = this.renamed.formerPathsOf(path);
    if (former.length === 0 && !text?.includes('<<<<<<<')) return { text, bases: own, absorbed: [] };

    const inOwn = generatedIn([...own, wanted]);
    // A stub that only the old class has is the generator's too, though its string names that class.
    const rewrite = (code: string): string =>
      this.renamed.rewrite(code, (line) => inOwn(line) || line.endsWith(' is not written yet.");'));
    const absorbed = former.map((each) => this.strayAt(each)).filter(isDefined);
    const formerBases = former.flatMap((each) => this.basesOf(each)).map(rewrite);
    const bases = unique([...own, ...(text !== undefined || absorbed.length > 0 ? formerBases : [])]);
    const isGenerated = generatedIn([...bases, wanted]);
    const found = [text, ...absorbed.map(({ bytes }) => comparable(bytes))].filter(isDefined).flatMap(sidesOf);
    const versions = former.length > 0 ? found.map(rewrite) : found;
    if (absorbed.length === 0 && versions.every((version, index) => version === found[index]))
      return { text: text && this.mended(path, text, isGenerated), bases, absorbed };

    const ancestors = versions.length > 1 ? [path, ...former].map((each) => this.ledger.git.ancestorOf(each)) : [];
    const ancestor = ancestors.find(isDefined);
    return { text: joinVersions(versions, ancestor && rewrite(ancestor), isGenerated), bases, absorbed };
  }

  /** Without the conflicts that the generator or a formatter has caused. */
  private mended(path: string, text: string, isGenerated: (piece: string) => boolean): string {
    const rest = withoutGeneratorsConflicts(path, text, isGenerated);
    const marked = readMarkers(rest);
    return (marked && mergedCleanly(path, marked.ours, this.ledger.git.ancestorOf(path), marked.theirs)) ?? rest;
  }

  private basesOf(path: string): string[] {
    return this.ledger.entries.get(path)?.texts ?? [];
  }

  /** An edited class under a former name. One that the user has since written from scratch is none of ours. */
  private strayAt(path: string): { path: string; bytes: Buffer } | undefined {
    const bytes = readIfPresent(this.root, path);
    if (!bytes) return undefined;
    const code = comparable(bytes);
    const isStray = this.ledger.entries.has(path)
      ? !this.edits.isScaffold(path, code)
      : this.renamed.isUsedBy(path, code);
    return isStray ? { path, bytes } : undefined;
  }
}

/**
 * Brings the generator's new text into the user's. After a git merge there is a base from each branch, and each may
 * lack something. With no base, nothing tells the user's lines from the generator's, and there is no merge.
 */
export function updated(path: string, mine: string, bases: string[], wanted: string): Merge | undefined {
  const clean = (text: string): Merge => ({ isClean: true, marked: text, theirs: text });
  if (mine === wanted || (bases.length === 1 && bases[0] === wanted)) return clean(mine);
  if (bases.includes(mine)) return clean(wanted);
  if (path === NPM_LOCK || sameButLayout(path, mine, wanted)) return clean(mine);
  if (bases.length === 0) return ADDITIVE.test(path) ? clean(withLinesOf(wanted, mine)) : undefined;

  let [text, conflict, isMerged] = [mine, undefined as Merge | undefined, false];
  for (const base of bases) {
    const merge = base === wanted ? clean(text) : mergeFile(path, text, base, wanted);
    if (merge.isClean) [text, isMerged] = [merge.marked, true];
    else conflict ??= merge;
  }
  if (isMerged) return clean(text);
  return bases.some((base) => sameButLayout(path, mine, base)) ? clean(wanted) : conflict;
}

export function isUnresolved(text: string): boolean {
  return readMarkers(text) !== undefined;
}

function withLinesOf(wanted: string, mine: string): string {
  const present = new Set(mine.split('\n'));
  const missing = wanted.split('\n').filter((line) => line && !present.has(line));
  return missing.length === 0 ? mine : `${mine.replace(/(?<=[^\n])$/, '\n')}${missing.join('\n')}\n`;
}
