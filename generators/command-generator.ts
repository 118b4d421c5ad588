import { Command as Parser, Option } from 'commander';
import Generator, { type BaseFeatures, type BaseOptions } from 'yeoman-generator';
import type { CommandSpec } from '../lib/cli/command-spec.js';
import { COMMANDS } from '../lib/cli/commands.js';
import { describeCommand, execute, exitingWith, isInterruption, reportFailure } from '../lib/cli/execute.js';
import type { Prompter } from '../lib/commands/command.js';
import { guaranteed } from '../lib/support/collections.js';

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

/** The command line, if it is that of `yo`. */
const YO_WORDS = /\byo\b/.test(process.argv[1] ?? '') ? process.argv.slice(2) : [];

/** Runs a command of `ivif` as a Yeoman generator, with Yeoman's prompts. */
export abstract class CommandGenerator extends Generator {
  protected abstract readonly command: string;

  constructor(args?: string[], options?: BaseOptions & { isAlone?: boolean }, features?: BaseFeatures) {
    // Maven installs the npm packages. Left to it, Yeoman would say after every command that it installs none.
    const isAlone = options?.isAlone ?? YO_WORDS.some((word) => /^ivif(:|$)/.test(word));
    super(args, options, { ...features, ...(isAlone && { customInstallTask: true }) });
  }

  override help(): string {
    let text = '';
    this.parser()
      .configureOutput({ writeOut: (part) => (text += part) })
      .outputHelp();
    return text;
  }

  protected async execute(): Promise<void> {
    const prompter: Prompter = async (prompt) => (await this.prompt<{ answer: unknown }>([prompt])).answer;
    // On Ctrl-C Yeoman ends the run itself, and would report it as an error.
    const { signal } = this.env.adapter as { signal?: AbortSignal };
    signal?.addEventListener(
      'abort',
      () => isInterruption(signal.reason) && process.exit(reportFailure(signal.reason)),
    );
    await exitingWith(() => {
      const parser = this.parser();
      parser.parse(this.commandLine(parser), { from: 'user' });
      const flags = Object.entries(parser.opts()).filter(
        ([name]) => !parser.options.find((option) => option.attributeName() === name)?.hidden,
      );
      // Yeoman has moved to any parent folder that has a .yo-rc.json; the user is still where they were.
      return execute(this.spec(), parser.args, Object.fromEntries(flags), this.contextRoot, prompter);
    });
  }

  private spec(): CommandSpec {
    return guaranteed(
      COMMANDS.find(({ name }) => name === this.command),
      `the command ${this.command}`,
    );
  }

  private parser(): Parser {
    const spec = this.spec();
    const usage = spec.generator === 'app' ? 'yo ivif' : `yo ivif:${spec.name}`;
    const parser = describeCommand(new Parser(usage), spec, usage);
    for (const flag of YEOMAN_FLAGS) parser.addOption(new Option(flag).hideHelp());
    return parser;
  }

  /** `yo` guesses at the types of flags, so its own words are read again. A program that composes the generator passes options. */
  private commandLine(parser: Parser): string[] {
    const { generator } = this.spec();
    const at = YO_WORDS.findIndex(
      (word) => word === `ivif:${generator ?? ''}` || (word === 'ivif' && generator === 'app'),
    );
    if (at >= 0) return YO_WORDS.toSpliced(at, 1);
    const options = this.options as unknown as Record<string, string | number | boolean | string[] | undefined>;
    const flags = parser.options
      .filter(({ hidden }) => !hidden)
      .flatMap((option) => {
        const [long = '', value] = [option.long, options[option.attributeName()]];
        if (option.required) return [value ?? []].flat().flatMap((item) => [long, String(item)]);
        return value === !option.negate ? [long] : [];
      });
    return [...flags, '--', ...this.args.map(String)];
  }
}
