import { hasNativeType } from '../model/native-types.js';
import type { ColumnType, StoredValue, TableColumn } from '../model/schema.js';
import { isNumeric, isTextual, isWholeNumber } from '../model/types.js';

const UNBOUNDED = /^(\w*text|varchar|numeric|bigint unsigned)$/;
const WHOLE_DIGITS = { integer: 10, long: 19 };
/** Enough for any value that is not a text to be written out. */
const ANY_VALUE_LENGTH = 70;
const TRUTH_VALUES: StoredValue[] = [
  { name: 'true', value: 'true' },
  { name: 'false', value: 'false' },
];

export function sameType(a: ColumnType, b: ColumnType): boolean {
  return (
    a.type === b.type &&
    a.length === b.length &&
    a.precision === b.precision &&
    a.scale === b.scale &&
    a.definition === b.definition &&
    sameNativeType(a, b)
  );
}

function sameNativeType(a: ColumnType, b: ColumnType): boolean {
  return a.postgresqlType === b.postgresqlType && a.mariadbType === b.mariadbType;
}

export function describeColumnType({ type, length, precision, scale, ...own }: ColumnType): string {
  return (
    own.postgresqlType ??
    own.mariadbType ??
    own.definition ??
    (length ? `${type}(${length})` : precision ? `${type}(${precision},${scale ?? 0})` : type)
  );
}

/** How many characters a column holds. */
export function capacityOf({ type, length }: ColumnType): number {
  return type === 'text' ? Infinity : type === 'character' ? 1 : (length ?? ANY_VALUE_LENGTH);
}

/** How many digits a column holds before the point. */
export function wholeDigitsOf({ type, precision = 0, scale = 0 }: ColumnType): number {
  return type === 'integer' || type === 'long' ? WHOLE_DIGITS[type] : type === 'decimal' ? precision - scale : Infinity;
}

function valuesOf(column: TableColumn): StoredValue[] | undefined {
  return column.values ?? (column.type === 'boolean' ? TRUTH_VALUES : undefined);
}

export interface Recoding {
  /** Stored values that stand for the same option under a new spelling. */
  changes: { from: string; to: string }[];
  /** Stored values whose option has gone. */
  removed: StoredValue[];
  /** Present when the column could hold anything so far: the values that it may keep. */
  allowed?: string[];
}

/** What becomes of the stored values of a selection, a boolean or a hierarchy's discriminator. */
export function recodingOf(from: TableColumn, to: TableColumn): Recoding {
  const [before, after] = [valuesOf(from), valuesOf(to)];
  const spelt = (spellings: Record<string, string>): Recoding['changes'] =>
    Object.entries(spellings).map(([written, value]) => ({ from: written, to: value }));
  if (!after) {
    const isCounted = from.type === 'boolean' && isNumeric(to.type);
    return { changes: isCounted ? spelt({ true: '1', false: '0' }) : [], removed: [] };
  }
  if (!before) {
    const changes = to.type === 'boolean' ? spelt({ 1: 'true', 0: 'false', TRUE: 'true', FALSE: 'false' }) : [];
    return { changes, removed: [], allowed: after.map(({ value }) => value) };
  }
  // A new option may have the name that another has given up, so the renamed ones have the last word.
  const successors = new Map([
    ...after.flatMap(({ name, formerName, value }) => (formerName ? [] : [[name, value] as const])),
    ...after.flatMap(({ formerName, value }) => (formerName ? [[formerName, value] as const] : [])),
  ]);
  return {
    changes: before.flatMap(({ name, value }) => {
      const next = successors.get(name);
      return next === undefined || next === value ? [] : [{ from: value, to: next }];
    }),
    removed: before.filter(({ name }) => !successors.has(name)),
  };
}

export function isRecoded(from: TableColumn, to: TableColumn): boolean {
  const { changes, removed, allowed } = recodingOf(from, to);
  return changes.length + removed.length > 0 || allowed !== undefined;
}

/** Why changing the column could lose something; undefined when every value survives. */
export function lossOf(from: TableColumn, to: TableColumn): string | undefined {
  const { removed, allowed } = recodingOf(from, to);
  const fate = to.required && to.fill ? 'replaced' : 'emptied';
  if (allowed) return `values that are not among its options will be ${fate}`;
  if (removed.length > 0)
    return `values that are not among its options will be ${fate}: ${removed.map(({ name }) => name).join(', ')}`;
  if (sameType(from, to) || (valuesOf(from) && valuesOf(to)) || widens(from, to)) return undefined;
  return `it changes from ${describeColumnType(from)} to ${describeColumnType(to)}, so values that do not fit will be cut, rounded or emptied`;
}

export function widens(from: ColumnType, to: ColumnType): boolean {
  if (from.definition !== to.definition || (hasNativeType(to) && !sameNativeType(from, to))) return false;
  // A text or a number without a stated size may be of any.
  if (hasNativeType(from) && !hasNativeType(to) && UNBOUNDED.test(from.postgresqlType ?? from.mariadbType ?? ''))
    return to.type === 'text';
  if (from.type === to.type && !isTextual(to.type) && to.type !== 'decimal') return to.type !== 'time';
  if (isTextual(to.type)) return capacityOf(to) >= capacityOf(from);
  if (from.type === 'boolean') return isNumeric(to.type);
  if (to.type === 'uuid') return isWholeNumber(from.type);
  if (to.type === 'double') return from.type === 'float' || from.type === 'integer';
  if (to.type === 'long')
    return (
      from.type === 'integer' ||
      (from.type === 'decimal' && from.scale === 0 && wholeDigitsOf(from) < WHOLE_DIGITS.long)
    );
  if (to.type !== 'decimal') return from.type === 'date' && to.type === 'datetime';
  return (
    (isWholeNumber(from.type) || from.type === 'decimal') &&
    wholeDigitsOf(to) >= wholeDigitsOf(from) &&
    (to.scale ?? 0) >= (from.scale ?? 0)
  );
}
