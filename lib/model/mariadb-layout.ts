import type { SqlName } from './domain.js';
import type { ColumnType, Table, TableColumn } from './schema.js';
import type { ScalarType } from './types.js';

/** MariaDB reserves four bytes for each character. The limits are those of InnoDB with its default pages of 16 KB. */
export const CHARACTER_BYTES = 4;
export const KEY_BYTES = 3072;
const ROW_BYTES = 65_535;
const PAGE_ROW_BYTES = 8125;
/** The header of a row in a page, with its transaction and its undo pointer. */
const PAGE_ROW_OVERHEAD = 18;
/** A value that may be longer than this can leave the page, where it leaves a pointer. */
const LONGEST_IN_PAGE = 255;
const POINTER_BYTES = 21;
/** Strings leave the row before it is full, so that other columns can still be added. */
const ROW_CHARACTERS = 15_000;
/** A unique index that is too long is kept as a hidden column with a hash. */
const HASH_BYTES = 8;

const FIXED_BYTES: Partial<Record<ScalarType, number>> = {
  boolean: 1,
  character: CHARACTER_BYTES,
  integer: 4,
  long: 8,
  float: 8,
  double: 8,
  date: 3,
  time: 3,
  datetime: 8,
  uuid: 16,
};

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);
const digitBytes = (digits: number): number => 4 * Math.floor(digits / 9) + Math.ceil((digits % 9) / 2);

export function isWrittenByHand({ definition, mariadbType }: Omit<ColumnType, 'type'>): boolean {
  return (definition ?? mariadbType) !== undefined;
}

/** The most that a value takes. SQL written by hand is not looked into, so it counts as nothing. */
export function bytesOf({ type, length = 0, precision = 0, scale = 0, ...own }: ColumnType): number {
  if (isWrittenByHand(own)) return 0;
  if (type === 'string') return length * CHARACTER_BYTES;
  if (type === 'decimal') return digitBytes(precision - scale) + digitBytes(scale);
  return FIXED_BYTES[type] ?? Infinity;
}

export interface Layout {
  /** The strings that are stored as texts, outside the row, because the row has no room for them. */
  outside: Set<SqlName>;
  /** The unique indexes that are kept as hashes. */
  hashes: number;
  fits: boolean;
}

/** How MariaDB can hold a table: as it is, without the strings that no index needs, or without all that no key needs. */
export function layoutOf(table: Table): Layout {
  const strings = table.columns.filter((column) => column.type === 'string' && !isWrittenByHand(column));
  const keys = new Set([...table.primaryKey, ...table.foreignKeys.flatMap(({ columns }) => columns)]);
  const indexed = new Set(table.indexes.flatMap(({ columns }) => columns.map(({ name }) => name)));
  const movable = strings.filter((column) => !keys.has(column.name) && bytesOf(column) >= POINTER_BYTES);
  const isCrowded = sum(strings.map(({ length = 0 }) => length)) > ROW_CHARACTERS;
  const unindexed = movable.filter(({ name, length = 0 }) => !indexed.has(name) || length > ROW_CHARACTERS);

  for (const moved of isCrowded ? [unindexed] : [[], unindexed]) {
    const layout = layoutWithout(moved, table);
    if (layout.fits) return layout;
  }
  return layoutWithout(movable, table);
}

function layoutWithout(moved: TableColumn[], table: Table): Layout {
  const outside = new Set(moved.map(({ name }) => name));
  const sizes = new Map(
    table.columns.map((column) => [column.name, outside.has(column.name) ? Infinity : bytesOf(column)]),
  );
  const hashes = table.indexes.filter(
    ({ unique, columns }) => unique && sum(columns.map(({ name }) => sizes.get(name) ?? 0)) > KEY_BYTES,
  ).length;
  const nullable = table.columns.filter(({ required, unenforced }) => !required || unenforced).length;

  let inRow = Math.ceil((nullable + hashes) / 8) + hashes * HASH_BYTES;
  let inPage = Math.ceil(nullable / 8) + PAGE_ROW_OVERHEAD;
  for (const { name, type } of table.columns) {
    const bytes = sizes.get(name) ?? 0;
    const isLong = bytes > LONGEST_IN_PAGE;
    if (bytes === Infinity) inRow += type === 'string' ? 11 : 12;
    else inRow += bytes + (type === 'string' ? (isLong ? 2 : 1) : 0);
    inPage += isLong ? POINTER_BYTES : bytes + (type === 'string' || type === 'character' ? 1 : 0);
  }
  return { outside, hashes, fits: inRow <= ROW_BYTES && inPage <= PAGE_ROW_BYTES };
}
