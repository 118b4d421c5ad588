import { FOLDERS } from '../cartridges/cartridge.js';
import { javaPath } from '../cartridges/java/java-file.js';
import type { KnownEntity } from '../schema/known-classes.js';
import { getOrAdd, isDefined, unique } from '../support/collections.js';
import { backupOf } from './backups.js';
import { readIfPresent, STATE, type Write, writeOver } from './disk.js';
import { generatedIn, joinVersions } from './merging/branches.js';
import { linesOf, sidesOf } from './merging/markers.js';
import type { GitHistory, GitMerge } from './state/git-history.js';
import { withClassNames } from './state/renamed-classes.js';
import { comparable, fingerprint, toBytes } from './text.js';

export interface Classes {
  /** The entities whose names the user's classes should have. */
  entities: KnownEntity[];
  /** The qualified names that the classes of an entity would have under a name. Without an entity, those of any. */
  namesOf: (entity: string | undefined, name: string) => string[];
  /** What the generator writes at a path. */
  scaffoldOf: (path: string) => string | undefined;
}

export interface Sorting {
  writes: Write[];
  notes: string[];
}

/** An entity by its name before the branches parted, on each branch, and now. It need not be in all. */
export interface Career {
  then: (string | undefined)[];
  now?: string;
}

/** One class of an entity. */
interface UserClass {
  career: Career;
  /** Its path and text in each of the three commits, as in `career.then`. */
  versions: { path?: string; text?: string }[];
  /** Where it belongs. */
  home: string;
  /** Every path that it has had, and its home. */
  paths: string[];
}

/** A line of one class that is in the file at `path`, which is another's. */
interface Stray {
  owner: UserClass;
  path: string;
  line: string;
}

/** Merges the classes of one git merge anew, by entity, if git has put code into the wrong one. */
export class Remerge {
  private readonly all: UserClass[];
  private readonly present = new Map<string, Buffer | undefined>();
  private pairings?: Map<string, string>[];
  /** For each of the three commits, from the qualified names of its classes to today's. */
  private readonly renames = [0, 1, 2].map(() => new Map<string, string>());

  constructor(
    private readonly root: string,
    private readonly git: GitHistory,
    private readonly merge: GitMerge,
    private readonly classes: Classes,
    careers: Career[],
  ) {
    const all = careers.flatMap((career) => this.classesOf(career, careers));
    const files = [merge.base, ...merge.sides].flatMap((commit, index) =>
      all.flatMap(({ versions: { [index]: version } }) =>
        version?.path ? [{ commit, path: version.path, version }] : [],
      ),
    );
    const texts = git.textsAt(files);
    for (const [index, { version }] of files.entries()) version.text = texts[index];
    this.all = all.filter(({ versions }) => versions.some(({ text }) => text !== undefined));
  }

  run(): Sorting {
    const strays = this.all.flatMap((each) => this.strayOf(each) ?? []);
    const involved = new Set(strays.map(({ owner }) => owner));
    const paths = new Set(strays.map(({ path }) => path));
    // Every class that has had one of the paths is merged anew, and brings its other paths.
    for (const path of paths)
      for (const each of this.all.filter((other) => involved.has(other) || other.paths.includes(path))) {
        involved.add(each);
        for (const other of each.paths) paths.add(other);
      }
    if (!this.isAsGitLeft([...paths], [...involved]))
      return {
        writes: [],
        notes: strays.map(
          ({ owner, path, line }) =>
            `A git merge has put code into ${path} that belongs in ${owner.home}, since entities were renamed meanwhile. The classes have been edited since, so move it yourself. It begins: ${Buffer.from(line, 'latin1').toString()}`,
        ),
      };

    // The class of a removed entity stays only if the merge has kept some of it.
    const merged = new Set([...paths].flatMap((path) => this.linesAt(path)));
    const wanted = [...involved].filter(
      (each) => each.career.now !== undefined || this.ownLinesOf(each).some((line) => merged.has(line)),
    );
    const texts = new Map(wanted.map((each) => [each.home, this.joined(each)]));
    const writes = [...paths].flatMap((path) => {
      const [bytes, text] = [this.bytesAt(path), texts.get(path)];
      if (text === (bytes && comparable(bytes))) return [];
      return [
        ...(bytes ? [backupOf(this.root, path, bytes)] : []),
        writeOver(path, bytes, text && toBytes(text, bytes)),
      ];
    });
    const notes = strays.map(
      ({ owner, path }) =>
        `A git merge had put code into ${path} that was written for another entity. It is now in ${owner.home}.`,
    );
    const marks = strays.map((stray) => writeOver(markOf(stray), undefined, `${stray.path} > ${stray.owner.home}\n`));
    return { writes: [...writes, ...marks], notes };
  }

  private classesOf(career: Career, careers: Career[]): UserClass[] {
    const { then, now } = career;
    const last = then.findLast(isDefined) ?? '';
    const isShared = careers.some((other) => other !== career && [...other.then, other.now].includes(last));
    const homes = this.classes.namesOf(now, now ?? (isShared ? `Former${last}` : last));
    const names = then.map((name) => (name === undefined ? [] : this.classes.namesOf(now, name)));
    return homes.map((home, kind) => {
      const versions = names.map(({ [kind]: name }, index) => {
        if (name !== undefined && name !== home) this.renames[index]?.set(name, home);
        return { path: name && javaPath(FOLDERS.java, name) };
      });
      const path = javaPath(FOLDERS.java, home);
      return { career, versions, home: path, paths: unique([path, ...versions.flatMap((each) => each.path ?? [])]) };
    });
  }

  private strayOf(owner: UserClass): Stray | undefined {
    const atHome = new Set(this.linesAt(owner.home));
    const lacking = this.ownLinesOf(owner).filter((line) => !atHome.has(line) && !this.isWrittenIn(owner, line));
    const elsewhere = unique(this.all.flatMap((other) => (other === owner ? [] : other.paths)));
    return (lacking.length > 0 ? elsewhere : [])
      .flatMap((path) => this.linesAt(path).flatMap((line) => (lacking.includes(line) ? [{ owner, path, line }] : [])))
      .find((stray) => !this.bytesAt(markOf(stray)) && this.isGitsDoing(stray));
  }

  /** The lines that the class has on either branch, and no other class has had. */
  private ownLinesOf(owner: UserClass): string[] {
    const linesIn = (versions: UserClass['versions']): string[] => versions.flatMap(({ text }) => codeLines(text));
    const foreign = new Set(this.all.flatMap((other) => (other === owner ? [] : linesIn(other.versions))));
    return linesIn(owner.versions.slice(1)).filter((line) => !foreign.has(line));
  }

  /** Git follows a file's name, or takes another file for its renamed self. Anywhere else, people have put the line. */
  private isGitsDoing({ owner: { versions }, path }: Stray): boolean {
    if (versions.some((version) => version.path === path)) return true;
    const { base, sides } = this.merge;
    this.pairings ??= sides.map((side) => this.git.renamesBetween(base, side));
    return this.pairings.some((renames) => renames.get(versions[0]?.path ?? '') === path);
  }

  /** Whether the generator wrote the line, or it is at home with today's names. */
  private isWrittenIn({ home }: UserClass, line: string): boolean {
    const known = [...this.linesAt(home), ...codeLines(this.classes.scaffoldOf(home))];
    return this.renames.some((renames) => known.includes(withClassNames(line, renames, () => true)));
  }

  /** People may have resolved conflicts by choosing lines, but have written none, and changed nothing afterwards. */
  private isAsGitLeft(paths: string[], involved: UserClass[]): boolean {
    const known = new Set(involved.flatMap(({ versions }) => versions.flatMap(({ text }) => codeLines(text))));
    const { result } = this.merge;
    const merged = result === undefined ? undefined : this.git.textsAt(paths.map((path) => ({ commit: result, path })));
    return paths.every((path, index) => {
      const bytes = this.bytesAt(path);
      return (
        this.linesAt(path).every((line) => known.has(line)) &&
        (!merged || merged[index] === (bytes && comparable(bytes)))
      );
    });
  }

  private joined({ home, versions }: UserClass): string | undefined {
    const isGenerated = generatedIn([this.classes.scaffoldOf(home) ?? '']);
    const [base, ...sides] = this.renames.map((renames, index) => {
      const text = versions[index]?.text;
      return text && withClassNames(text, renames, isGenerated);
    });
    const texts = sides.filter(isDefined);
    return texts.length > 0 ? joinVersions(texts, base, isGenerated) : undefined;
  }

  private bytesAt(path: string): Buffer | undefined {
    return getOrAdd(this.present, path, () => readIfPresent(this.root, path));
  }

  private linesAt(path: string): string[] {
    const bytes = this.bytesAt(path);
    return bytes ? sidesOf(comparable(bytes)).flatMap(codeLines) : [];
  }
}

/** Records that code has been moved out of a file once, so that it stays there if people put it back. */
function markOf({ owner, path }: Stray): string {
  const sides = owner.versions.slice(1).map(({ text = '' }) => text);
  return `${STATE.sorted}/${fingerprint([path, ...sides].join('\0'))}`;
}

function codeLines(text: string | undefined): string[] {
  return linesOf(text ?? '')
    .map((line) => line.replace(/^[ \t]+|[ \t\n]+$/g, ''))
    .filter(Boolean);
}
