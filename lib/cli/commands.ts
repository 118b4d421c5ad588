import type { Command } from '../commands/command.js';

/** A flag as commander spells it, and its meaning. `…` after the value makes it repeatable. */
export type OptionSpec = [flags: string, description: string];

export interface CommandSpec {
  name: string;
  /** The Yeoman generator that runs the same command. */
  generator?: string;
  summary: string;
  argument?: [name: string, description: string];
  options: OptionSpec[];
  examples: string[];
  /** Each command is loaded only when it runs, since loading is most of a short run. */
  load(): Promise<{ run: Command }>;
}

const YES: OptionSpec = ['-y, --yes', 'take the default of every question that has no flag'];
const WRITING: OptionSpec[] = [
  YES,
  ['--force', "in a conflict, take the generator's version and back yours up"],
  ['--allow-data-loss', 'write a migration even if it cuts or empties stored values'],
  ['--drop-unused', 'drop, with their data, the tables and columns that the model no longer has'],
];
const DRY_RUN: OptionSpec = ['--dry-run', 'show what would be written, and write nothing'];
const PATHS: CommandSpec['argument'] = ['[PATH...]', "model files or folders; without any, the project's model"];

export const COMMANDS: CommandSpec[] = [
  {
    name: 'new',
    generator: 'app',
    summary: 'Start a project',
    argument: ['[DIR]', 'its folder; by default the current one'],
    options: [
      ['--name <name>', 'the name that users see'],
      ['--package <package>', 'the base Java package'],
      ['--database <kind>', 'h2, postgresql or mariadb'],
      ['--server <server>', 'quarkus'],
      ['--ui <ui>', 'vue'],
      ['--example', 'include the example, with sample rows'],
      ['--no-example', 'leave the example out'],
      ['--model <path>…', 'a file or folder of existing models to copy in'],
      ...WRITING.slice(0, 2),
    ],
    examples: ['shop --package com.acme.shop --example', 'crm --yes --model axelor/core --model axelor/contact'],
    load: () => import('../commands/new.js'),
  },
  {
    name: 'entity',
    generator: 'entity',
    summary: 'Add an entity, or more fields to one',
    argument: ['[NAME]', 'the entity'],
    options: [
      ['--field <name:type[:flag]>…', 'a field; a flag is required, unique, id, display-name or attribute=value'],
      DRY_RUN,
      ...WRITING,
    ],
    examples: [
      'Book --field title:string:required --field price:decimal:min=0',
      'Book --field author:Author --field state:enum:options=DRAFT,PRINTED',
    ],
    load: () => import('../commands/entity.js'),
  },
  {
    name: 'grid',
    generator: 'grid',
    summary: 'Add a grid, or more columns to one',
    argument: ['[NAME]', 'the grid'],
    options: [
      ['--entity <entity>', 'the entity that it lists'],
      ['--columns <a,b.c>', 'its columns: fields, or paths through relations'],
      ['--title <title>', 'its title'],
      ['--editable', 'let its rows be edited'],
      ['--no-editable', 'do not'],
      ['--roles <a,b>', 'the roles that may open it'],
      DRY_RUN,
      ...WRITING,
    ],
    examples: ['BookGrid --entity Book --columns title,author.name --editable --roles librarian'],
    load: () => import('../commands/grid.js'),
  },
  {
    name: 'generate',
    generator: 'generate',
    summary: 'Bring the project up to date with its model',
    options: [
      DRY_RUN,
      ['--check', 'write nothing, and exit with 1 if anything would change'],
      ['--watch', 'generate again whenever the model is saved'],
      ...WRITING,
    ],
    examples: ['--check'],
    load: () => import('../commands/generate.js'),
  },
  {
    name: 'check',
    summary: 'Report the faults of a model',
    argument: PATHS,
    options: [['--json', 'print them as JSON']],
    examples: ['models/core models/sales'],
    load: () => import('../commands/check.js'),
  },
  {
    name: 'model',
    summary: 'Show the resolved model',
    argument: PATHS,
    options: [
      ['--json', 'the same as --format json'],
      ['--format <format>', 'text, json, mermaid or access'],
    ],
    examples: ['--format mermaid'],
    load: () => import('../commands/model.js'),
  },
  {
    name: 'run',
    summary: 'Generate, build and start the application',
    options: [['--port <port>', 'its port; by default 8080'], ...WRITING],
    examples: ['--port 9000'],
    load: () => import('../commands/run.js'),
  },
];
