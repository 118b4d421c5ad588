import { locale } from '../language/texts';
import { remembered } from '../remembered';
import { inPlainCharacters } from './characters';
import { clockParts, NUMERIC_DATE } from './date-format';

/** How the browser's locale writes dates and times, as far as reading them needs to know. */
export interface DateWords {
  /** `day`, `month` and `year`. */
  order: string[];
  /** What stands between the day and the month. */
  separator: string;
  months: Map<string, number>;
  /** Words such as "pm", each with the hours of the day that it is said of. */
  periods: Map<string, number[]>;
  /** Words that say nothing, such as "at". */
  fillers: Set<string>;
  hasTwelveHours: boolean;
}

export const WORD = /[\p{L}\p{M}]+(?:[.' ]{1,2}[\p{L}\p{M}]+)*/gu;
const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
const sample = (month: number, hour = 0): Date => new Date(Date.UTC(2024, month, 25, hour, 30, 45));

/** The letters of a text, so that "p. m." and "PM" are one word. */
export function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{M}]/gu, '');
}

export const dateWords = remembered(locale, learn);

function learn(): DateWords {
  const numeric = clockParts(sample(11), NUMERIC_DATE);
  const dates = range(12).flatMap((month) =>
    (['medium', 'long'] as const).flatMap((dateStyle) =>
      clockParts(sample(month), { dateStyle, timeStyle: 'short' }).map((part) => ({ ...part, month })),
    ),
  );
  const times = range(24).flatMap((hour) =>
    clockParts(sample(0, hour), { timeStyle: 'medium' }).map((part) => ({ ...part, hour })),
  );
  const ownPeriods = new Map<string, number[]>();
  for (const { value, hour } of times.filter(({ type }) => type === 'dayPeriod'))
    ownPeriods.set(lettersOf(value), [...(ownPeriods.get(lettersOf(value)) ?? []), hour]);
  const named = dates.filter(({ type, value }) => type === 'month' && !/\p{Nd}/u.test(value));
  const fillers = [...numeric, ...dates, ...times].filter(({ type }) => type === 'literal' || type === 'era');
  return {
    order: numeric.map(({ type }) => type).filter((type) => ['day', 'month', 'year'].includes(type)),
    separator: inPlainCharacters(
      numeric[numeric.findIndex(({ type }) => type === 'day' || type === 'month') + 1]?.value ?? '',
    ),
    months: new Map(named.map(({ value, month }) => [lettersOf(value), month + 1])),
    periods: new Map([['am', range(12)], ['pm', range(24).slice(12)], ...ownPeriods]),
    fillers: new Set(fillers.map(({ value }) => lettersOf(value)).filter(Boolean)),
    hasTwelveHours: ownPeriods.size > 0,
  };
}
