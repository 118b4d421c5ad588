import { type Command as Parser, CommanderError } from 'commander';
import type { Flags, Prompter } from '../commands/command.js';
import { errorCode, errorMessage, ExitCode, UserError } from '../support/errors.js';
import type { CommandSpec } from './command-spec.js';

/** The shell's code for a process that Ctrl-C ended. */
const INTERRUPTED = 130;

export function hasTerminal(): boolean {
  return process.stdin.isTTY && process.stdout.isTTY;
}

/** Teaches a parser one command. `usage` is how the user starts it. */
export function describeCommand(parser: Parser, spec: CommandSpec, usage: string): Parser {
  parser.description(spec.summary).exitOverride();
  for (const argument of spec.arguments ?? []) parser.argument(...argument);
  for (const [flags, description] of spec.options) {
    if (!flags.endsWith('…')) parser.option(flags, description);
    else
      parser.option(flags.slice(0, -1), `${description} (repeatable)`, (value, earlier?: string[]) => [
        ...(earlier ?? []),
        value,
      ]);
  }
  return parser.addHelpText(
    'after',
    `\nExamples:\n${spec.examples.map((example) => `  ${usage} ${example}`).join('\n')}`,
  );
}

export async function execute(
  spec: CommandSpec,
  args: string[],
  flags: Flags,
  cwd: string,
  prompter: Prompter,
): Promise<ExitCode> {
  const { run } = await spec.load();
  return run({
    args,
    flags,
    cwd,
    prompter: hasTerminal() ? prompter : undefined,
    out: (text) => process.stdout.write(`${text}\n`),
    err: (text) => process.stderr.write(`${text}\n`),
  });
}

/** Sets the exit code from a piece of work. Only a bug of the generator shows a stack trace. */
export async function exitingWith(work: () => Promise<number | undefined>): Promise<void> {
  try {
    process.exitCode = (await work()) ?? process.exitCode;
  } catch (error) {
    process.exitCode = reportFailure(error);
  }
}

/** Tells the user, and gives the exit code. */
export function reportFailure(error: unknown): number {
  const [code, message] = explain(error);
  if (message) process.stderr.write(`${message}\n`);
  return code;
}

export function isInterruption(error: unknown): boolean {
  return error instanceof Error && error.name === 'ExitPromptError';
}

function explain(error: unknown): [code: number, message?: string] {
  if (error instanceof CommanderError) return [error.exitCode === 0 ? ExitCode.done : ExitCode.usage];
  if (error instanceof UserError) return [error.exitCode, error.message];
  if (isInterruption(error)) return [INTERRUPTED, 'Cancelled. Nothing was written.'];
  if (/^E[A-Z]+$/.test(errorCode(error) ?? '')) return [ExitCode.faults, errorMessage(error)];
  return [
    ExitCode.faults,
    `This is a bug in generator-ivif, not a fault of yours:\n${error instanceof Error ? (error.stack ?? '') : String(error)}`,
  ];
}
