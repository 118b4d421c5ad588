import type { Command } from '../commands/command.js';

/** A flag as commander spells it, and its meaning. `…` after the value makes it repeatable. */
export type OptionSpec = [flags: string, description: string];

export interface CommandSpec {
  name: string;
  /** The Yeoman generator that runs the same command. */
  generator?: string;
  summary: string;
  arguments?: [name: string, description: string][];
  options: OptionSpec[];
  examples: string[];
  /** Each command is loaded only when it runs, since loading is most of a short run. */
  load(): Promise<{ run: Command }>;
}

const YES: OptionSpec = ['-y, --yes', 'take the default of every question that has no flag'];
export const WRITING: OptionSpec[] = [
  YES,
  ['--force', "in a conflict, take the generator's version and back yours up"],
  ['--allow-data-loss', 'write a migration even if it cuts or empties stored values'],
  ['--drop-unused', 'drop, with their data, the tables and columns that the model no longer has'],
];
export const DRY_RUN: OptionSpec = ['--dry-run', 'show what would be written, and write nothing'];
