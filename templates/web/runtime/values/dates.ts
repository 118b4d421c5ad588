// A "clock" is a Date whose UTC fields are what a person reads: a day, a time, or an instant in the browser's zone.
// No day is missing from it and no hour comes twice, whatever the zone has done.

const DAY = 86_400_000;
/** What the server stores. */
export const [FIRST_INSTANT, LAST_INSTANT] = [Date.parse('0001-01-01T00:00Z'), Date.parse('9999-12-31T23:59:59.999Z')];

export function isTemporal({ type }: { type: string }): boolean {
  return ['date', 'time', 'datetime'].includes(type);
}

/** Undefined where a number is out of its range, as in 30 February. */
export function clockAt(...numbers: number[]): Date | undefined {
  const [year = 1970, month = 1, day = 1, hour = 0, minute = 0, second = 0] = numbers;
  const clock = new Date(Date.UTC(1970, 0, 1, hour, minute, second));
  // Date.UTC would read the year 50 as 1950.
  clock.setUTCFullYear(year, month - 1, day);
  const exists = hour < 24 && minute < 60 && second < 60 && clock.getUTCMonth() === month - 1;
  return exists && clock.getUTCDate() === day ? clock : undefined;
}

/** Of a day, a time or an instant as the server writes them, or of a Date. */
export function clockOf(value: unknown): Date | undefined {
  if (value == null) return undefined;
  if (typeof value === 'string' && /^(\d{4,5}-\d\d-\d\d|\d\d:\d\d)[T\d:]*$/.test(value))
    return clockAt(...(value.charAt(2) === ':' ? [1970, 1, 1] : []), ...value.split(/\D/).filter(Boolean).map(Number));
  const instant = new Date(value as string | number | Date).getTime();
  return Number.isNaN(instant) ? undefined : new Date(instant + offsetAt(instant));
}

/** In milliseconds. `getTimezoneOffset` drops the seconds that offsets had before 1900. */
function offsetAt(instant: number): number {
  const date = new Date(instant);
  const clock = new Date(
    Date.UTC(1970, 0, 1, date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds()),
  );
  return clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate()) - instant;
}

/** When the browser's zone shows this clock: never in the hour that is skipped, and twice in the one that repeats. */
export function instantsAt(clock: Date): number[] {
  const time = clock.getTime();
  const offsets = new Set([offsetAt(time - DAY), offsetAt(time + DAY)]);
  return [...offsets].filter((offset) => offsetAt(time - offset) === offset).map((offset) => time - offset);
}

/** The first of them, or where the clock was skipped, as long after the change as it would have been. */
function firstInstantAt(clock: Date): number {
  return instantsAt(clock)[0] ?? clock.getTime() - offsetAt(clock.getTime() - DAY);
}

/** As in 2024-01-31T17:30:00, which is also how the browser's own inputs take it. */
export function clockText(clock: Date | undefined): string {
  return clock?.toISOString().replace(/^\+0|\.\d+Z$/g, '') ?? '';
}

export function instantText(instant: number): string {
  return new Date(instant).toISOString().replace('.000Z', 'Z');
}

/** An instant as the server writes it, from one that may be given in the browser's zone. */
export function toInstant(text: string): string | null {
  const clock = clockOf(text);
  return !clock ? null : text.endsWith('Z') ? text : instantText(firstInstantAt(clock));
}

/** The first or the last instant of a day in the browser's zone, to the microsecond and as far as the server can store it. */
export function boundOfDay(day: string, end: 'from' | 'to'): string | null {
  const clock = clockOf(day);
  if (!clock) return null;
  if (end === 'from') return instantText(Math.max(FIRST_INSTANT, firstInstantAt(clock)));
  return instantText(Math.min(LAST_INSTANT, firstInstantAt(new Date(clock.getTime() + DAY)) - 1)).replace('Z', '999Z');
}
