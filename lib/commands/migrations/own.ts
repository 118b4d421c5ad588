import { migrationPath, migrationsCartridge } from '../../cartridges/migrations/cartridge.js';
import { History } from '../../schema/history.js';
import { nextVersion } from '../../schema/plan.js';
import type { Migration } from '../../schema/steps.js';
import { type ExitCode, UserError } from '../../support/errors.js';
import { snakeCase } from '../../support/names.js';
import { type Write, writeOver } from '../../workspace/disk.js';
import type { Project } from '../../workspace/project.js';
import { historyWrite, readSchemaHistory } from '../../workspace/schema-history.js';
import type { Invocation } from '../command.js';
import { Questions } from '../questions.js';
import { regenerate } from '../regeneration/regenerate.js';
import { currentModel } from '../regeneration/report.js';
import type { FlagsOf } from '../usage.js';
import { planSchema } from './plan.js';
import type { MIGRATION_USAGE } from './usage.js';

const LONGEST_NAME = 100;

/** Starts a migration of the user's, after all that exist and before any that the generator writes later. */
export async function startOwn(
  project: Project,
  invocation: Invocation<FlagsOf<typeof MIGRATION_USAGE>>,
): Promise<ExitCode> {
  const { root } = project;
  const { args, flags, out } = invocation;
  const name = await new Questions(invocation).text({
    name: 'name',
    flag: 'NAME',
    message: 'What the migration does, for its file name',
    given: args[1],
    fault: (answer) =>
      snakeCase(answer) === '' ? 'has no letter or digit' : answer.length > LONGEST_NAME ? 'is too long' : undefined,
  });
  const description = snakeCase(name);
  const model = currentModel(invocation, project);
  if (!model.settings.migrations)
    throw new UserError('The model turns migrations off, so the application would not run it.');
  const work = planSchema(project, model, flags);
  const change = work.migrations.find(({ purpose }) => purpose === undefined);

  let edits: Write[];
  if (flags.draft) {
    if (!change) throw new UserError('The model has no change that needs a migration, so there is nothing to draft.');
    const draft: Migration = {
      ...change,
      purpose: 'own',
      description,
      losses: [...work.refusals, ...(change.losses ?? [])],
    };
    const migrations = work.migrations.map((migration) => (migration === change ? draft : migration));
    const files = migrationsCartridge.generate({ model, project: project.settings, migrations });
    edits = [
      ...work.writes,
      historyWrite(root, draft),
      ...files.map(({ path, content }) => writeOver(path, undefined, content)),
    ];
  } else {
    if (work.migrations.length > 0)
      throw new UserError(
        'The model has a change that no migration has yet. Run "ivif generate" first, so that yours comes after it.',
      );
    const { entries, scripts } = readSchemaHistory(root);
    const after = new History(entries).heads.map(({ version }) => version);
    const version = nextVersion([...scripts.keys(), ...after], [after, description]);
    const text =
      '-- This migration is yours. It runs once on every database, so do not change it after one has run it.\n';
    edits = [
      writeOver(migrationPath('common', { version, description }), undefined, text),
      historyWrite(root, { version, after, purpose: 'own', steps: [] }),
    ];
  }
  const afterwards = (): void =>
    out(
      flags.draft
        ? ['Complete the SQL before a database runs it. Mind this:', ...work.refusals, ...work.losses].join('\n  ')
        : 'Write your SQL into it.',
    );
  return regenerate(project, invocation, [...new Map(edits.map((edit) => [edit.path, edit])).values()], { afterwards });
}
