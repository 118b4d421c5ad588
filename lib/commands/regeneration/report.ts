import { FOLDERS } from '../../cartridges/cartridge.js';
import { checkModel } from '../../check/link.js';
import type { Diagnostic } from '../../diagnostics/diagnostics.js';
import { countOf, formatDiagnostic, summarize } from '../../diagnostics/format.js';
import { tokenizeJava } from '../../languages/java-tokens.js';
import type { Model } from '../../model/model.js';
import { groupBy } from '../../support/collections.js';
import { ExitCode, UserError } from '../../support/errors.js';
import { filesUnder, readIfPresent, STATE } from '../../workspace/disk.js';
import type { Outcome } from '../../workspace/plan.js';
import { modelFiles, type Project } from '../../workspace/project.js';
import type { Invocation } from '../command.js';

/** Beyond this many, the files of one outcome are counted instead of listed. */
const LISTED_FILES = 12;

const LEFT_TO_USER = new Map<Outcome, string>([
  [
    'orphaned',
    'The generator no longer writes these files. They have edits, so they stay; if one no longer compiles, move your code out and delete it:',
  ],
  ['unresolved', 'Your own lines conflict in these files. Resolve the markers, and generate again:'],
]);

export function printDiagnostics({ err }: Invocation, diagnostics: Diagnostic[]): void {
  for (const diagnostic of diagnostics) err(formatDiagnostic(diagnostic));
}

export function modelFaults(diagnostics: Diagnostic[]): UserError {
  return new UserError(`${summarize(diagnostics)}. Nothing was written.`, ExitCode.faults);
}

/** The model that an edit starts from. Its warnings are left for the generation that follows. */
export function currentModel(invocation: Invocation, { root, settings }: Project): Model {
  const { model, diagnostics } = checkModel(modelFiles(root), settings);
  if (model) return model;
  printDiagnostics(invocation, diagnostics);
  throw modelFaults(diagnostics);
}

export function printOutcomes({ out, err }: Invocation, outcomes: Map<string, Outcome>, listAll: boolean): void {
  const groups = groupBy(outcomes.keys(), (path) => outcomes.get(path));
  for (const [outcome = 'kept', paths] of groups) {
    if (LEFT_TO_USER.has(outcome)) continue;
    const isListed =
      listAll || paths.length <= LISTED_FILES || ['merged', 'moved', 'replaced', 'kept'].includes(outcome);
    for (const what of isListed ? paths : [countOf(paths.length, 'file')]) out(`  ${outcome.padEnd(8)} ${what}`);
  }
  if (groups.has('replaced')) out(`What was replaced is in ${STATE.backups}.`);
  else if (groups.has('mended') && !listAll) out(`The mended files are in ${STATE.backups} as git had left them.`);
  for (const [outcome, heading] of LEFT_TO_USER) {
    const paths = groups.get(outcome);
    if (paths) err([heading, ...paths.map((path) => `  ${path}`)].join('\n'));
  }
}

/** Names the user's Java files that use names which the model no longer has. */
export function printStaleCode({ err }: Invocation, root: string, names: string[]): void {
  const stale = (names.length > 0 ? filesUnder(root, FOLDERS.java) : []).filter(
    (path) =>
      path.endsWith('.java') &&
      tokenizeJava(readIfPresent(root, path)?.toString() ?? '').some(({ text }) => names.includes(text)),
  );
  if (stale.length > 0)
    err(['This code of yours still uses the old name:', ...stale.map((path) => `  ${path}`)].join('\n'));
}
