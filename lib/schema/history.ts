import type { Schema } from '../model/schema.js';
import { unquoted } from '../model/sql-names.js';
import { unique } from '../support/collections.js';
import { ExitCode, UserError } from '../support/errors.js';
import { sha256, snakeCase } from '../support/names.js';
import { diffSchema, type SchemaChange } from './diff.js';
import { MissingTable, SchemaState } from './replay.js';
import type { Migration, Step } from './steps.js';

/**
 * The schema snapshot: the steps of each migration, one file each. Files are only added, so two git branches never
 * conflict over it, and replaying both gives the merged database.
 */
export interface HistoryEntry {
  version: string;
  steps: Step[];
}

export interface MigrationPlan extends Omit<SchemaChange, 'steps'> {
  migration?: Migration;
}

export function compareVersions(a: string, b: string): number {
  const [first = [], second = []] = [a, b].map((version) => version.split(/[._]/).map(Number));
  const at = first.findIndex((part, index) => part !== (second[index] ?? 0));
  return at < 0 ? first.length - second.length : (first[at] ?? 0) - (second[at] ?? 0);
}

/** `otherVersions` are those of all migration files, hand-written ones too, which the new one must come after. */
export function planMigration(
  history: HistoryEntry[],
  otherVersions: string[],
  wanted: Schema,
  dropUnused: boolean,
): MigrationPlan {
  const state = replay(history);
  const { steps, losses, notes } = diffSchema(state, wanted, dropUnused);
  if (steps.length === 0) return { losses, notes };
  const latest = Math.max(
    0,
    ...[...history.map(({ version }) => version), ...otherVersions].map((version) => Number.parseInt(version, 10)),
  );
  // Two branches count alike, so the steps themselves tell their migrations apart.
  const fingerprint = 100_000 + (Number.parseInt(sha256(JSON.stringify(steps)).slice(0, 10), 16) % 900_000);
  const version = latest === 0 ? '1' : `${latest + 1}.${fingerprint}`;
  return {
    migration: {
      version,
      description: history.length === 0 ? 'create_schema' : describe(steps),
      steps,
      result: state.schema,
    },
    losses,
    notes,
  };
}

function replay(history: HistoryEntry[]): SchemaState {
  const state = new SchemaState();
  for (const { version, steps } of history.toSorted((a, b) => compareVersions(a.version, b.version))) {
    try {
      for (const step of steps) state.apply(step);
    } catch (error) {
      if (!(error instanceof MissingTable)) throw error;
      throw new UserError(
        `Migration ${version} changes the table ${error.message}, which an earlier one renamed or dropped, as happens when git branches meet.\n` +
          `Of the two, delete the one that no database has run yet (its V… files and its file in .ivif/schema), and generate again.`,
        ExitCode.conflicts,
      );
    }
  }
  return state;
}

function describe(steps: Step[]): string {
  const structural = steps.filter(({ kind }) => /Table|Column/.test(kind));
  const [first] = structural;
  const tables = unique(
    (first ? structural : steps).flatMap((step) =>
      'table' in step ? [snakeCase(unquoted(step.table)).replace(/[^a-z0-9_]/g, '')] : [],
    ),
  );
  const verb = structural.every(({ kind }) => kind === 'createTable') && first ? 'create' : 'change';
  return [verb, ...(tables.length > 0 ? tables.slice(0, 2) : ['keys']), ...(tables.length > 2 ? ['and_more'] : [])]
    .join('_')
    .slice(0, 80);
}
