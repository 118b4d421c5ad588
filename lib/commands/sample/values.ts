import type { Faker } from '@faker-js/faker';
import RandExp from 'randexp';
import type { ValueField } from '../../model/domain.js';
import { DEFAULT_PRECISION, DEFAULT_SCALE, DEFAULT_STRING_LENGTH, isWholeNumber } from '../../model/types.js';
import { inWords, type Subject, textFor } from './texts.js';

/** Not today, or the same seed would give other rows tomorrow. */
export const REFERENCE_DATE = new Date('2026-01-01T00:00:00Z');
const DAY = 86_400_000;

/** The usual least and greatest value of a number, by the words of its name. */
const RANGES: [RegExp, number, number][] = [
  [/\byear\b/, 1990, 2025],
  [/\bage\b/, 18, 80],
  [/percent|\b(rate|discount|tax|vat)\b/, 0, 25],
  [/rating|stars|priority|level/, 1, 5],
  [/\b(quantity|qty|count|hours|days|duration)\b/, 1, 12],
  [/\blat(itude)?\b/, -60, 70],
  [/\b(lng|lon|longitude)\b/, -179, 179],
  [/salary|budget|limit|revenue/, 1000, 90_000],
  [/\bcost\b/, 2, 80],
  [/price|amount|total|fee/, 80, 400],
];

/** Some of what Java's `\p{…}` stand for, in a form that is right both within brackets and without. */
const CLASSES: Record<string, string> = { Lu: 'A', Upper: 'A', Digit: '\\d', N: '\\d', Nd: '\\d', Space: ' ' };

/** One row in the making. */
export interface Row extends Subject {
  entity: string;
  /** How many tries before it were refused. */
  attempt: number;
  /** Its dates follow one another from here, as a start and an end should. */
  time: number;
}

export function newRow(faker: Faker, entity: string, attempt: number): Row {
  const time = REFERENCE_DATE.getTime() - faker.number.int({ min: 1, max: 365 }) * DAY;
  return { faker, entity, attempt, time, firstName: faker.person.firstName(), lastName: faker.person.lastName() };
}

/** A value within the field's own limits, as text. `isCrowded` asks for a wider choice than looks natural. */
export function valueFor(field: ValueField, row: Row, isCrowded: boolean): string {
  const { faker } = row;
  const options = (field.selection ?? field.options)?.options ?? [];
  if (options.length > 0) return faker.helpers.arrayElement(options)[field.type === 'enum' ? 'name' : 'value'];
  switch (field.type) {
    case 'boolean': {
      const insists = field.rules?.find((rule) => rule.startsWith('Assert'));
      return String(insists ? insists === 'AssertTrue' : faker.datatype.boolean(field.default === 'true' ? 0.85 : 0.4));
    }
    case 'character':
      return faker.string.alpha({ casing: 'upper' });
    case 'uuid':
      return faker.string.uuid();
    case 'date':
      return instantFor(field, row, isCrowded).slice(0, 10);
    case 'datetime':
      return instantFor(field, row, isCrowded);
    case 'time':
      return instantFor(field, row, isCrowded).slice(11, 19);
    case 'string':
    case 'text':
    case 'binary':
    case 'enum':
      return field.pattern ? matching(field, row) : withinLength(field, row, isCrowded);
    default:
      return numberFor(field, row, isCrowded);
  }
}

function instantFor({ name, rules = [] }: ValueField, row: Row, isCrowded: boolean): string {
  const { faker } = row;
  const days = (min: number, max: number): number => faker.number.int({ min, max }) * DAY;
  const reference = REFERENCE_DATE.getTime();
  // A check may want the dates in another order than their fields.
  row.time += row.attempt > 2 ? days(-30, 30) : days(1, isCrowded ? 3000 : 30);
  let day = row.time;
  if (/birth|\b(born|dob)\b/.test(inWords(name))) day = reference - days(18 * 365, 70 * 365);
  else if (rules.includes('Future')) day += 15 * 365 * DAY;
  else if (rules.includes('Past')) day = Math.min(day, reference - days(1, 30));
  const seconds = faker.number.int({ min: 8 * 3600, max: 18 * 3600, multipleOf: isCrowded ? 1 : 900 });
  return new Date(day + seconds * 1000).toISOString().replace('.000', '');
}

function numberFor(field: ValueField, { faker }: Row, isCrowded: boolean): string {
  const { type, precision = DEFAULT_PRECISION } = field;
  const scale = isWholeNumber(type) ? 0 : type === 'decimal' ? (field.scale ?? DEFAULT_SCALE) : 2;
  const capacity = type === 'decimal' ? 10 ** Math.min(precision - scale, 9) - 10 ** -Math.min(scale, 6) : 1e9;
  const [least, most] = [
    Math.max(Number(field.min ?? -Infinity), -capacity),
    Math.min(Number(field.max ?? Infinity), capacity),
  ];
  const name = inWords(field.name);
  const [, low = 1, usual = 100] = RANGES.find(([pattern]) => pattern.test(name)) ?? [];
  const high = isCrowded ? 1e6 : usual;
  const overlaps = Math.max(low, least) < Math.min(high, most);
  const min = overlaps ? Math.max(low, least) : Math.max(least, Math.min(low, most - (high - low)));
  const max = overlaps ? Math.min(high, most) : Math.min(most, min + (high - low));
  const decimals = /\b(quantity|qty|count)\b/.test(name) ? 0 : Math.min(scale, 2);
  const fitting = [decimals, Math.min(scale, 6)].find(
    (each) => Math.ceil(min * 10 ** each) <= Math.floor(max * 10 ** each),
  );
  if (fitting === undefined) return field.min ?? field.max ?? '0';
  const units = faker.number.int({ min: Math.ceil(min * 10 ** fitting), max: Math.floor(max * 10 ** fitting) });
  return (units / 10 ** fitting).toFixed(fitting);
}

function lengthsOf({ type, length, min, max }: ValueField): [number, number] {
  const capacity = type === 'string' ? (length ?? DEFAULT_STRING_LENGTH) : Infinity;
  return [Number(min ?? 1), Math.min(Number(max ?? Infinity), capacity)];
}

function plainText(field: ValueField, row: Row): string {
  const name = field.rules?.includes('Email') ? 'email' : field.password ? 'password' : field.name;
  return textFor(name, row.entity, field.type !== 'string' || field.multiline === true, row);
}

function withinLength(field: ValueField, row: Row, isCrowded: boolean): string {
  const { faker } = row;
  const [least, most] = lengthsOf(field);
  if (most <= 5) return faker.string.alphanumeric({ length: Math.max(most, 0), casing: 'upper' });
  let text = plainText(field, row);
  for (let tries = 0; text.length > most && tries < 5; tries++) text = plainText(field, row);
  while (text.length < least) text += ` ${plainText(field, row)}`;
  const mark = isCrowded ? String(faker.number.int({ min: 2, max: 9999 })) : '';
  if (text.includes('@')) return text.replace('@', `${mark}@`).slice(-most);
  const cut = text.slice(0, most - (mark ? mark.length + 1 : 0));
  return (mark ? `${cut} ${mark}` : cut).trimEnd().padEnd(least, '.');
}

/** The server judges the result: a pattern of Java's may mean something else here, or nothing. */
function matching(field: ValueField, row: Row): string {
  const [least, most] = lengthsOf(field);
  const source = (field.pattern ?? '')
    .replace(/^\(\?\w+\)/, '')
    .replace(/\\p\{(\w+)\}/g, (_, name: string) => CLASSES[name] ?? 'a');
  const natural = plainText(field, row);
  try {
    const whole = new RegExp(`^(?:${source})$`);
    const fits = (text: string): boolean => text.length >= least && text.length <= most && whole.test(text);
    if (row.attempt < 3 && fits(natural)) return natural;
    const expression = new RandExp(new RegExp(source));
    expression.max = Math.max(8, Math.min(least, 200));
    expression.randInt = (min, max) => row.faker.number.int({ min, max });
    let text = expression.gen();
    for (let tries = 0; !fits(text) && tries < 100; tries++) text = expression.gen();
    return text;
  } catch {
    return natural;
  }
}
