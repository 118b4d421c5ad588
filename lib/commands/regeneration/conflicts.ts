import { countOf } from '../../diagnostics/format.js';
import { ExitCode, UserError } from '../../support/errors.js';
import type { Conflict, Plan, Resolution } from '../../workspace/plan.js';
import type { Staging } from '../../workspace/staging.js';
import { comparable } from '../../workspace/text.js';
import type { Invocation } from '../command.js';
import { unifiedDiff } from './preview.js';
import { Questions } from '../questions.js';

export function describeConflict({ file }: Conflict): string {
  if (file.owner === 'user') return `${file.path}: you and the generator changed the same lines`;
  return `${file.path}: this generated file was edited by hand${file.editInstead ? `; the edit belongs in ${file.editInstead}` : ''}`;
}

/**
 * Keeps what a composing generator did to a generated file, as if the user had answered "keep mine", unless the
 * cartridges have something new for that file. Returns the other conflicts.
 */
export function keepComposedEdits(plan: Plan, staging: Staging): Conflict[] {
  return plan.conflicts.filter((conflict) => {
    const unchanged = staging.withoutOthers(conflict.file.path);
    const isComposed = unchanged !== undefined && comparable(unchanged) === conflict.theirs;
    if (isComposed) plan.resolve(conflict, 'mine');
    return !isComposed;
  });
}

/** Settles these conflicts of a plan, or throws. Nothing is overwritten unasked. */
export async function resolveConflicts(plan: Plan, conflicts: Conflict[], invocation: Invocation): Promise<void> {
  const questions = new Questions(invocation);
  let forAll: Resolution | undefined = invocation.flags.force ? 'theirs' : undefined;
  if (conflicts.length > 0 && !forAll && !questions.canAsk) {
    const advice =
      "Nothing was written. Run it at a terminal to choose, or with --force to take the generator's and keep a backup.";
    throw new UserError(
      [
        `${countOf(conflicts.length, 'conflict')}:`,
        ...conflicts.map((conflict) => `  ${describeConflict(conflict)}`),
        advice,
      ].join('\n'),
      ExitCode.conflicts,
    );
  }
  for (const [index, conflict] of conflicts.entries()) {
    const resolution: Resolution = forAll ?? (await ask(conflict, questions, invocation));
    plan.resolve(conflict, resolution);
    const left = conflicts.length - index - 1;
    if (forAll || left === 0 || resolution === 'markers') continue;
    if (
      await questions.confirm({
        name: 'sameForAll',
        message: `Do the same for the other ${countOf(left, 'conflict')}?`,
        default: false,
      })
    )
      forAll = resolution;
  }
}

async function ask(conflict: Conflict, questions: Questions, { out, isScripted }: Invocation): Promise<Resolution> {
  out(describeConflict(conflict));
  const choices = [
    { name: 'Show the difference', value: 'diff' as const },
    { name: 'Keep mine', value: 'mine' as const },
    { name: "Take the generator's (mine is backed up)", value: 'theirs' as const },
    ...(conflict.marked ? [{ name: 'Merge, with conflict markers', value: 'markers' as const }] : []),
    { name: 'Abort, and write nothing', value: 'abort' as const },
  ];
  for (let isShown = false; ; isShown = true) {
    const answer = await questions.choose({ name: 'conflict', message: 'What should happen to this file?', choices });
    // A program that asked for the difference would ask for it for ever.
    if (answer === 'abort' || (answer === 'diff' && isShown && isScripted))
      throw new UserError('Aborted. Nothing was written.', ExitCode.conflicts);
    if (answer !== 'diff') return answer;
    const patch = await unifiedDiff(['mine', comparable(conflict.mine)], ['generator', conflict.theirs]);
    out(Buffer.from(patch, 'latin1').toString());
  }
}
