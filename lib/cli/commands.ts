import { type CommandSpec, DRY_RUN, type OptionSpec, WRITING } from './command-spec.js';
import { EDITING_COMMANDS } from './editing-commands.js';

const PATHS: CommandSpec['arguments'] = [['[PATH...]', "model files or folders; without any, the project's model"]];
const FOR_UI: OptionSpec = ['--ui <ui>', "check for vue or angularjs; by default the project's, or else vue"];

export const COMMANDS: CommandSpec[] = [
  {
    name: 'new',
    generator: 'app',
    summary: 'Start a project, or adopt an existing IVIF one',
    arguments: [['[DIR]', 'its folder; by default the current one']],
    options: [
      ['--name <name>', 'the name that users see'],
      ['--package <package>', 'the base Java package'],
      ['--database <kind>', 'h2, postgresql or mariadb'],
      ['--server <server>', 'quarkus or wildfly'],
      ['--ui <ui>', 'vue, or angularjs, which is no longer maintained'],
      ['--example', 'include the example, with sample rows'],
      ['--no-example', 'leave the example out'],
      ['--model <path>…', 'a file or folder of existing models to copy in'],
      ...WRITING.slice(0, 2),
    ],
    examples: ['shop --package com.acme.shop --example', 'crm --yes --model axelor/core --model axelor/contact'],
    load: () => import('../commands/new.js'),
  },
  ...EDITING_COMMANDS,
  {
    name: 'generate',
    generator: 'generate',
    summary: 'Bring the project up to date with its model',
    options: [
      DRY_RUN,
      ['--check', 'write nothing, and exit with 1 if anything would change'],
      ['--watch', 'generate again whenever the model is saved'],
      ['--server <server>', 'switch to quarkus or wildfly'],
      ['--ui <ui>', 'switch to vue or angularjs'],
      ...WRITING,
    ],
    examples: ['--check', '--server wildfly --ui angularjs'],
    load: () => import('../commands/generate.js'),
  },
  {
    name: 'cartridge',
    generator: 'cartridge',
    summary: "Add a cartridge of your own or another's",
    arguments: [['[NAME]', 'a JavaScript file, or an npm package that the project has installed']],
    options: [['--remove', 'take it out again'], DRY_RUN, ...WRITING],
    examples: ['./cartridges/reports.js', 'ivif-data-dictionary --remove'],
    load: () => import('../commands/cartridge.js'),
  },
  {
    name: 'template',
    generator: 'template',
    summary: 'Copy a template into the project, where it overrides the original',
    arguments: [['[PATH]', 'the template; without one, all are listed']],
    options: [DRY_RUN, ...WRITING],
    examples: ['entities/accessors.java.ejs'],
    load: () => import('../commands/template.js'),
  },
  {
    name: 'check',
    summary: 'Report the faults of a model',
    arguments: PATHS,
    options: [['--json', 'print them as JSON'], FOR_UI],
    examples: ['models/core models/sales'],
    load: () => import('../commands/inspection/check.js'),
  },
  {
    name: 'model',
    summary: 'Show the resolved model',
    arguments: PATHS,
    options: [['--json', 'the same as --format json'], ['--format <format>', 'text, json, mermaid or access'], FOR_UI],
    examples: ['--format mermaid'],
    load: () => import('../commands/inspection/model.js'),
  },
  {
    name: 'run',
    summary: 'Generate, build and start the application',
    options: [['--port <port>', 'its port; by default 8080'], ...WRITING],
    examples: ['--port 9000'],
    load: () => import('../commands/running/run.js'),
  },
];
