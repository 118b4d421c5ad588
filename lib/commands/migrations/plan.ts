import type { Model } from '../../model/model.js';
import { compareVersions, planMigration } from '../../schema/history.js';
import type { Migration } from '../../schema/steps.js';
import { ExitCode, UserError } from '../../support/errors.js';
import { STATE, type Write } from '../../workspace/disk.js';
import { historyWrite, readSchemaHistory } from '../../workspace/schema-history.js';
import type { Invocation } from '../command.js';
import { Questions } from '../questions.js';

export interface SchemaWork {
  migration?: Migration;
  writes: Write[];
  losses: string[];
  notes: string[];
}

/** The migration that takes the project's database to what the model needs. */
export function planSchema(root: string, model: Model, { flags }: Invocation): SchemaWork {
  if (!model.settings.migrations) return { writes: [], losses: [], notes: [] };
  const { entries, versions, unrecorded } = readSchemaHistory(root);
  if (unrecorded.length > 0 && entries.length > 0) {
    throw new UserError(
      `The migration V${unrecorded[0] ?? ''} has no record in ${STATE.schema}. Restore the record from version control, or delete the migration if no database has run it.`,
      ExitCode.conflicts,
    );
  }
  const { migration, losses, notes } = planMigration(entries, versions, model.schema, flags.dropUnused === true);
  if (unrecorded.length === 0) return { migration, writes: migration ? [historyWrite(migration)] : [], losses, notes };

  // The snapshot is lost. The migrations must not be written again, so the model is taken to be what they have built.
  const [first = '1', ...later] = unrecorded.toSorted(compareVersions);
  return {
    writes: [
      historyWrite({ version: first, steps: migration?.steps ?? [] }),
      ...later.map((version) => historyWrite({ version, steps: [] })),
    ],
    losses: [],
    notes: [
      `${STATE.schema} was missing, and has been rebuilt from the model. If the model changed since the last migration, that change has no migration: restore ${STATE.folder} from version control instead.`,
    ],
  };
}

/** Losing data takes a yes of its own: neither `--yes` nor `--force` gives it. */
export async function confirmLosses(losses: string[], invocation: Invocation): Promise<void> {
  const { flags, err } = invocation;
  if (losses.length === 0) return;
  err(['This change of the model can lose data:', ...losses.map((loss) => `  ${loss}`)].join('\n'));
  if (flags.allowDataLoss) return;
  const message = 'Write the migration all the same?';
  if (!(await new Questions(invocation).confirm({ name: 'allowDataLoss', message, default: false })))
    throw new UserError('Nothing was written. To accept the loss, give --allow-data-loss.');
}
