import { ExitCode } from '../support/errors.js';
import type { Invocation } from './command.js';
import { Questions } from './questions.js';
import type { Change } from './regeneration/generation.js';
import { regenerate } from './regeneration/regenerate.js';
import type { Flags, FlagsOf, Usage } from './usage.js';

/** What a generator does before the cartridges run, under `ivif` and under Yeoman. Without a change, they do not run. */
export type Steps<F extends Flags = Flags> = (invocation: Invocation<F>) => Promise<Change | undefined>;

export type Asking<F extends Flags = Flags> = Invocation<F> & { questions: Questions };

/** The two halves of a generator: what it asks, and what it makes of the answers. */
export interface Phases<Context, Answers, Result> {
  prompting(context: Context): Promise<Answers> | Answers;
  writing(context: Context, answers: Answers): Promise<Result> | Result;
}

/** The usage gives the flags their types. */
export function defineSteps<U extends Usage, Answers>(
  _usage: U,
  phases: Phases<Asking<FlagsOf<U>>, Answers, Change | undefined>,
): Steps<FlagsOf<U>> {
  return async (invocation) => {
    const context = { ...invocation, questions: new Questions(invocation) };
    return phases.writing(context, await phases.prompting(context));
  };
}

/** Runs a generator without Yeoman. */
export async function runSteps<F extends Flags>(steps: Steps<F>, invocation: Invocation<F>): Promise<ExitCode> {
  const change = await steps(invocation);
  return change ? regenerate(change.project, invocation, change.edits, change) : ExitCode.done;
}
