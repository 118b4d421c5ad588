import type { OutputFile } from '../cartridges/cartridge.js';
import { UserError } from '../support/errors.js';
import { readIfPresent, STATE, staysInside, type Write, writeOver } from './disk.js';
import { formatManifest, type Manifest, type ManifestEntry, readManifest } from './manifest.js';
import { mergeFile } from './merge.js';
import { comparable, fingerprint, toBytes } from './text.js';

export type Outcome = 'created' | 'updated' | 'merged' | 'moved' | 'replaced' | 'removed' | 'kept' | 'orphaned';

export interface Conflict {
  file: OutputFile;
  mine: Buffer;
  /** What "take the generator's" gives. In a user's file, only the conflicting lines are taken. */
  theirs: string;
  /** Both sides between markers; only a user's file has a base to merge from. */
  marked?: string;
}

/** A file of the user's that is to have another name, and what that does to its text. */
export interface Move {
  from: string;
  to: string;
  rewrite: (text: string) => string;
}

export type Resolution = 'mine' | 'theirs' | 'markers';

/** All that a generation would do to a project. Making it changes nothing. */
export class Plan {
  readonly outcomes = new Map<string, Outcome>();
  readonly conflicts: Conflict[] = [];
  private readonly changes: Write[] = [];
  private readonly moves: Map<string, Move>;
  private readonly previous: Manifest;
  private readonly next: Manifest = new Map();

  constructor(
    private readonly root: string,
    files: OutputFile[],
    /** Choices to keep an edit are not honoured. */
    private readonly forced: boolean,
    moves: Move[] = [],
    /** Files from before the generator that make way for its own, each with the path where it is kept. */
    private readonly setAside = new Map<string, string>(),
  ) {
    this.previous = readManifest(root);
    const paths = new Set(files.map(({ path }) => path));
    this.moves = new Map(moves.filter(({ from }) => !paths.has(from)).map((move) => [move.to, move]));
    for (const [path, keptAt] of setAside) {
      const present = readIfPresent(root, path);
      this.changes.push(writeOver(keptAt, undefined, present));
      if (!paths.has(path)) this.changes.push(writeOver(path, present, undefined));
    }
    for (const file of files) this.add(file);
    for (const [path, entry] of this.previous)
      if (!this.next.has(path) && staysInside(root, path)) this.retire(path, entry);
  }

  /** Complete once every conflict is resolved. */
  get writes(): Write[] {
    const manifest = readIfPresent(this.root, STATE.manifest);
    const text = comparable(formatManifest(this.next));
    return manifest && comparable(manifest) === text
      ? this.changes
      : [...this.changes, writeOver(STATE.manifest, manifest, toBytes(text, manifest))];
  }

  resolve({ file, mine, theirs, marked }: Conflict, resolution: Resolution): void {
    const entry = this.next.get(file.path);
    if (resolution === 'mine') {
      if (entry?.owner === 'generator') entry.kept = keptMark(comparable(mine), theirs);
      this.outcomes.set(file.path, 'kept');
      return;
    }
    const backup = `${STATE.backups}/${file.path}.${fingerprint(comparable(mine)).slice(0, 8)}.bak`;
    this.changes.push(writeOver(backup, readIfPresent(this.root, backup), mine));
    this.write(
      file.path,
      mine,
      resolution === 'markers' ? (marked ?? theirs) : theirs,
      resolution === 'markers' ? 'merged' : 'replaced',
    );
  }

  private add(file: OutputFile): void {
    const { path, owner } = file;
    const present = readIfPresent(this.root, path);
    const text = comparable(file.content);
    if (owner !== 'history') this.next.set(path, { owner, hashes: [fingerprint(text)] });
    if (owner === 'user') this.addUserFile(file, present, text);
    else if (!present || this.setAside.has(path)) this.write(path, present, text, 'created');
    else if (owner === 'generator') this.updateGenerated(file, present, text);
  }

  private updateGenerated(file: OutputFile, present: Buffer, text: string): void {
    const mine = comparable(present);
    if (mine === text) return;
    const entry = this.previous.get(file.path);
    const conflict = { file, mine: present, theirs: text };
    if (entry?.hashes.includes(fingerprint(mine))) this.write(file.path, present, text, 'updated');
    else if (entry?.kept === keptMark(mine, text) && !this.forced) this.resolve(conflict, 'mine');
    else this.conflicts.push(conflict);
  }

  private addUserFile(file: OutputFile, present: Buffer | undefined, text: string): void {
    const { path } = file;
    const storedBase = readIfPresent(this.root, basePath(path));
    const base = storedBase && comparable(storedBase);
    if (base !== text) this.changes.push(writeOver(basePath(path), storedBase, toBytes(text)));

    if (this.setAside.has(path)) return this.write(path, present, text, 'created');
    if (!present) {
      if (this.move(file, text)) return;
      // What the user deleted stays deleted, unless the generated code cannot do without it.
      const isWanted = file.needed === true || !this.previous.has(path);
      if (isWanted && !file.unless?.some((other) => readIfPresent(this.root, other)))
        this.write(path, undefined, text, 'created');
      return;
    }
    const mine = comparable(present);
    if (mine === text || base === text) return;
    if (mine === base || this.previous.get(path)?.hashes.includes(fingerprint(mine)))
      return this.write(path, present, text, 'updated');
    // With no base, or one that git has marked up, nothing tells the user's lines from the generator's.
    if (base === undefined || /^<{7} /m.test(base)) return void this.outcomes.set(path, 'kept');
    const { isClean, marked, theirs } = mergeFile(path, mine, base, text);
    if (!isClean) this.conflicts.push({ file, mine: present, theirs, marked });
    else if (marked !== mine) this.write(path, present, marked, 'merged');
  }

  /** False unless the file had another name, under which the user edited it. */
  private move(file: OutputFile, text: string): boolean {
    const { from = '', rewrite } = this.moves.get(file.path) ?? {};
    const entry = this.previous.get(from);
    const present = entry && readIfPresent(this.root, from);
    if (!rewrite || !present || entry.hashes.includes(fingerprint(comparable(present)))) return false;
    const base = readIfPresent(this.root, basePath(from));
    const mine = rewrite(comparable(present));
    // What else the model has changed meanwhile is merged in, where that is clean.
    const merge = base && mergeFile(file.path, mine, rewrite(comparable(base)), text);
    this.previous.delete(from);
    this.changes.push(
      writeOver(file.path, undefined, toBytes(merge?.isClean ? merge.marked : mine, present)),
      writeOver(from, present, undefined),
    );
    if (base) this.changes.push(writeOver(basePath(from), base, undefined));
    this.outcomes.set(file.path, 'moved');
    return true;
  }

  private retire(path: string, { hashes }: ManifestEntry): void {
    const [present, base] = [readIfPresent(this.root, path), readIfPresent(this.root, basePath(path))];
    if (base) this.changes.push(writeOver(basePath(path), base, undefined));
    if (!present) return;
    const isUntouched = hashes.includes(fingerprint(comparable(present)));
    if (isUntouched) this.changes.push(writeOver(path, present, undefined));
    this.outcomes.set(path, isUntouched ? 'removed' : 'orphaned');
  }

  private write(path: string, present: Buffer | undefined, text: string, outcome: Outcome): void {
    if (!staysInside(this.root, path)) throw new UserError(`${path} lies outside the project, so it is not written.`);
    this.changes.push(writeOver(path, present, toBytes(text, present)));
    this.outcomes.set(path, outcome);
  }
}

/** The suffix keeps editors and build tools from taking a base for a source file. */
function basePath(path: string): string {
  return `${STATE.bases}/${path}.base`;
}

function keptMark(mine: string, theirs: string): string {
  return `${fingerprint(mine)} ${fingerprint(theirs)}`;
}
