import { runCartridges } from '../../cartridges/registry.js';
import { checkModel } from '../../check/link.js';
import { ExitCode } from '../../support/errors.js';
import { commit } from '../../workspace/commit.js';
import type { Write } from '../../workspace/disk.js';
import { loadExtensions } from '../../workspace/extensions.js';
import { exclusively } from '../../workspace/lock.js';
import { type Outcome, Plan } from '../../workspace/plan.js';
import { modelFiles, type Project } from '../../workspace/project.js';
import type { Invocation } from '../command.js';
import { describeConflict, resolveConflicts } from './conflicts.js';
import { confirmLosses, planSchema } from '../migrations/plan.js';
import { confirmModelChange, showModelChange } from './preview.js';
import { formerJavaNames, markRenames, movesOf, type Rename } from './renames.js';
import { modelFaults, printDiagnostics, printOutcomes, printStaleCode } from './report.js';

/** From this size on, a run takes seconds. */
const SLOW_ENTITIES = 200;

interface Options {
  renames?: Rename[];
  /** Shows the edits, and asks before writing them. */
  preview?: boolean;
  /** Files that make way for the generator's, each with the path where it is kept. */
  setAside?: Map<string, string>;
}

/**
 * Checks the model, generates the project from it, and writes the result. `edits` are changes of the model and other
 * files of the user's: they are written together with the result, or not at all.
 */
export function regenerate(
  project: Project,
  invocation: Invocation,
  edits: Write[] = [],
  options: Options = {},
): Promise<ExitCode> {
  const { dryRun, check } = invocation.flags;
  const work = (): Promise<ExitCode> => generate(project, invocation, edits, options, !dryRun && !check);
  return dryRun || check ? work() : exclusively(project.root, work);
}

async function generate(
  project: Project,
  invocation: Invocation,
  edits: Write[],
  { renames = [], preview = false, setAside }: Options,
  writes: boolean,
): Promise<ExitCode> {
  const { root, settings } = project;
  const { flags, out, err } = invocation;
  const { model, diagnostics } = checkModel(modelFiles(root, edits), settings, (declarations) =>
    markRenames(declarations, renames),
  );
  printDiagnostics(invocation, diagnostics);
  if (!model) throw modelFaults(diagnostics);

  if (model.entities.length >= SLOW_ENTITIES) err(`Generating ${model.entities.length} entities…`);
  const schema = planSchema(root, model, invocation);
  const plan = new Plan(
    root,
    runCartridges({ model, project: settings, migration: schema.migration }, await loadExtensions(project, edits)),
    flags.force === true,
    movesOf(model, renames),
    setAside,
  );
  if (preview || flags.dryRun) await showModelChange(root, edits, invocation);
  if (writes) {
    if (preview && edits.length > 0) await confirmModelChange(invocation);
    await confirmLosses(schema.losses, invocation);
    await resolveConflicts(plan, invocation);
    await commit(root, [...edits, ...schema.writes, ...plan.writes]);
  } else {
    for (const loss of schema.losses) err(`  loses    ${loss}`);
    for (const conflict of plan.conflicts) err(`  conflict ${describeConflict(conflict)}`);
  }

  printOutcomes(
    invocation,
    new Map(
      edits.map(({ path, replaces, content }): [string, Outcome] => [
        path,
        !content ? 'removed' : replaces ? 'updated' : 'created',
      ]),
    ),
    false,
  );
  printOutcomes(invocation, plan.outcomes, !writes);
  if (writes) printStaleCode(invocation, root, formerJavaNames(model, renames));
  for (const note of schema.notes) err(note);
  const differs =
    [...plan.outcomes.values()].some((outcome) => outcome !== 'kept') ||
    edits.length + schema.writes.length + plan.conflicts.length > 0;
  if (!differs) out('Everything is up to date.');
  else if (!writes) out('Nothing was written.');
  else if (schema.migration && [...plan.outcomes.keys()].some((path) => path.endsWith('.sql')))
    out(`Migration V${schema.migration.version} runs at the next start.`);
  return flags.check && differs ? ExitCode.faults : ExitCode.done;
}
