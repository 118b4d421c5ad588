import { migrationPath } from '../../cartridges/migrations/cartridge.js';
import { runCartridges } from '../../cartridges/registry.js';
import type { Model } from '../../model/model.js';
import { ExitCode } from '../../support/errors.js';
import { STATE, type Write } from '../../workspace/disk.js';
import { loadExtensions } from '../../workspace/extensions.js';
import { handOver } from '../../workspace/handover.js';
import { isLocal } from '../../workspace/local-migrations.js';
import { separateMispaired } from '../../workspace/mispaired.js';
import { sortMisplaced } from '../../workspace/misplaced.js';
import { type Outcome, Plan } from '../../workspace/plan.js';
import type { Project } from '../../workspace/project.js';
import type { Staging } from '../../workspace/staging.js';
import { translationWrites } from '../../writers/translations.js';
import type { Invocation } from '../command.js';
import { confirmLosses } from '../migrations/consent.js';
import { checkAndPlan, type Planning } from './checked-model.js';
import { describeConflict, keepComposedEdits, resolveConflicts } from './conflicts.js';
import type { EarlierCheck } from './earlier-check.js';
import { memberRenames } from './member-renames.js';
import { confirmModelChange, showModelChange } from './preview.js';
import { classRenames, formerJavaNames, passedClassNames, presentClasses, type Rename } from './renames.js';
import { printOutcomes, printStaleCode } from './report.js';

/** From this size on, a run takes seconds. */
const SLOW_ENTITIES = 200;

export const UP_TO_DATE = 'Everything is up to date.';

export interface Options {
  renames?: Rename[];
  /** Shows the edits, and asks before writing them. */
  preview?: boolean;
  /** Files that make way for the generator's, each with the path where it is kept. */
  setAside?: Map<string, string>;
  /** Tells what the edits mean for the model that results, before anything is written. */
  review?: (model: Model) => void;
  planning?: Planning;
  check?: EarlierCheck;
  /** Has the last word, once everything is written. */
  afterwards?: () => void;
}

/** What a command wants written, together with all that is generated from it. */
export interface Change extends Options {
  project: Project;
  /** Changes of the model, and of other files of the user's. */
  edits: Write[];
}

/** Tells what a generation did, once it is committed, and gives the exit code. */
export type Report = () => ExitCode;

/** Checks the model, runs the cartridges, and stages their files as merged. The edits are staged already. */
export async function stageGeneration(
  { project, edits, renames: stated = [], preview = false, setAside = new Map(), review, planning, check }: Change,
  invocation: Invocation,
  staging: Staging,
): Promise<Report> {
  const { root, settings } = project;
  const { flags, out, err } = invocation;
  const writes = !flags.dryRun && !flags.check;
  const { model, schema, renames } = await checkAndPlan(project, stated, invocation, { planning, check });
  const { migrations } = schema;
  if (model.entities.length >= SLOW_ENTITIES) err(`Generating ${model.entities.length} entities…`);
  const files = runCartridges(
    { model, project: settings, migration: migrations.at(-1), migrations, schemaHistory: schema.history },
    await loadExtensions(project),
  );
  const renamedClasses = classRenames(model, renames);
  const sorting = sortMisplaced(root, schema.renamingVersions, () => presentClasses(model, schema, files));
  await staging.add(sorting.writes);
  await staging.add(separateMispaired(root, renamedClasses, files));
  const passedClasses = passedClassNames(model, schema.renamedEntities);
  await staging.add(handOver(root, passedClasses, files));
  const plan = new Plan(root, files, {
    forced: flags.force === true,
    renamedClasses,
    passedClasses,
    setAside,
    respellings: memberRenames(model, renames),
  });
  const translations = translationWrites(root, model.languages);
  const conflicts = keepComposedEdits(plan, staging);
  if (preview || flags.dryRun) await showModelChange(root, edits, invocation);
  review?.(model);
  if (writes) {
    if (preview && edits.length > 0) await confirmModelChange(invocation);
    await confirmLosses(schema, invocation);
    await resolveConflicts(plan, conflicts, invocation);
    await staging.add([...schema.writes, ...translations, ...plan.writes]);
  } else {
    for (const loss of schema.losses) err(`  loses    ${loss}`);
    for (const dropped of schema.drops) err(`  drops    ${dropped}`);
    for (const conflict of conflicts) err(`  conflict ${describeConflict(conflict)}`);
  }

  return () => {
    printOutcomes(
      invocation,
      new Map(
        edits
          .filter(({ path }) => !isLocal(path) && !path.startsWith(`${STATE.folder}/`))
          .map((edit) => [edit.path, outcomeOf(edit)]),
      ),
      false,
    );
    printOutcomes(invocation, new Map(translations.map((write) => [write.path, outcomeOf(write)])), true);
    printOutcomes(invocation, plan.outcomes, !writes);
    if (writes) printStaleCode(invocation, root, formerJavaNames(model, renames));
    for (const note of [...sorting.notes, ...schema.notes]) err(note);
    const differs =
      [...plan.outcomes.values()].some((outcome) => outcome !== 'kept') ||
      edits.length + translations.length + sorting.writes.length + schema.writes.length + conflicts.length > 0;
    if (!differs) out(UP_TO_DATE);
    else if (!writes) out('Nothing was written.');
    else
      for (const migration of migrations.filter((each) => plan.outcomes.has(migrationPath(settings.database, each))))
        out(`Migration V${migration.version} runs at the next start.`);
    return flags.check && differs ? ExitCode.faults : ExitCode.done;
  };
}

function outcomeOf({ replaces, content }: Write): Outcome {
  return !content ? 'removed' : replaces ? 'updated' : 'created';
}
