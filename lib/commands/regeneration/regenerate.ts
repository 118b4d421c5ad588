import { ExitCode } from '../../support/errors.js';
import { readingThrough, type Write } from '../../workspace/disk.js';
import { exclusively } from '../../workspace/lock.js';
import { openProject, type Project } from '../../workspace/project.js';
import { isSame, Staging } from '../../workspace/staging.js';
import type { Invocation } from '../command.js';
import { type Change, type Options, type Report, stageGeneration, UP_TO_DATE } from './generation.js';

/**
 * Checks the model, generates the project from it, and writes the result. `edits` are changes of the model and other
 * files of the user's: they are written together with the result, or not at all.
 */
export async function regenerate(
  project: Project,
  invocation: Invocation,
  edits: Write[] = [],
  options: Options = {},
): Promise<ExitCode> {
  const regeneration = new Regeneration(new Staging(project.root));
  try {
    await regeneration.propose({ ...options, project, edits }, invocation);
    return await regeneration.commit();
  } finally {
    await regeneration.close();
  }
}

/**
 * The way of a project's changes from memory to disk, in the steps between which Yeoman lets other generators work.
 * Several of our generators in one run share it, and so make one migration and one commit.
 */
export class Regeneration {
  private invocation?: Invocation;
  private readonly changes: Change[] = [];
  /** How many of the changes have been generated from. */
  private generated = 0;
  /** What was staged after the last generation. */
  private staged?: Map<string, Buffer | undefined>;
  private readonly reports: Report[] = [];
  private unlock?: () => Promise<void>;

  constructor(private readonly staging: Staging) {}

  /** Stages the edits of a command. Its flags hold for the whole regeneration. */
  async propose(change: Change, invocation: Invocation): Promise<void> {
    const given = Object.entries(invocation.flags).filter(([, value]) => value);
    this.invocation = { ...invocation, flags: { ...this.invocation?.flags, ...Object.fromEntries(given) } };
    this.changes.push(change);
    await this.staging.add(change.edits);
  }

  /** Stages what the cartridges make, unless nothing has changed since they last ran. */
  async generate(): Promise<void> {
    const [last, { invocation, staging }] = [this.changes.at(-1), this];
    await staging.restoreState();
    if (!last || !invocation || this.isCurrent()) return;
    if (this.writes) this.unlock ??= await lock(staging.root, invocation.err);
    const changes = this.changes.slice(this.generated);
    const report = await readingThrough(staging.overlay, () =>
      stageGeneration(
        combine(openProject(staging.root) ?? last.project, changes),
        this.staged ? asFollowUp(invocation) : invocation,
        staging,
      ),
    );
    this.reports.push(report);
    [this.generated, this.staged] = [this.changes.length, staging.contents()];
  }

  /** Catches up with what other generators have staged since, and writes it all. */
  async commit(): Promise<ExitCode> {
    await this.generate();
    if (this.writes) this.staging.commit();
    const codes = this.reports.map((report) => report());
    for (const { afterwards } of this.writes ? this.changes : []) afterwards?.();
    return codes.find((code) => code !== ExitCode.done) ?? ExitCode.done;
  }

  /** Drops whatever is not committed, and lets other runs at the project. */
  async close(): Promise<void> {
    const { unlock } = this;
    this.unlock = undefined;
    this.staging.discard();
    await unlock?.();
  }

  private get writes(): boolean {
    return !this.invocation?.flags.dryRun && !this.invocation?.flags.check;
  }

  private isCurrent(): boolean {
    const { staged } = this;
    if (!staged || this.generated < this.changes.length) return false;
    const now = this.staging.contents();
    return (
      now.size === staged.size && [...now].every(([path, bytes]) => staged.has(path) && isSame(bytes, staged.get(path)))
    );
  }
}

function combine(project: Project, changes: Change[]): Change {
  const edits = new Map<string, Write>();
  for (const edit of changes.flatMap((change) => change.edits))
    edits.set(edit.path, { ...edit, replaces: (edits.get(edit.path) ?? edit).replaces });
  return {
    project,
    edits: [...edits.values()],
    renames: changes.flatMap(({ renames = [] }) => renames),
    preview: changes.some(({ preview }) => preview),
    setAside: new Map(changes.flatMap(({ setAside = [] }) => [...setAside])),
    planning: changes.findLast(({ planning }) => planning)?.planning,
    check: changes.at(-1)?.check,
    review: (model) => changes.forEach(({ review }) => review?.(model)),
  };
}

/** A further generation in the same run has no need to say that it found nothing to do. */
function asFollowUp(invocation: Invocation): Invocation {
  return { ...invocation, out: (text) => void (text === UP_TO_DATE || invocation.out(text)) };
}

/** Holds the project's lock until the function that it gives is called. */
function lock(root: string, say: (text: string) => void): Promise<() => Promise<void>> {
  return new Promise((resolve, reject) => {
    const held: Promise<void> = exclusively(
      root,
      () =>
        new Promise<void>((release) =>
          resolve(() => {
            release();
            return held;
          }),
        ),
      say,
    );
    held.catch(reject);
  });
}
