import type { ExitCode } from '../support/errors.js';

export interface Choice {
  name: string;
  value: string;
  checked?: boolean;
}

/** A question in the form that inquirer and Yeoman take. */
export type Prompt = { name: 'answer'; message: string } & (
  | { type: 'input'; default?: string; validate(answer: string): string | true }
  | { type: 'confirm'; default: boolean }
  | { type: 'select'; choices: Choice[]; default?: string; pageSize: number; loop: false }
  | { type: 'search'; source(term?: string): Choice[]; pageSize: number }
  | { type: 'checkbox'; choices: Choice[]; required: boolean; pageSize: number; loop: false }
);

export type Prompter = (prompt: Prompt) => Promise<unknown>;

export interface Flags {
  yes?: boolean;
  force?: boolean;
  allowDataLoss?: boolean;
  dropUnused?: boolean;
  dryRun?: boolean;
  check?: boolean;
  watch?: boolean;
  json?: boolean;
  format?: string;
  port?: string;
  name?: string;
  package?: string;
  database?: string;
  server?: string;
  ui?: string;
  example?: boolean;
  model?: string[];
  field?: string[];
  entity?: string;
  columns?: string;
  title?: string;
  editable?: boolean;
  roles?: string;
  /** Of `entity`, whether it gets one; of `action`, its name. */
  grid?: boolean | string;
  table?: string;
  menu?: string;
  options?: string;
  to?: string;
  type?: string;
  inverse?: string;
  fields?: string;
  from?: string;
  via?: string;
  where?: string;
  action?: string;
  page?: string;
  uses?: string;
  required?: boolean;
  cascade?: boolean;
  remove?: boolean;
  operation?: string[];
  allow?: string[];
}

/** One run of a command, whether `ivif` or `yo` started it. */
export interface Invocation {
  args: string[];
  flags: Flags;
  cwd: string;
  /** Absent when there is no terminal to ask at. */
  prompter?: Prompter;
  /** Results. */
  out: (text: string) => void;
  /** Diagnostics and warnings. */
  err: (text: string) => void;
}

export type Command = (invocation: Invocation) => Promise<ExitCode> | ExitCode;
