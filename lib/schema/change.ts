import type { SchemaState } from './state.js';
import type { Step } from './steps.js';

/** A migration in the making. Each step is applied to `state` as it is added. */
export class SchemaChange {
  readonly steps: Step[] = [];
  /** What the steps could destroy. They are not written without consent. */
  readonly losses: string[] = [];
  /** The tables and columns that `--drop-unused` drops, which is consent enough. */
  readonly drops: string[] = [];
  /** What the steps could not do safely on every database. They are not written at all. */
  readonly refusals: string[] = [];
  /** What the user should know of steps that destroy nothing. */
  readonly notes: string[] = [];

  constructor(readonly state: SchemaState) {}

  step(step: Step): void {
    this.steps.push(step);
    this.state.apply(step);
  }
}
