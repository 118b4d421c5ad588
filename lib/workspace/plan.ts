import { FOLDERS, type OutputFile } from '../cartridges/cartridge.js';
import { UserError } from '../support/errors.js';
import { backupOf } from './backups.js';
import { filesUnder, readIfPresent, staysInside, type Write, writeOver } from './disk.js';
import { HandEdits } from './hand-edits.js';
import { sameButLayout } from './merging/layout.js';
import { settingsUpgrade } from './project.js';
import { type Respelling, respelt } from './respelling.js';
import { versionWrites } from './state/generator-version.js';
import { keptMark, Ledger } from './state/ledger.js';
import type { Output } from './state/records.js';
import { RenamedClasses } from './state/renamed-classes.js';
import { comparable, fingerprint, toBytes } from './text.js';
import { isUnresolved, updated, UserFiles } from './user-file.js';

export type Outcome =
  'created' | 'updated' | 'merged' | 'mended' | 'moved' | 'replaced' | 'removed' | 'kept' | 'orphaned' | 'unresolved';

export interface Conflict {
  file: OutputFile;
  mine: Buffer;
  /** What "take the generator's" gives. In a user's file, only the conflicting lines are taken. */
  theirs: string;
  /** Both sides between markers; only a user's file has a base to merge from. */
  marked?: string;
}

export type Resolution = 'mine' | 'theirs' | 'markers';

interface PlanOptions {
  /** Choices to keep an edit are not honoured. */
  forced: boolean;
  /** The classes that get another name in this run, from old qualified name to new. */
  renamedClasses: Map<string, string>;
  passedClasses: Map<string, string>;
  /** Files from before the generator that make way for its own, each with the path where it is kept. */
  setAside: Map<string, string>;
  respellings: Respelling[];
}

const GENERATED_NOTICE = /^.{0,5}Generated from the model/m;

/** All that a generation would do to a project. Making it changes nothing. */
export class Plan {
  readonly outcomes = new Map<string, Outcome>();
  readonly conflicts: Conflict[] = [];
  private readonly changes: Write[] = [];
  private readonly outputs = new Map<string, Output>();
  /** The user's files whose code has gone into the class of their new name. */
  private readonly absorbed = new Set<string>();
  private readonly folders = new Map<string, boolean>();
  private readonly ledger: Ledger;
  private readonly edits: HandEdits;
  private readonly renamed: RenamedClasses;
  private readonly userFiles: UserFiles;

  constructor(
    private readonly root: string,
    files: OutputFile[],
    private readonly options: PlanOptions,
  ) {
    const { renamedClasses, passedClasses, setAside } = options;
    for (const { path, owner, content } of files)
      if (owner !== 'history') this.outputs.set(path, { path, owner, text: comparable(content) });
    this.ledger = new Ledger(root, [...this.outputs.values()]);
    const retired = [...this.ledger.entries.keys()].filter(
      (path) => !this.outputs.has(path) && staysInside(root, path),
    );
    this.edits = new HandEdits(this.ledger, retired);
    this.renamed = new RenamedClasses(root, renamedClasses, (path) => this.outputs.has(path), passedClasses);
    this.userFiles = new UserFiles(root, this.ledger, this.edits, this.renamed);

    for (const [path, keptAt] of setAside) {
      const present = readIfPresent(root, path);
      this.changes.push(writeOver(keptAt, undefined, present));
      if (!this.outputs.has(path)) this.changes.push(writeOver(path, present, undefined));
    }
    for (const file of files) this.add(file);
    for (const path of retired) if (!this.absorbed.has(path)) this.retire(path);
    for (const path of filesUnder(root, FOLDERS.generated))
      if (![this.outputs, this.ledger.entries, setAside].some((known) => known.has(path))) this.sweep(path);
  }

  /** Complete once every conflict is resolved. */
  get writes(): Write[] {
    return [
      ...this.changes,
      ...this.ledger.writes((path) => this.outcomes.has(path)),
      ...this.renamed.writes,
      ...versionWrites(this.root),
      ...settingsUpgrade(this.root),
    ];
  }

  resolve({ file, mine, theirs, marked }: Conflict, resolution: Resolution): void {
    const output = this.outputs.get(file.path);
    if (resolution === 'mine') {
      if (output?.owner === 'generator') output.kept = fingerprint(comparable(mine));
      this.outcomes.set(file.path, 'kept');
      return;
    }
    this.backUp(file.path, mine);
    if (resolution === 'markers') this.write(file.path, mine, marked ?? theirs, 'merged');
    else this.write(file.path, mine, theirs, 'replaced');
  }

  private add(file: OutputFile): void {
    const { path, owner } = file;
    const present = readIfPresent(this.root, path);
    const text = this.outputs.get(path)?.text ?? comparable(file.content);
    if (this.options.setAside.has(path) || (!present && owner !== 'user')) this.write(path, present, text, 'created');
    else if (owner === 'user') this.addUserFile(file, present, text);
    else if (owner === 'generator' && present) this.updateGenerated(file, present, text);
  }

  private updateGenerated(file: OutputFile, present: Buffer, text: string): void {
    const { path } = file;
    const mine = comparable(present);
    if (mine === text) return;
    const conflict = { file, mine: present, theirs: text };
    const isKept = this.ledger.entries.get(path)?.kept.includes(keptMark(fingerprint(mine), text));
    if (isKept && !this.options.forced) return this.resolve(conflict, 'mine');

    const origin = this.edits.originOf(path, mine, text);
    if (origin === 'edited') this.conflicts.push(conflict);
    else if (origin === 'merged') {
      // An edit that only moves the generator's lines about looks like a merge too.
      this.backUp(path, present);
      this.write(path, present, text, 'mended');
    } else if (origin === 'generated' || !sameButLayout(path, mine, text)) this.write(path, present, text, 'updated');
  }

  private addUserFile(file: OutputFile, present: Buffer | undefined, text: string): void {
    const { path } = file;
    const found = present && comparable(present);
    const { text: mine, bases, absorbed } = this.userFiles.read(path, present, text);
    if (mine === undefined) {
      // What the user deleted stays deleted, unless the generated code cannot do without it.
      const isWanted = file.needed === true || !this.ledger.entries.has(path);
      if (isWanted && !file.unless?.some((other) => readIfPresent(this.root, other)))
        this.write(path, undefined, text, 'created');
      return;
    }

    // Where the generator's lines in a class get a new class name, the user's lines there must get it too.
    const follows = path.endsWith('.java') && bases.some((base) => base !== text && this.renamed.isUsedBy(path, base));
    const respell = (code: string): string =>
      respelt(path, follows ? this.renamed.rewrite(code, () => false) : code, this.options.respellings);
    const merge = isUnresolved(mine) ? undefined : updated(path, respell(mine), bases.map(respell), text);
    const isRearranged = mine !== found;
    if (merge && !merge.isClean && !isRearranged && present)
      return void this.conflicts.push({ file, mine: present, theirs: merge.theirs, marked: merge.marked });
    const result = merge?.isClean ? merge.marked : mine;
    for (const { path: former, bytes } of absorbed) {
      if (present) this.backUp(former, bytes);
      this.changes.push(writeOver(former, bytes, undefined));
      this.absorbed.add(former);
    }
    if (present && isRearranged) this.backUp(path, present);
    if (result !== found) {
      const merged = result === text ? 'updated' : 'merged';
      this.write(path, present, result, isRearranged ? 'mended' : merged, present ?? absorbed[0]?.bytes);
    }
    if (absorbed.length > 0) this.outcomes.set(path, 'moved');
    if (isUnresolved(mine)) {
      this.outcomes.set(path, 'unresolved');
      if (bases.length > 0) this.ledger.holdBack(path, bases);
    } else if (!merge && !isRearranged) this.outcomes.set(path, 'kept');
  }

  private retire(path: string): void {
    const present = readIfPresent(this.root, path);
    if (present && !this.removeIfUnedited(path, present)) this.outcomes.set(path, 'orphaned');
  }

  /** A git merge can leave a generated file whose record the other branch has deleted. */
  private sweep(path: string): void {
    const present = path.includes('/.') || !staysInside(this.root, path) ? undefined : readIfPresent(this.root, path);
    if (present && !this.removeIfUnedited(path, present) && GENERATED_NOTICE.test(comparable(present)))
      this.outcomes.set(path, 'orphaned');
  }

  private removeIfUnedited(path: string, present: Buffer): boolean {
    const text = comparable(present);
    if (this.ledger.entries.get(path)?.owner === 'user') {
      if (!this.edits.isScaffold(path, text)) return false;
    } else {
      const origin = this.edits.originOf(path, text);
      if (origin === 'edited') return false;
      if (origin === 'merged') this.backUp(path, present);
    }
    this.changes.push(writeOver(path, present, undefined));
    this.outcomes.set(path, 'removed');
    return true;
  }

  private backUp(path: string, content: Buffer): void {
    this.changes.push(backupOf(this.root, path, content));
  }

  /** The file gets the line ends of `model`. */
  private write(path: string, present: Buffer | undefined, text: string, outcome: Outcome, model = present): void {
    if (!staysInside(this.root, path, this.folders))
      throw new UserError(`${path} lies outside the project, so it is not written.`);
    this.changes.push(writeOver(path, present, toBytes(text, model)));
    this.outcomes.set(path, outcome);
  }
}
