import type { ColumnType, StoredValue, TableColumn } from '../model/schema.js';
import { isNumeric, isTextual, isWholeNumber } from '../model/types.js';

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
    a.definition === b.definition
  );
}

export function describeColumnType({ type, length, precision, scale, definition }: ColumnType): string {
  return definition ?? (length ? `${type}(${length})` : precision ? `${type}(${precision},${scale ?? 0})` : type);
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
  /** Present when the column may hold values that the model no longer has: the ones that it does have. */
  allowed?: string[];
}

/** What becomes of the stored values of a selection, a boolean or a hierarchy's discriminator. */
export function recodingOf(from: TableColumn, to: TableColumn): Recoding {
  const [before, after] = [valuesOf(from), valuesOf(to)];
  if (!after)
    return {
      changes:
        from.type === 'boolean' && isNumeric(to.type)
          ? [
              { from: 'true', to: '1' },
              { from: 'false', to: '0' },
            ]
          : [],
    };
  const allowed = after.map(({ value }) => value);
  if (!before) {
    const spellings =
      to.type === 'boolean'
        ? [
            ['1', 'true'],
            ['0', 'false'],
            ['TRUE', 'true'],
            ['FALSE', 'false'],
          ]
        : [];
    return { changes: spellings.map(([written = '', value = '']) => ({ from: written, to: value })), allowed };
  }
  const isOld = (name: string): boolean => before.some((value) => value.name === name);
  const successors = before.map(({ name, value }) => ({
    from: value,
    to: (
      after.find((option) => option.formerName === name && !isOld(option.name)) ??
      after.find((option) => option.name === name) ??
      after.find((option) => option.value === value)
    )?.value,
  }));
  return {
    changes: successors.flatMap((pair) =>
      pair.to !== undefined && pair.to !== pair.from ? [{ from: pair.from, to: pair.to }] : [],
    ),
    allowed: successors.some((pair) => pair.to === undefined) ? allowed : undefined,
  };
}

/** Why changing the column could lose something; undefined when every value survives. */
export function lossOf(from: TableColumn, to: TableColumn): string | undefined {
  if (recodingOf(from, to).allowed)
    return `values that are not among its options will be ${to.required && to.fill ? 'replaced' : 'emptied'}`;
  if (sameType(from, to) || (valuesOf(from) && valuesOf(to)) || widens(from, to)) return undefined;
  return `it changes from ${describeColumnType(from)} to ${describeColumnType(to)}, so values that do not fit will be cut, rounded or emptied`;
}

function widens(from: ColumnType, to: ColumnType): boolean {
  if (from.definition !== to.definition) return false;
  if (isTextual(to.type)) return capacityOf(to) >= capacityOf(from);
  if (from.type === 'boolean') return isNumeric(to.type);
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
