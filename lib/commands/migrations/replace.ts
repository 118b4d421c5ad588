import { countOf } from '../../diagnostics/format.js';
import { tryMerge } from '../../schema/branches/merge.js';
import { History, inOrder } from '../../schema/history.js';
import type { HistoryEntry } from '../../schema/steps.js';
import { isDefined } from '../../support/collections.js';
import { ExitCode, UserError } from '../../support/errors.js';
import { commit } from '../../workspace/commit.js';
import { readIfPresent, readingThrough, STATE, type Write, writeOver } from '../../workspace/disk.js';
import { unsettledWrites } from '../../workspace/local-migrations.js';
import { exclusively } from '../../workspace/lock.js';
import type { Project } from '../../workspace/project.js';
import { recordPath } from '../../workspace/schema-history.js';
import { Staging } from '../../workspace/staging.js';
import type { Invocation } from '../command.js';
import { regenerate } from '../regeneration/regenerate.js';
import { currentModel } from '../regeneration/report.js';
import { type Listed, listMigrations } from './listing.js';
import { branchStarts } from './messages.js';
import { planSchema, unsettledOn } from './plan.js';

/** Replaces the newest migrations by one that leads straight to the model. */
export function squash(project: Project, invocation: Invocation): Promise<ExitCode> | ExitCode {
  const { args, out } = invocation;
  const all = listMigrations(project.root);
  const model = currentModel(invocation, project);
  if (!model.settings.migrations) throw new UserError('The model turns migrations off, so none can be written.');
  const barrier = all.findLast((each) => each.isCommitted || !isPlain(each));
  const chosen = args[1] === undefined ? all.slice(barrier ? all.indexOf(barrier) + 1 : 0) : startingAt(args[1], all);
  if (args[1] === undefined && barrier && !barrier.isCommitted)
    out(
      `V${barrier.version} is ${barrier.isOwn ? 'yours' : 'needed as it is'}, so it stays, with the migrations before it.`,
    );
  const isOne = (): boolean => {
    const { migrations, refusals } = planSchema(project, model, invocation.flags);
    return migrations.length + refusals.length === 0;
  };
  if (chosen.length === 0 || (chosen.length === 1 && args[1] === undefined && isOne())) {
    out(
      chosen[0]
        ? `V${chosen[0].version} is the only migration to squash, so it stays.`
        : 'There is no migration to squash.',
    );
    return ExitCode.done;
  }
  const afterwards = (): void =>
    out(
      `Replaced ${countOf(chosen.length, 'migration')}. A database on this machine that ran them follows at its next start.`,
    );
  return regenerate(project, invocation, removal(project.root, chosen, all, true), { afterwards });
}

/** Takes the newest migration back. The model stays as it is. */
export async function undo(project: Project, invocation: Invocation): Promise<ExitCode> {
  const { root } = project;
  const { flags, out } = invocation;
  const all = listMigrations(root);
  const newest = all.at(-1);
  if (!newest) throw new UserError('The project has no migration to undo.');
  const title = `V${newest.version}`;
  if (newest.isCommitted)
    throw new UserError(
      `The newest migration, ${title}, is committed, so other databases may have run it. Change the model back instead: the next migration then takes the change back.`,
    );
  if (!newest.isOwn && !isPlain(newest))
    throw new UserError(`${title} does not come from a change of the model, and would only be written again.`);

  const edits = removal(root, [newest], all, false);
  const staging = new Staging(root);
  await staging.add(edits);
  const model = currentModel(invocation, project);
  const { migrations, refusals } = readingThrough(staging.overlay, () => planSchema(project, model, {}));
  const isStillWanted = migrations.length + refusals.length > 0;
  const afterwards = (): void => {
    out(
      `Undid migration ${title}.${newest.isOwn ? ` Your SQL is in ${STATE.backups}, and what it did to a database stays.` : ''}`,
    );
    if (isStillWanted)
      out('The model still has a change that needs a migration. Change it, or leave it, and run "ivif generate".');
  };
  if (!isStillWanted) return regenerate(project, invocation, edits, { afterwards });
  if (flags.dryRun) out(`${title} would be removed. Nothing was written.`);
  else await exclusively(root, () => Promise.resolve(commit(root, edits))).then(afterwards);
  return ExitCode.done;
}

/** Whether it is a change of the model, which the generator can write again. */
function isPlain({ entry }: Listed): boolean {
  return entry !== undefined && entry.purpose === undefined;
}

/** A migration, and those that build on it. */
function startingAt(written: string, all: Listed[]): Listed[] {
  const first = all.find(({ version }) => version === written.replace(/^V|__.*/gi, ''));
  if (!first) throw new UserError(`There is no migration ${written}. "ivif migration list" shows the versions.`);
  const history = new History(all.map(({ entry }) => entry).filter(isDefined));
  const chosen = all.filter(
    (each) => each === first || (each.entry && first.entry && history.lineage(each.entry).has(first.entry)),
  );
  if (first.entry && !history.unmerged.includes(first.entry) && !tryMerge(history))
    throw new UserError(
      `Both branches have V${first.version}, and what they do after it collides. Pass the first migration that only one of them has: ${branchStarts(history)}.`,
    );
  const fixed = chosen.find((each) => !isPlain(each));
  if (fixed)
    throw new UserError(
      `V${fixed.version} would have to be written anew too, but it is ${fixed.isOwn ? 'yours' : 'no change of the model'}. ` +
        `Move its files and ${recordPath(fixed.version)} out of the project first${fixed.isOwn ? ', and add its SQL again afterwards with "ivif migration new"' : ''}.`,
    );
  return chosen;
}

/** Deletes the migrations, and remembers them for the databases on this machine. */
function removal(root: string, chosen: Listed[], all: Listed[], areSquashed: boolean): Write[] {
  const recorded = all.map(({ entry }) => entry).filter(isDefined);
  const after = new History(recorded).heads.map(({ version }) => version);
  const entries = chosen.map(
    ({ entry, version }): HistoryEntry => entry ?? { version, after, purpose: 'own', steps: [] },
  );
  const earlier = unsettledOn(root, recorded);
  const paths = chosen.flatMap((each) => [...each.paths, recordPath(each.version)]);
  const backups = chosen.flatMap(({ isOwn, paths: own }) => (isOwn ? own : []));
  return [
    ...backups.map((path) => {
      const backup = `${STATE.backups}/${path}.bak`;
      return writeOver(backup, readIfPresent(root, backup), readIfPresent(root, path));
    }),
    ...paths.map((path) => writeOver(path, readIfPresent(root, path), undefined)).filter(({ replaces }) => replaces),
    ...unsettledWrites(root, {
      entries: inOrder([...entries, ...(earlier?.entries ?? [])]),
      areSquashed: areSquashed && !earlier,
    }),
  ];
}
