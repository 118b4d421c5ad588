import { checkModel } from '../../check/link.js';
import type { Model } from '../../model/model.js';
import type { Guess } from '../../schema/guesses.js';
import { modelFiles, type Project } from '../../workspace/project.js';
import type { Invocation } from '../command.js';
import { askWhetherRenamed } from '../migrations/consent.js';
import { refusalError, suggestionFor } from '../migrations/messages.js';
import { planSchema, type SchemaWork } from '../migrations/plan.js';
import type { EarlierCheck } from './earlier-check.js';
import { markRenames, type Rename } from './renames.js';
import { modelFaults, printDiagnostics } from './report.js';

/** Takes the place of the usual planning of migrations. */
export type Planning = (project: Project, model: Model) => Promise<SchemaWork>;

export interface CheckedModel {
  model: Model;
  schema: SchemaWork;
  /** Those of the command, and those that the user has confirmed. */
  renames: Rename[];
}

/** Checks the model and plans its migrations. Where one thing has gone and a like one has come, it asks, and starts again. */
export async function checkAndPlan(
  project: Project,
  stated: Rename[],
  invocation: Invocation,
  { planning, check }: { planning?: Planning; check?: EarlierCheck },
): Promise<CheckedModel> {
  const renames = [...stated];
  const [asked, denied] = [new Set<string>(), [] as Guess[]];
  const keyOf = ({ kind, owner, to }: Guess): string => `${kind} ${owner} ${to}`;
  for (;;) {
    // Marking changes the declarations, which later checks of the same files would share.
    const files = modelFiles(project.root).map((file) => (renames.length > 0 ? { ...file } : file));
    const { model, diagnostics } =
      (asked.size === 0 ? check?.resultFor(files, project) : undefined) ??
      checkModel(files, project.settings, (declarations) => markRenames(declarations, renames));
    if (asked.size === 0) printDiagnostics(invocation, diagnostics);
    if (!model) throw modelFaults(diagnostics);
    const schema = planning ? await planning(project, model) : planSchema(project, model, invocation.flags, denied);
    const guesses = schema.guesses.filter((guess) => !asked.has(keyOf(guess)));
    const [guess] = guesses;
    const isRenamed = guess && (await askWhetherRenamed(guess, invocation));
    if (guess && isRenamed !== undefined) {
      asked.add(keyOf(guess));
      (isRenamed ? renames : denied).push(guess);
      continue;
    }
    if (schema.refusals.length > 0) throw refusalError(schema.refusals, guesses);
    return { model, renames, schema: { ...schema, guesses, notes: [...schema.notes, ...guesses.map(suggestionFor)] } };
  }
}
