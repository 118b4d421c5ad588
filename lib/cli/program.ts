import { Command as Parser } from 'commander';
import type * as Inquirer from 'inquirer';
import type { Prompter } from '../commands/command.js';
import { errorCode } from '../support/errors.js';
import { importModule } from '../support/modules.js';
import { readPackageFile } from '../support/package-files.js';
import { COMMANDS, type Entry } from './commands.js';
import { reportFailure } from './failure.js';
import { describeCommand } from './parser.js';

/** The prompts that Yeoman shows, without Yeoman, which takes over a second to load. */
const askAtTerminal: Prompter = async (prompt) => {
  const { default: inquirer } = (await importModule('inquirer')) as typeof Inquirer;
  return (await inquirer.prompt<Record<string, unknown>>([prompt]))[prompt.name];
};

async function start(entry: Entry, parser: Parser): Promise<void> {
  const { run } = await entry.load();
  process.exitCode = await run({
    args: parser.args,
    flags: parser.opts(),
    cwd: process.cwd(),
    prompter: process.stdin.isTTY && process.stdout.isTTY ? askAtTerminal : undefined,
    out: (text) => process.stdout.write(`${text}\n`),
    err: (text) => process.stderr.write(`${text}\n`),
  });
}

/** Only help, and the hint at a mistyped command, need them all. */
function commandsFor(word: string | undefined): [string, Entry][] {
  if (word === '--version' || word === '-V') return [];
  const named = Object.entries(COMMANDS).filter(([name]) => name === word);
  return named.length > 0 ? named : Object.entries(COMMANDS);
}

async function runCommand(): Promise<void> {
  const { version, description } = JSON.parse(readPackageFile('package.json')) as {
    version: string;
    description: string;
  };
  const program = new Parser('ivif').description(description).version(version).exitOverride();
  for (const [name, entry] of commandsFor(process.argv[2])) {
    const parser = describeCommand(program.command(name), await entry.usage(), `ivif ${name}`);
    parser.action(() => start(entry, parser));
  }
  await program.parseAsync();
}

export async function main(): Promise<void> {
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (error) => {
    if (errorCode(error) !== 'EPIPE') throw error;
  });

  await runCommand().catch((error: unknown) => (process.exitCode = reportFailure(error)));
}
