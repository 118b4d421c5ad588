import { setMaxListeners } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import type Generator from 'yeoman-generator';
import type { Invocation, Prompt } from '../lib/commands/command.js';
import { UserError } from '../lib/support/errors.js';

/** What Yeoman's terminal adapter has, and a test's or an editor's adapter has not. */
interface Streams {
  stdin: Readable & { isTTY?: boolean };
  stdout: Writable & { isTTY?: boolean };
  stderr: Writable;
}

type Adapter = Partial<Streams> & { actualAdapter?: Adapter; signal?: AbortSignal };

/** A generator's questions and output, through the adapter of its environment. */
export class AdapterDialogue {
  private readonly adapter: Adapter;
  private readonly terminal?: Streams;
  /** Diagnostics that went to no terminal. */
  private readonly unseen: string[] = [];
  /** Diagnostics of an attempt, which count only if it succeeds. */
  private held?: string[];
  private hasAskedPerson = false;

  constructor(private readonly generator: Generator) {
    this.adapter = generator.env.adapter;
    const { stdin, stdout, stderr } = this.adapter.actualAdapter ?? this.adapter;
    this.terminal = stdin && stdout && stderr && { stdin, stdout, stderr };
  }

  channels(): Pick<Invocation, 'prompter' | 'isScripted' | 'out' | 'err'> {
    const { terminal } = this;
    // With nothing but a pipe to read from, a prompt would end in a stack trace and exit code 0.
    const canAsk = terminal?.stdin !== process.stdin || (terminal.stdin.isTTY && terminal.stdout.isTTY);
    return {
      prompter: canAsk ? (prompt) => this.ask(prompt) : undefined,
      isScripted: terminal ? undefined : true,
      out: (text) => this.write(terminal?.stdout, text),
      err: (text) => this.warn(text),
    };
  }

  /** False if the work failed in a way that the user can mend, and can be done again without asking anyone twice. */
  async attempt(work: () => Promise<void>): Promise<boolean> {
    const held: string[] = (this.held = []);
    try {
      await work();
      return true;
    } catch (error) {
      if (!(error instanceof UserError) || this.hasAskedPerson) throw error;
      held.length = 0;
      return false;
    } finally {
      this.held = undefined;
      for (const text of held) this.warn(text);
    }
  }

  /** A program learns the faults of a model from the error, since it may show no log. */
  withUnseen(message: string): string {
    return [...this.unseen.splice(0), message].join('\n');
  }

  onAbort(listener: (reason: unknown) => void): void {
    const { signal } = this.adapter;
    // Each composed generator listens, and Node warns of more than ten listeners.
    if (signal) setMaxListeners(0, signal);
    signal?.addEventListener('abort', () => listener(signal.reason));
  }

  private async ask(prompt: Prompt): Promise<unknown> {
    this.hasAskedPerson = this.terminal !== undefined;
    return (await this.generator.prompt<Record<string, unknown>>([prompt]))[prompt.name];
  }

  private warn(text: string): void {
    if (this.held) return void this.held.push(text);
    if (!this.terminal) this.unseen.push(text);
    this.write(this.terminal?.stderr, text);
  }

  private write(stream: Writable | undefined, text: string): void {
    if (stream) stream.write(`${text}\n`);
    else this.generator.log(text);
  }
}
