import type { FieldType } from '../definitions';
import { locale } from '../language/texts';
import { inLocalDigits } from './characters';
import { clockOf, instantsAt } from './dates';

export const NUMERIC_DATE: Intl.DateTimeFormatOptions = { year: 'numeric', month: '2-digit', day: '2-digit' };
const formats = new Map<string, Intl.DateTimeFormat>();

/** A clock in the browser's locale, and in the calendar that dates are stored in. */
export function clockParts(clock: Date, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormatPart[] {
  const key = JSON.stringify([locale(), options]);
  const format =
    formats.get(key) ?? new Intl.DateTimeFormat(locale(), { ...options, calendar: 'gregory', timeZone: 'UTC' });
  formats.set(key, format);
  return format.formatToParts(clock);
}

export function formatClock(clock: Date, options: Intl.DateTimeFormatOptions): string {
  const year = clock.getUTCFullYear();
  // The year 50 would be taken for 1950.
  const textOf = ({ type, value }: Intl.DateTimeFormatPart): string =>
    type === 'year' && year < 1000 ? inLocalDigits(String(year).padStart(4, '0')) : value;
  return clockParts(clock, options).map(textOf).join('').replaceAll('\u202f', ' ');
}

/** As in +02:00. */
export function formatOffset(clock: Date, instant: number): string {
  const offset = clock.getTime() - instant;
  const length = new Date(Math.abs(offset)).toISOString().slice(11, 19).replace(/:00$/, '');
  return `${offset < 0 ? '-' : '+'}${length}`;
}

/** Seconds are shown where there are some, and the offset in an hour that comes twice. An editor has the month in digits. */
export function formatDate(type: FieldType, value: unknown, isForEditor = false): string {
  const clock = clockOf(value);
  if (!clock) return String(value);
  const time: Intl.DateTimeFormatOptions = { timeStyle: clock.getUTCSeconds() === 0 ? 'short' : 'medium' };
  if (type === 'time') return formatClock(clock, time);
  if (type === 'date') return formatClock(clock, isForEditor ? NUMERIC_DATE : { dateStyle: 'medium' });
  const text = isForEditor
    ? `${formatClock(clock, NUMERIC_DATE)} ${formatClock(clock, time)}`
    : formatClock(clock, { dateStyle: 'medium', ...time });
  return instantsAt(clock).length > 1 ? `${text} ${formatOffset(clock, Date.parse(String(value)))}` : text;
}
