import type { Model } from '../../model/model.js';
import { Collision } from '../../schema/branches/collision.js';
import type { Guess } from '../../schema/guesses.js';
import { inOrder } from '../../schema/history.js';
import { type MigrationPlan, planMigrations } from '../../schema/plan.js';
import type { Replaced } from '../../schema/replaced.js';
import type { HistoryEntry } from '../../schema/steps.js';
import { ExitCode, UserError } from '../../support/errors.js';
import { readFromDisk, readIfPresent, STATE, type Write, writeOver } from '../../workspace/disk.js';
import { catchUpWrites, readUnsettled, unsettledWrites } from '../../workspace/local-migrations.js';
import { type Project, SETTINGS_FILE } from '../../workspace/project.js';
import { historyWrite, readSchemaHistory, recordPath, type SchemaHistory } from '../../workspace/schema-history.js';
import { isInGit } from '../../workspace/state/git-history.js';
import type { Flags } from '../usage.js';
import { deletedMigrations } from './deleted.js';
import { collisionError } from './messages.js';

export interface SchemaWork extends MigrationPlan {
  writes: Write[];
  /** The migrations that the project has afterwards. */
  history: HistoryEntry[];
}

const NO_WORK: SchemaWork = {
  migrations: [],
  catchUps: [],
  losses: [],
  drops: [],
  refusals: [],
  notes: [],
  guesses: [],
  renamedEntities: new Map(),
  renamingVersions: [],
  entities: () => [],
  writes: [],
  history: [],
};

/** The migrations that take the project's databases to what the model needs. `denied` are no renames, says the user. */
export function planSchema({ root, settings }: Project, model: Model, flags: Flags, denied: Guess[] = []): SchemaWork {
  if (!model.settings.migrations) return NO_WORK;
  const stored = readSchemaHistory(root);
  if (stored.unrecorded.length > 0) return rebuildHistory(root, stored, model);

  const deleted = deletedMigrations(root, stored, settings.database);
  const history = stored.entries.filter((entry) => !deleted.includes(entry));
  const unsettled = unsettledOn(root, history);
  const entries = inOrder([...deleted, ...(unsettled?.entries ?? [])]);
  const replaced = entries.length > 0 ? { entries, areSquashed: unsettled?.areSquashed ?? false } : undefined;
  const isNew = history.length === 0 && readFromDisk(root, SETTINGS_FILE) === undefined;
  let plan: MigrationPlan;
  try {
    plan = planMigrations({
      history,
      wanted: model.schema,
      // What comes with a new project, such as sample rows, is written for the schema that it starts with.
      otherVersions: isNew ? [] : [...stored.scripts.keys()],
      roles: model.roles,
      roleRenames: model.roleRenames,
      dropUnused: flags.dropUnused,
      hasBranches: !isNew && history.length === 0 && isInGit(root),
      replaced,
      isNewOption: (selection, name) => denied.some(({ owner, to }) => owner === selection && to === name),
    });
  } catch (error) {
    throw error instanceof Collision ? collisionError(error, history) : error;
  }
  const gone = deleted.filter(({ version }) => !plan.migrations.some((migration) => migration.version === version));
  return {
    ...plan,
    history: [...history, ...plan.migrations],
    notes: [
      ...gone.map(({ version }) => `The SQL of migration V${version} had been deleted, so it counts as undone.`),
      ...plan.notes,
    ],
    writes: [
      ...gone.map(({ version }) => writeOver(recordPath(version), readIfPresent(root, recordPath(version)), undefined)),
      ...plan.migrations.map((migration) => historyWrite(root, migration)),
      ...catchUpWrites(root, plan.catchUps),
      ...(unsettled ? unsettledWrites(root, undefined) : []),
    ],
  };
}

/** What was undone on another git branch waits until that is checked out again. */
export function unsettledOn(root: string, history: HistoryEntry[]): Replaced | undefined {
  const unsettled = readUnsettled(root);
  const versions = new Set(history.map(({ version }) => version));
  const entries = unsettled?.entries.filter(({ version }) => !versions.has(version)) ?? [];
  const isHere = (version: string): boolean =>
    versions.has(version) || entries.some((entry) => entry.version === version);
  return unsettled && entries.every(({ after = [] }) => after.every(isHere)) ? { ...unsettled, entries } : undefined;
}

/** The records are lost. The migrations must not be written again, so the model is taken to be what they have built. */
function rebuildHistory(root: string, { entries, scripts, unrecorded }: SchemaHistory, model: Model): SchemaWork {
  if (entries.length > 0)
    throw new UserError(
      `The migration V${unrecorded[0] ?? ''} has no record in ${STATE.schema}. Restore the record from version control, or delete the migration if no database has run it.`,
      ExitCode.conflicts,
    );
  const versions = inOrder(unrecorded.map((version) => ({ version }))).map(({ version }) => version);
  const steps = planMigrations({ history: [], wanted: model.schema }).migrations[0]?.steps ?? [];
  // The first format's files have no summary under their first line, and their tables are still to be corrected.
  const isFirstFormat = (scripts.get(versions.at(-1) ?? '') ?? []).some(({ path }) =>
    /^.*\r?\n\r?\n/.test(readIfPresent(root, path)?.toString() ?? ''),
  );
  return {
    ...NO_WORK,
    writes: versions.map((version, index) =>
      historyWrite(root, {
        version,
        after: isFirstFormat ? undefined : versions.slice(0, index).slice(-1),
        steps: index === 0 ? steps : [],
      }),
    ),
    notes: [
      `${STATE.schema} was missing, and has been rebuilt from the model. If the model changed since the last migration, that change has no migration: restore ${STATE.folder} from version control instead.`,
    ],
  };
}
