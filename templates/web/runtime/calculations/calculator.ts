import type Big from 'big.js';
import type { LiveRow } from '../rows/live-row';
import { plainNumber } from '../values/numbers';
import { Unreadable } from '../values/unreadable';
import { Operations } from './operations';

export type Formula = (calculator: Calculator) => unknown;

/** What one run of a formula has met. */
interface Findings {
  /** An input differs from what is stored. */
  isChanged: boolean;
  /** An input is closed to the user, still being fetched or typed, or not on this screen. */
  isIncomplete: boolean;
}

/** Runs a formula over a row: as it is edited (`line`), or as it is stored (`record`). */
export class Calculator extends Operations {
  private constructor(
    private readonly row: LiveRow,
    private readonly state: 'line' | 'record',
    private readonly findings: Findings,
  ) {
    super();
  }

  static run(formula: Formula, row: LiveRow, state: 'line' | 'record'): Findings & { result: unknown } {
    const findings = { isChanged: false, isIncomplete: false };
    const calculator = new Calculator(row, state, findings);
    const result = calculator.toValue(formula(calculator));
    return { ...findings, result };
  }

  value(key: string): unknown {
    const [value, stored] = [this.row[this.state][key], this.row.record[key]];
    if (value !== stored) this.findings.isChanged = true;
    return value === undefined || value instanceof Unreadable ? this.unknown() : value === '' ? null : value;
  }

  number(key: string): Big | null {
    const digits = plainNumber(this.value(key));
    return digits === undefined ? null : this.decimal(digits);
  }

  items(key: string, each: Formula): unknown[] {
    const collection = this.row.collections.find(({ definition }) => definition.key === key);
    if (!collection || collection.isCut) return [this.unknown(key)];
    const all = [...collection.rows, ...collection.links];
    if (all.some(({ isNew, isDeleted }) => isNew || isDeleted)) this.findings.isChanged = true;
    return all
      .filter(({ isNew, isDeleted }) => !(this.state === 'line' ? isDeleted : isNew))
      .map((item) => each('line' in item ? this.on(item) : this));
  }

  ofOwner(formula: Formula): unknown {
    const owner = this.row.host.owner?.();
    return owner ? formula(this.on(owner)) : this.unknown();
  }

  unknown(collection?: string): null {
    const changes = this.row.collections.find(({ definition }) => definition.key === collection)?.changes ?? [];
    if (changes.length > 0) this.findings.isChanged = true;
    this.findings.isIncomplete = true;
    return null;
  }

  private on(row: LiveRow): Calculator {
    return new Calculator(row, this.state, this.findings);
  }
}
