import type { Calculation, Check, Field } from './domain.js';
import type { Aggregate, Operator } from './operators.js';

/** A calculation over what a screen has: the values of a row, the rows of its collections, and the row that owns it. */
export type LiveValue =
  | Extract<Calculation, { kind: 'constant' }>
  | { kind: 'slot'; key: string; field: Field }
  | { kind: 'items'; name: Aggregate; collection: string; each: LiveValue }
  | { kind: 'owner'; of: LiveValue }
  /** The screen lacks it. It changes with the collection, if one is named. */
  | { kind: 'unknown'; collection?: string }
  | { kind: 'operation'; operator: Operator; operands: LiveValue[] };

/** What the browser works out for a row while it is edited. */
export interface Live {
  computed: { key: string; field: Field; value: LiveValue }[];
  checks: { check: Check; condition: LiveValue }[];
  conditions: { name: string; condition: LiveValue }[];
  /** By the name under which a relation is chosen: the keys of the values that come with the chosen record. */
  related: Map<string, string[]>;
}

export function isKnown(value: LiveValue): boolean {
  if (value.kind === 'operation') return value.operands.every(isKnown);
  if (value.kind === 'items' || value.kind === 'owner') return isKnown(value.kind === 'items' ? value.each : value.of);
  return value.kind !== 'unknown';
}
