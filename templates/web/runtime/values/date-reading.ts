import type { FieldType } from '../definitions';
import { t } from '../language/texts';
import { inPlainCharacters } from './characters';
import { formatDate, formatOffset } from './date-format';
import { dateWords, lettersOf, WORD } from './date-words';
import { clockAt, clockText, FIRST_INSTANT, instantsAt, instantText, LAST_INSTANT } from './dates';
import { Unreadable } from './unreadable';

const EXAMPLES: Record<string, string> = { date: '2024-12-31', time: '17:30:00', datetime: '2024-12-31T17:30' };
const outOfRange = (): string => t('must be in the years 1 to 9999');

/** Ends the reading. Without a message, the text has no form that is known. */
class Refusal extends Error {}

/** A text taken apart. Reading the day uses up its numbers, and leaves those of the time. */
interface Pieces {
  text: string;
  numbers: string[];
  month?: number;
  /** The hours that a word such as "pm" allows. */
  hours?: number[];
}

export function dateExample(type: FieldType): string {
  return formatDate(type, EXAMPLES[type], true);
}

/** Reads a day, a time or both, written as the browser's locale or ISO 8601 does, and gives it as the server writes it. */
export function readDate(type: FieldType, typed: string): string | Unreadable {
  const text = inPlainCharacters(typed);
  try {
    return type === 'datetime' ? readInstant(text) : readClock(type, text);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return new Unreadable(typed, error.message || expectation(type));
  }
}

function expectation(type: FieldType): string {
  const example = dateExample(type);
  if (type === 'datetime') return t('must be a date and time like {example}', { example });
  return type === 'time'
    ? t('must be a time like {example}', { example })
    : t('must be a date like {example}', { example });
}

function readClock(type: FieldType, text: string): string {
  const pieces = piecesOf(text);
  if (type === 'time') return clockText(existing([1970, 1, 1, ...takeTime(pieces)])).slice(11);
  const clock = existing(takeDay(pieces));
  if (pieces.numbers.length > 0 || pieces.hours) throw new Refusal();
  if (clock.getTime() < FIRST_INSTANT || clock.getTime() > LAST_INSTANT) throw new Refusal(outOfRange());
  return clockText(clock).slice(0, 10);
}

function readInstant(text: string): string {
  const [, local = '', fraction = '', offset] =
    /^(.*?)(?:(?<=:\d\d:\d\d)[.,](\d{1,6}))? ?(Z|[+-]\d\d:\d\d(?::\d\d)?)?$/.exec(text) ?? [];
  const pieces = piecesOf(local.replace(/(?<=\d)T(?=\d)/, ' '));
  const day = takeDay(pieces);
  const isMidnight = pieces.numbers.length === 0 && !pieces.hours && !offset;
  const clock = existing([...day, ...(isMidnight ? [] : takeTime(pieces))]);
  const [instant, again] = offset ? [clock.getTime() - millisecondsOf(offset)] : instantsAt(clock);
  if (instant === undefined) throw new Refusal(t('does not exist here: the clocks are put forward at that time'));
  if (again !== undefined)
    throw new Refusal(
      t('comes twice here: add {first} or {second}', {
        first: formatOffset(clock, instant),
        second: formatOffset(clock, again),
      }),
    );
  if (instant < FIRST_INSTANT || instant > LAST_INSTANT) throw new Refusal(outOfRange());
  return instantText(instant).replace('Z', fraction ? `.${fraction}Z` : 'Z');
}

function millisecondsOf(offset: string): number {
  const length = existing([1970, 1, 1, ...(offset.match(/\d+/g) ?? []).map(Number)]).getTime();
  return offset.startsWith('-') ? -length : length;
}

function existing(numbers: number[]): Date {
  const clock = clockAt(...numbers);
  if (!clock) throw new Refusal();
  return clock;
}

function piecesOf(text: string): Pieces {
  const { months, periods, fillers } = dateWords();
  const pieces: Pieces = { text, numbers: text.match(/\d+/g) ?? [] };
  const words = [...months.keys(), ...periods.keys(), ...fillers].sort((a, b) => b.length - a.length);
  if (!/^[^-][\d\s.,:/،׳॰'-]*$/.test(text.replace(WORD, ' '))) throw new Refusal();
  // Not every script sets its words apart.
  for (let rest of (text.match(WORD) ?? []).map(lettersOf))
    while (rest) {
      const word = words.find((candidate) => rest.startsWith(candidate));
      if (!word) throw new Refusal();
      pieces.month ??= months.get(word);
      pieces.hours ??= fillers.has(word) ? undefined : periods.get(word);
      rest = rest.slice(word.length);
    }
  return pieces;
}

function takeDay({ text, numbers, month }: Pieces): number[] {
  const written = month ? withNamedMonth(numbers.splice(0, 2), month) : inDigits(text, numbers);
  // 24 could be 1924, 2024 or the year 24.
  if (!/^\d{4,5} \d\d? \d\d?$/.test(written.join(' '))) throw new Refusal();
  return written.map(Number);
}

function withNamedMonth([first = '', second = '']: string[], month: number): string[] {
  return first.length > 2 ? [first, String(month), second] : [second, String(month), first];
}

function inDigits(text: string, numbers: string[]): string[] {
  const { order, separator } = dateWords();
  const inOrder = (written: string[]): string[] =>
    ['year', 'month', 'day'].map((part) => written[order.indexOf(part)] ?? '');
  if (numbers[0]?.length === 8) {
    const digits = [...(numbers.shift() ?? '')];
    return inOrder(order.map((part) => digits.splice(0, part === 'year' ? 4 : 2).join('')));
  }
  const written = numbers.splice(0, 3);
  const startsWithYear = (written[0]?.length ?? 0) > 2;
  if (startsWithYear && (order[0] !== 'year' || (separator !== '-' && /^\d+-/.test(text)))) return written;
  // With another locale's separator, it may well be in another locale's order.
  if (!startsWithYear && /\d(\D+)/.exec(text)?.[1]?.trim() !== separator) throw new Refusal();
  return inOrder(written);
}

function takeTime({ numbers, hours }: Pieces): number[] {
  const written = numbers.join(' ').replace(/^(\d\d)(\d\d)$/, '$1 $2');
  if (!(hours ? /^\d\d?( \d\d){0,2}$/ : /^\d\d?( \d\d){1,2}$/).test(written)) throw new Refusal();
  if (!hours && dateWords().hasTwelveHours && /^[1-9] /.test(written))
    throw new Refusal(t('could be before or after noon: add AM or PM'));
  const [typedHour = 0, ...rest] = written.split(' ').map(Number);
  const hour = hours
    ? hours.find((each) => (typedHour > 12 ? each === typedHour : each % 12 === typedHour % 12))
    : typedHour;
  if (hour === undefined) throw new Refusal();
  return [hour, ...rest];
}
