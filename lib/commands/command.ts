import type { ExitCode } from '../support/errors.js';
import type { Flags } from './usage.js';

export interface Choice {
  name: string;
  value: string;
  /** What stays on the screen once it is chosen, if not its name. */
  short?: string;
  checked?: boolean;
  /** The heading that it stands under, in a list to tick. */
  group?: string;
}

export interface Heading {
  type: 'separator';
  separator: string;
}

/** A question in the form that inquirer and Yeoman take. */
export type Prompt = { name: string; message: string } & (
  | { type: 'input'; default?: string; validate(answer: string): string | true }
  | { type: 'password'; mask: true }
  | { type: 'confirm'; default: boolean }
  | { type: 'select'; choices: Choice[]; default?: string; pageSize: number; loop: false }
  | { type: 'search'; source(term?: string): Choice[]; default?: string; pageSize: number }
  | {
      type: 'checkbox';
      choices: (Choice | Heading)[];
      default: string[];
      required: boolean;
      pageSize: number;
      loop: false;
    }
);

export type Prompter = (prompt: Prompt) => Promise<unknown>;

/** One run of a command, whether `ivif`, `yo` or another generator started it. */
export interface Invocation<F extends Flags = Flags> {
  args: string[];
  flags: F;
  cwd: string;
  /** Absent when nobody can answer. */
  prompter?: Prompter;
  /** The answers come from a program, by name, so the questions that only shorten a dialogue are left out. */
  isScripted?: boolean;
  /** Results. */
  out: (text: string) => void;
  /** Diagnostics and warnings. */
  err: (text: string) => void;
}

export type Command<F extends Flags = Flags> = (invocation: Invocation<F>) => Promise<ExitCode> | ExitCode;
