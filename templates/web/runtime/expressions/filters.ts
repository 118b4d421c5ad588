import { locale } from '../language/texts';
import { formatClock } from '../values/date-format';
import { clockOf } from '../values/dates';
import { plainNumber } from '../values/numbers';

export const NAMED_FORMATS: Record<string, Intl.DateTimeFormatOptions> = {
  medium: { dateStyle: 'medium', timeStyle: 'medium' },
  short: { dateStyle: 'short', timeStyle: 'short' },
  fullDate: { dateStyle: 'full' },
  longDate: { dateStyle: 'long' },
  mediumDate: { dateStyle: 'medium' },
  shortDate: { dateStyle: 'short' },
  mediumTime: { timeStyle: 'medium' },
  shortTime: { timeStyle: 'short' },
};

function datePart(date: Date, token: string): string {
  const name = (part: 'month' | 'weekday'): string =>
    formatClock(date, { [part]: token.length > 3 ? 'long' : 'short' });
  if (token.startsWith("'")) return token.slice(1, -1) || "'";
  if (token === 'a') return date.getUTCHours() < 12 ? 'AM' : 'PM';
  if (token.startsWith('E') || token.startsWith('MMM')) return name(token.startsWith('E') ? 'weekday' : 'month');
  const numbers: Record<string, number> = {
    y: token === 'yy' ? date.getUTCFullYear() % 100 : date.getUTCFullYear(),
    M: date.getUTCMonth() + 1,
    d: date.getUTCDate(),
    H: date.getUTCHours(),
    h: date.getUTCHours() % 12 || 12,
    m: date.getUTCMinutes(),
    s: token === 'sss' ? date.getUTCMilliseconds() : date.getUTCSeconds(),
  };
  return String(numbers[token.charAt(0)]).padStart(token.length, '0');
}

function digits(value: unknown, least: number, most: number): string {
  const plain = plainNumber(value);
  const format = new Intl.NumberFormat(locale(), { minimumFractionDigits: least, maximumFractionDigits: most });
  // Given as text, a number keeps all its digits.
  return plain === undefined ? '' : format.format(plain as unknown as number);
}

/** AngularJS's filters, in the browser's locale. As there, a value that is missing stays missing. */
export const filters = {
  uppercase: (value: unknown): unknown => (typeof value === 'string' ? value.toUpperCase() : value),
  lowercase: (value: unknown): unknown => (typeof value === 'string' ? value.toLowerCase() : value),
  json: (value: unknown, spaces = 2): string => JSON.stringify(value, null, spaces),
  number: (value: unknown, places?: number): unknown =>
    value == null ? value : digits(value, places ?? 0, places ?? 3),

  currency(value: unknown, symbol = '$', places = 2): unknown {
    return value == null
      ? value
      : `${Number(value) < 0 ? '-' : ''}${symbol}${digits(String(value).replace(/^-/, ''), places, places)}`;
  },

  date(value: unknown, format = 'mediumDate'): unknown {
    const date = clockOf(value);
    if (!date) return value;
    const named = NAMED_FORMATS[format];
    return named
      ? formatClock(date, named)
      : format.replace(/'[^']*'|y+|M+|d+|E+|H+|h+|m+|s+|a/g, (token) => datePart(date, token));
  },

  limitTo(value: unknown, limit: number, begin = 0): unknown {
    const items = typeof value === 'number' ? String(value) : value;
    if (typeof items !== 'string' && !Array.isArray(items)) return value;
    return limit < 0 ? items.slice(limit) : items.slice(begin, begin + limit);
  },

  orderBy(value: unknown, by = '', reverse = false): unknown {
    if (!Array.isArray(value)) return value;
    const name = by.replace(/^[+-]/, '');
    const keyOf = (item: unknown): string => String(name ? (item as Record<string, unknown>)[name] : item);
    const sorted = [...(value as unknown[])].sort((a, b) =>
      keyOf(a).localeCompare(keyOf(b), undefined, { numeric: true }),
    );
    return by.startsWith('-') !== reverse ? sorted.reverse() : sorted;
  },
};
