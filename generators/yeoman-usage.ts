import { Command as Parser, Option } from 'commander';
import type Generator from 'yeoman-generator';
import { describeCommand } from '../lib/cli/parser.js';
import type { Invocation } from '../lib/commands/command.js';
import { flagOf, type Usage } from '../lib/commands/usage.js';

/** Flags that `yo` takes for itself. */
const YEOMAN_FLAGS = [
  '--skip-cache',
  '--skip-install',
  '--force-install',
  '--ask-answered',
  '--local-only',
  '--debug',
  '--no-color',
  '--no-insight',
  '--no-update-notifier',
];

type OptionValue = string | number | boolean | string[] | undefined;

/** Tells Yeoman of the arguments and options, for the tools that list them. */
export function declareUsage(generator: Generator, usage: Usage): void {
  generator.desc(usage.summary);
  for (const [name, description] of Object.entries(usage.arguments ?? {}))
    generator.argument(name, { type: String, required: false, description });
  for (const [name, { value, description, letter }] of Object.entries(usage.options))
    generator.option(flagOf(name).slice(2), { type: value ? String : Boolean, description, alias: letter });
}

export function helpOf(usage: Usage): string {
  let text = '';
  parserOf(usage)
    .configureOutput({ writeOut: (part) => (text += part) })
    .outputHelp();
  return text;
}

/**
 * The words that the user gave `yo` for this generator, if that is how it was started. They are needed because `yo`
 * guesses at types before it knows the generator: `--yes Book` would lose the argument, and `--name 007` its zeros.
 */
export function wordsGivenToYo(usage: Usage): string[] | undefined {
  const [, program = '', ...words] = process.argv;
  const names = usage.name === 'new' ? ['ivif', 'ivif:app'] : [`ivif:${usage.name}`];
  const at = /\byo\b/.test(program) ? words.findIndex((word) => names.includes(word)) : -1;
  return at < 0 ? undefined : words.toSpliced(at, 1);
}

/** What the generator was called with: the words that were typed, or else the arguments and options of a program. */
export function readCall(generator: Generator, usage: Usage, typed?: string[]): Pick<Invocation, 'args' | 'flags'> {
  const options = generator.options as unknown as Record<string, OptionValue>;
  const valueOf = (name: string): OptionValue => options[name] ?? options[flagOf(name).slice(2)];
  const parser = parserOf(usage);
  if (!typed) parser.configureOutput({ writeErr: () => undefined });
  parser.parse(typed ?? generator._args.map(String), { from: 'user' });

  const parsed = parser.opts<Record<string, OptionValue>>();
  const flags = Object.entries(usage.options).flatMap(([name, { value, repeatable }]) => {
    const given = parsed[name] ?? (typed ? undefined : valueOf(name));
    if (given === undefined) return [];
    const texts = [given].flat().map(String);
    return [[name, repeatable ? texts : value ? texts.join(',') : given !== false && given !== 'false']];
  });
  // Yeoman lets a program give an argument as the option of that name.
  const args = [...parser.args];
  for (const name of typed ? [] : Object.keys(usage.arguments ?? {}).slice(args.length)) {
    if (valueOf(name) === undefined) break;
    args.push(String(valueOf(name)));
  }
  return { args, flags: Object.fromEntries(flags) as Invocation['flags'] };
}

function parserOf(usage: Usage): Parser {
  const start = usage.name === 'new' ? 'yo ivif' : `yo ivif:${usage.name}`;
  const parser = describeCommand(new Parser(start), usage, start);
  for (const flag of YEOMAN_FLAGS) parser.addOption(new Option(flag).hideHelp());
  return parser;
}
