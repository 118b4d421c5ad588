import Generator, { type BaseFeatures, type BaseOptions } from 'yeoman-generator';
import { explain, isInterruption, reportFailure } from '../lib/cli/failure.js';
import type { Invocation } from '../lib/commands/command.js';
import { Regeneration } from '../lib/commands/regeneration/regenerate.js';
import type { Steps } from '../lib/commands/steps.js';
import type { Flags, Usage } from '../lib/commands/usage.js';
import { getOrAdd, guaranteed } from '../lib/support/collections.js';
import { ExitCode, UserError } from '../lib/support/errors.js';
import { readingThrough } from '../lib/workspace/disk.js';
import { overlayOf, Staging } from '../lib/workspace/staging.js';
import { AdapterDialogue } from './adapter-dialogue.js';
import { declareUsage, helpOf, readCall, wordsGivenToYo } from './yeoman-usage.js';

export type Construction = [args?: string[], options?: BaseOptions, features?: BaseFeatures];

/** After every generator's `conflicts`, and before Yeoman writes what is left in the store. */
const COMMIT_QUEUE = 'ivif:commit';

/** Those under way in each environment, by the project's folder. */
const regenerations = new WeakMap<object, Map<string, Regeneration>>();

/** Runs a generator's steps in Yeoman's phases, with the environment's adapter and its mem-fs store. */
export abstract class IvifGenerator extends Generator {
  readonly #usage: Usage;
  readonly #steps: Steps;
  /** Present when the user typed this generator's name after `yo`. */
  readonly #typed?: string[];
  readonly #dialogue: AdapterDialogue;
  #invocation?: Invocation;
  #regeneration?: Regeneration;
  #isPostponed = false;

  constructor(usage: Usage, steps: Steps, ...[args = [], options, features]: Construction) {
    const typed = options?.destinationRoot === undefined ? wordsGivenToYo(usage) : undefined;
    // Maven installs the npm packages. Left to it, Yeoman would say after every command that it installs none.
    super(args, options, {
      ...features,
      inheritTasks: true,
      skipParseOptions: true,
      ...(typed && { customInstallTask: true }),
    });
    [this.#usage, this.#steps, this.#typed] = [usage, steps, typed];
    this.#dialogue = new AdapterDialogue(this);
    declareUsage(this, usage);
  }

  override help(): string {
    return helpOf(this.#usage);
  }

  /** Reads the arguments and the options. */
  initializing(): Promise<void> {
    this.#dialogue.onAbort((reason) => this.#aborted(reason));
    return this.#guarded(() => {
      const { args, flags } = readCall(this, this.#usage, this.#typed);
      const { force, dryRun } = (this.env.rootGenerator<Generator>()?.options ?? {}) as Flags;
      const inherited = this.#isComposed ? { force, dryRun } : {};
      this.args = args;
      this.#invocation = {
        args,
        flags: { ...inherited, ...flags },
        cwd: this.destinationRoot(),
        ...this.#dialogue.channels(),
      };
    });
  }

  /** Asks, and stages the edits at once, so that the questions of the next generator know of them. */
  prompting(): Promise<void> {
    return this.#guarded(async () => {
      if (!this.#isComposed) return this.#propose();
      // What the model lacks now, the composing generator may still stage in its own `writing`.
      this.#isPostponed = !(await this.#dialogue.attempt(() => this.#propose()));
    });
  }

  /** Runs the cartridges, and stages their files as merged with the user's. */
  writing(): Promise<void> {
    return this.#guarded(async () => {
      if (this.#isPostponed) await this.#propose();
      await this.#regeneration?.generate();
    });
  }

  /** Commits through the journal, once the other generators have had their say. */
  conflicts(): void {
    this.env.addPriority(COMMIT_QUEUE, 'environment:conflicts');
    this.env.queueTask(COMMIT_QUEUE, () => this.#guarded(() => this.#commit()));
  }

  get #isComposed(): boolean {
    return !this.#typed && this.env.rootGenerator() !== this;
  }

  get #underWay(): Map<string, Regeneration> {
    const known = regenerations.get(this.env) ?? new Map<string, Regeneration>();
    regenerations.set(this.env, known);
    return known;
  }

  async #propose(): Promise<void> {
    const [store, invocation] = [this.env.sharedFs, guaranteed(this.#invocation, 'the call of the generator')];
    const change = await readingThrough(
      overlayOf(() => store),
      () => this.#steps(invocation),
    );
    if (!change) return;
    const { root } = change.project;
    this.#regeneration = getOrAdd(this.#underWay, root, () => new Regeneration(new Staging(root, store)));
    await this.#regeneration.propose(change, invocation);
  }

  async #commit(): Promise<void> {
    // Of the generators that share a regeneration, the first commits it.
    if (![...this.#underWay.values()].some((each) => each === this.#regeneration)) return;
    const code = await this.#regeneration?.commit();
    await this.#close();
    if (this.#typed) process.exitCode = code;
    else if (code !== ExitCode.done) throw new UserError('The project is not up to date with its model.', code);
  }

  async #close(): Promise<void> {
    for (const [root, each] of this.#underWay) if (each === this.#regeneration) this.#underWay.delete(root);
    await this.#regeneration?.close();
  }

  /** A failure rejects the run. Only where `yo` itself would catch it is it told in the words of `ivif` instead. */
  async #guarded(work: () => Promise<void> | void): Promise<void> {
    try {
      await work();
    } catch (cause) {
      await this.#close();
      const [code, message] = explain(cause);
      // `yo` exits with the code of the error that it catches.
      if (!this.#typed)
        throw Object.assign(new Error(this.#dialogue.withUnseen(message), { cause }), { code, exitCode: code });
      process.exitCode = reportFailure(cause);
      this.cancelCancellableTasks();
    }
  }

  /** On Ctrl-C, or when another generator fails, Yeoman ends the run itself. */
  #aborted(reason: unknown): void {
    if (this.#typed && isInterruption(reason)) process.exit(reportFailure(reason));
    if (isInterruption(reason)) Object.assign(reason, { code: explain(reason)[0] });
    this.#close().catch(reportFailure);
  }
}
