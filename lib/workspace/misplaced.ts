// Git merges by file name and by likeness. Where entities swap names, or several get new ones, it can take the code that
// one branch wrote for an entity into the class of another. The schema's history tells which entity each class was for.
import { FOLDERS } from '../cartridges/cartridge.js';
import { javaPath } from '../cartridges/java/java-file.js';
import { isSameThing } from '../schema/heritage.js';
import { History } from '../schema/history.js';
import { type KnownEntity, knownEntities } from '../schema/known-classes.js';
import { getOrAdd, isDefined, unique } from '../support/collections.js';
import { UserError } from '../support/errors.js';
import { backupOf } from './backups.js';
import { readIfPresent, type Write, writeOver } from './disk.js';
import { generatedIn, joinVersions } from './merging/branches.js';
import { linesOf, sidesOf } from './merging/markers.js';
import { committedEntries, recordPath } from './schema-history.js';
import { GitHistory, type GitMerge } from './state/git-history.js';
import { withClassNames } from './state/renamed-classes.js';
import { comparable, toBytes } from './text.js';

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
interface Career {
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

/**
 * Merges the user's classes anew, entity by entity, if a recent git merge has put code into the wrong one. `renaming` are
 * the migrations that may have renamed an entity: only a merge that brought one can have done that.
 */
export function sortMisplaced(root: string, renaming: string[], classes: () => Classes): Sorting {
  const git = new GitHistory(root);
  const sorting: Sorting = { writes: [], notes: [] };
  for (const merge of renaming.length > 0 ? git.mergesThatBrought(renaming.map(recordPath)) : []) {
    const commits = [merge.base, ...merge.sides];
    const [today, past] = [classes(), entitiesAt(git, commits)];
    if (!past) continue;
    const { writes, notes } = new Remerge(root, git, merge, today, careersOf(past, today.entities)).run();
    // Each merge reads the files as they are on disk, so the next one waits for the next generation.
    if (writes.length > 0) return { writes, notes: [...sorting.notes, ...notes] };
    sorting.notes.push(...notes);
  }
  return sorting;
}

/** Undefined if a commit's own history is unsettled, as when it is a merge that was never generated. */
function entitiesAt(git: GitHistory, commits: string[]): KnownEntity[][] | undefined {
  try {
    return committedEntries(git, commits).map((entries) => knownEntities(new History(entries).replay()));
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** Only the entities that have not had one name throughout. */
function careersOf(past: KnownEntity[][], present: KnownEntity[]): Career[] {
  const careers = new Map<string, Career>();
  const live = present.filter(({ retired }) => !retired);
  for (const [index, entities] of past.entries())
    for (const entity of entities) {
      // An edited class outlives its entity, until another takes the name.
      if (entity.retired && entities.some(({ name, retired }) => name === entity.name && !retired)) continue;
      const first = past[0]?.find((other) => isSameThing(other, entity));
      // A squash writes a branch's new entities anew, with new marks.
      const now =
        live.find((other) => isSameThing(other, entity)) ?? live.find(({ name }) => !first && name === entity.name);
      const career = getOrAdd(careers, now?.name ?? (first ?? entity).heritage.join(), () => ({
        then: [undefined, undefined, undefined],
        now: now?.name,
      }));
      career.then[index] ??= entity.name;
    }
  return [...careers.values()].filter(({ then, now }) => then.some((name) => name !== now));
}

class Remerge {
  private readonly all: UserClass[];
  private readonly present = new Map<string, Buffer | undefined>();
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

    const wanted = [...involved].filter(
      (each) => each.career.now !== undefined || strays.some(({ owner }) => owner === each),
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
    return { writes, notes };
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

  /** A line that only this class had, and that is now in the file of another instead. */
  private strayOf(owner: UserClass): { owner: UserClass; path: string; line: string } | undefined {
    const others = this.all.filter((other) => other !== owner);
    const foreign = new Set(others.flatMap(({ versions }) => versions.flatMap(({ text }) => codeLines(text))));
    const atHome = new Set(this.linesAt(owner.home));
    const lacking = [1, 2].flatMap((index) =>
      codeLines(owner.versions[index]?.text).filter(
        (line) => !foreign.has(line) && !atHome.has(line) && !this.isWrittenIn(owner, line),
      ),
    );
    for (const path of lacking.length > 0 ? unique(others.flatMap(({ paths }) => paths)) : []) {
      const line = path === owner.home ? undefined : this.linesAt(path).find((each) => lacking.includes(each));
      if (line !== undefined) return { owner, path, line };
    }
    return undefined;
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

function codeLines(text: string | undefined): string[] {
  return linesOf(text ?? '')
    .map((line) => line.replace(/^[ \t]+|[ \t\n]+$/g, ''))
    .filter(Boolean);
}
