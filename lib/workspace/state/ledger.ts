import { getOrAdd, groupBy, unique } from '../../support/collections.js';
import { compareText } from '../../support/names.js';
import { filesUnder, readIfPresent, STATE, type Write, writeOver } from '../disk.js';
import { listedFiles, manifestWrites, readBases, readManifest } from '../manifest.js';
import { sidesOf } from '../merging/markers.js';
import { comparable, fingerprint } from '../text.js';
import { GitHistory } from './git-history.js';
import { formatRecord, type Output, parseRecord, recordPath, recordPrefix, subjectOf } from './records.js';

/** What the generator last wrote to a file. After a git merge there is a version from each branch. */
export interface Entry {
  owner: Output['owner'];
  texts: string[];
  /** Format 1 has only the fingerprints of generated files. */
  hashes: string[];
  /** The edits that the user chose to keep, as `keptMark` gives them. */
  kept: string[];
}

export function keptMark(edited: string, text: string): string {
  return `${edited} ${fingerprint(text)}`;
}

/** What `.ivif` remembers of earlier generations, and the writes that make it remember this one. */
export class Ledger {
  readonly entries = new Map<string, Entry>();
  readonly git: GitHistory;
  private readonly records = new Map<string, { bytes: Buffer; outputs: Output[] }>();
  private readonly subjects: Map<string, Output[]>;
  private readonly paths = new Map<string, string>();
  private pastManifests?: ReturnType<typeof listedFiles>;

  constructor(
    private readonly root: string,
    outputs: Output[] = [],
  ) {
    this.git = new GitHistory(root);
    this.subjects = groupBy(
      outputs.toSorted((a, b) => compareText(a.path, b.path)),
      subjectOf,
    );
    for (const [subject, group] of this.subjects) this.paths.set(subject, recordPath(subject, group));
    // A record with the name that it would get now need not be unpacked.
    const current = new Map([...this.subjects].map(([subject, group]) => [this.paths.get(subject), group]));
    for (const path of filesUnder(root, STATE.output)) {
      const bytes = readIfPresent(root, path) ?? Buffer.alloc(0);
      const recorded = current.get(path)?.map((output) => ({ ...output })) ?? parseRecord(bytes.toString());
      this.records.set(path, { bytes, outputs: recorded });
      for (const output of recorded) this.remember(output);
    }
    for (const { path, owner, hash, kept } of readManifest(root)) {
      const entry = this.entryOf(path, owner);
      entry.hashes.push(hash);
      if (kept) entry.kept.push(kept);
    }
    for (const [path, base] of readBases(root))
      for (const text of sidesOf(comparable(base))) this.remember({ path, owner: 'user', text });
  }

  /** What the generator wrote to a generated file at earlier times, as far as git has it. */
  pastTextsOf(path: string): string[] {
    const recorded = this.git
      .textsOf(`${recordPrefix(subjectOf({ path, owner: 'generator' }))}*`)
      .flatMap(parseRecord)
      .flatMap((output) => (output.path === path ? output.text : []));
    this.pastManifests ??= this.git.textsOf(STATE.manifest).flatMap(listedFiles);
    const hashes = new Set([
      ...(this.entries.get(path)?.hashes ?? []),
      ...this.pastManifests.flatMap((listed) => (listed.path === path ? listed.hash : [])),
    ]);
    const committed = hashes.size > 0 ? this.git.textsOf(`:(literal)${path}`) : [];
    return unique([...recorded, ...committed.filter((text) => hashes.has(fingerprint(text)))]);
  }

  /** Remembers these texts of a user's file in place of the new one, which has not been merged into it yet. */
  holdBack(path: string, texts: string[]): void {
    this.subjects.set(
      path,
      texts.map((text) => ({ path, owner: 'user', text })),
    );
    this.paths.delete(path);
  }

  /** `isChanged` tells the files that this generation does something with. */
  writes(isChanged: (path: string) => boolean): Write[] {
    const obsolete = new Map(this.records);
    const byPrefix = groupBy(this.records.keys(), (path) => path.slice(0, path.lastIndexOf('-') + 1));
    const writes: Write[] = [];
    for (const [subject, outputs] of this.subjects) {
      const present = byPrefix.get(recordPrefix(subject)) ?? [];
      if (present.length > 1 && this.saySame(present, outputs, isChanged)) {
        for (const path of present) obsolete.delete(path);
        continue;
      }
      const path = (outputs.every(({ kept }) => !kept) && this.paths.get(subject)) || recordPath(subject, outputs);
      const bytes = this.records.get(path)?.bytes;
      if (!bytes || bytes.includes('<<<<<<<')) writes.push(writeOver(path, bytes, formatRecord(path, outputs)));
      obsolete.delete(path);
    }
    return [
      ...writes,
      ...[...obsolete].map(([path, { bytes }]) => writeOver(path, bytes, undefined)),
      ...manifestWrites(this.root),
    ];
  }

  /** Whether the records of two branches will do as they are, so that a clean merge leaves nothing to commit. */
  private saySame(records: string[], outputs: Output[], isChanged: (path: string) => boolean): boolean {
    const recorded = records.flatMap((path) => this.records.get(path)?.outputs ?? []);
    return (
      !recorded.some(({ path, owner }) => owner === 'user' || isChanged(path)) &&
      outputs.every(({ path, text }) => this.entries.get(path)?.texts.includes(text))
    );
  }

  private remember({ path, owner, text, kept }: Output): void {
    const entry = this.entryOf(path, owner);
    if (!entry.texts.includes(text)) entry.texts.push(text);
    if (kept) entry.kept.push(keptMark(kept, text));
  }

  private entryOf(path: string, owner: Output['owner']): Entry {
    return getOrAdd(this.entries, path, () => ({ owner, texts: [], hashes: [], kept: [] }));
  }
}
