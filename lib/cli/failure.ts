import { CommanderError } from 'commander';
import { errorCode, errorMessage, ExitCode, UserError } from '../support/errors.js';

/** The shell's code for a process that Ctrl-C ended. */
const INTERRUPTED = 130;

/** Tells the user, and gives the exit code. Only a bug of the generator shows a stack trace. */
export function reportFailure(error: unknown): number {
  const [code, message] = explain(error);
  // Commander has printed its own.
  if (!(error instanceof CommanderError)) process.stderr.write(`${message}\n`);
  return code;
}

export function isInterruption(error: unknown): error is Error {
  return error instanceof Error && error.name === 'ExitPromptError';
}

export function explain(error: unknown): [code: number, message: string] {
  if (error instanceof CommanderError) return [error.exitCode === 0 ? ExitCode.done : ExitCode.usage, error.message];
  if (error instanceof UserError) return [error.exitCode, error.message];
  if (isInterruption(error)) return [INTERRUPTED, 'Cancelled. Nothing was written.'];
  if (/^E[A-Z]+$/.test(errorCode(error) ?? '')) return [ExitCode.faults, errorMessage(error)];
  return [
    ExitCode.faults,
    `This is a bug in generator-ivif, not a fault of yours:\n${error instanceof Error ? (error.stack ?? '') : String(error)}`,
  ];
}
