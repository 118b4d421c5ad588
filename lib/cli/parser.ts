import type { Command as Parser } from 'commander';
import { flagOf, type Usage } from '../commands/usage.js';

/** Teaches a parser one command. `start` is how the user starts it. */
export function describeCommand(parser: Parser, usage: Usage, start: string): Parser {
  parser.description(usage.summary).exitOverride();
  for (const [name, description] of Object.entries(usage.arguments ?? {}))
    parser.argument(`[${name.toUpperCase()}]`, description);
  for (const [name, { description, value, repeatable, negation, letter }] of Object.entries(usage.options)) {
    const flags = [letter && `-${letter},`, flagOf(name), value].filter(Boolean).join(' ');
    if (repeatable)
      parser.option(flags, `${description} (repeatable)`, (item, earlier?: string[]) => [...(earlier ?? []), item]);
    else parser.option(flags, description);
    if (negation) parser.option(flagOf(name).replace('--', '--no-'), negation);
  }
  const examples = usage.examples.map((example) => `  ${start} ${example}`);
  return parser.addHelpText('after', `\nExamples:\n${examples.join('\n')}`);
}
