#!/usr/bin/env node
import { join } from 'node:path';
import { Command as Parser } from 'commander';
import type { Flags, Prompter } from '../commands/command.js';
import { errorCode } from '../support/errors.js';
import { PACKAGE_ROOT, readPackageFile } from '../support/package-files.js';
import type { CommandSpec } from './command-spec.js';
import { COMMANDS } from './commands.js';
import { describeCommand, execute, exitingWith, hasTerminal } from './execute.js';

/** For the odd question of a command that mostly asks none, such as a conflict. */
const askDirectly: Prompter = async (prompt) => {
  const { default: inquirer } = await import('inquirer');
  return (await inquirer.prompt<{ answer: unknown }>([prompt])).answer;
};

/** Yeoman takes over a second to load, so it is started only for a dialogue. */
async function start(spec: CommandSpec, args: string[], flags: Flags): Promise<number | undefined> {
  const isDialogue =
    spec.generator !== undefined && spec.name !== 'generate' && hasTerminal() && !flags.yes && !flags.field;
  if (!isDialogue) return execute(spec, args, flags, process.cwd(), askDirectly);
  const { createEnv } = await import('yeoman-environment');
  const environment = createEnv();
  const namespace = `ivif:${spec.generator}`;
  environment.register(join(PACKAGE_ROOT, 'dist/generators', spec.generator ?? '', 'index.js'), { namespace });
  const options = { ...flags, isAlone: true };
  await environment.run([namespace, ...args], options);
  return undefined;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE') throw error;
});

await exitingWith(async () => {
  const { version, description } = JSON.parse(readPackageFile('package.json')) as {
    version: string;
    description: string;
  };
  const program = new Parser('ivif').description(description).version(version).exitOverride();
  let code: number | undefined;
  for (const spec of COMMANDS) {
    const parser = describeCommand(program.command(spec.name), spec, `ivif ${spec.name}`);
    parser.action(async () => void (code = await start(spec, parser.args, parser.opts<Flags>())));
  }
  await program.parseAsync();
  return code;
});
