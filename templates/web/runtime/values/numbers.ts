import type { Field } from '../definitions';
import { locale, t } from '../language/texts';
import { remembered } from '../remembered';
import { inLocalDigits, inPlainCharacters } from './characters';
import { Unreadable } from './unreadable';

// Numbers are handled as text here, since JavaScript's own hold only 15 digits.

/** More digits than any column holds. */
const MAX_EXPONENT = 400;
const marks = remembered(
  () => locale(),
  (tag) => {
    const grouping = new Intl.NumberFormat(tag);
    const symbol = (type: string): string =>
      grouping.formatToParts(-1234567.5).find((part) => part.type === type)?.value ?? '';
    return {
      grouping,
      point: symbol('decimal'),
      minus: symbol('minusSign'),
      group: inPlainCharacters(symbol('group')),
    };
  },
);
/** In threes, or in twos before the last three as in India. */
const GROUPED = /^[1-9]\d{0,2}(\D)(\d{3}\1)*\d{3}$|^[1-9]\d?(\D)(\d\d\3)+\d{3}$/;

export function isNumeric({ type }: Pick<Field, 'type'>): boolean {
  return ['integer', 'long', 'decimal', 'float', 'double'].includes(type);
}

export function isWhole({ type, scale }: Pick<Field, 'type' | 'scale'>): boolean {
  return type === 'integer' || type === 'long' || scale === 0;
}

/** A number as JSON writes it, without an exponent or needless zeros. Undefined for anything else. */
export function plainNumber(value: unknown): string | undefined {
  const [, sign, whole = '', fraction = '', exponent = '0'] =
    /^(-?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(String(value)) ?? [];
  const shift = Number(exponent);
  if (whole + fraction === '' || Math.abs(shift) > MAX_EXPONENT) return undefined;
  const zeros = '0'.repeat(Math.abs(shift));
  const digits = `0${zeros}${whole}${fraction}${zeros}`;
  const point = 1 + zeros.length + whole.length + shift;
  const text = `${BigInt(digits.slice(0, point))}.${digits.slice(point)}`.replace(/\.?0*$/, '');
  return text === '0' ? text : sign + text;
}

/** A number in the browser's locale, with all its digits and at least `places` of them after the point. */
export function formatNumber(value: unknown, { places = 0, grouped = false } = {}): string {
  const plain = plainNumber(value);
  if (plain === undefined) return String(value);
  const [whole = '', fraction = ''] = plain.replace('-', '').split('.');
  const { grouping, point, minus } = marks();
  const before = grouped ? grouping.format(BigInt(whole)) : whole;
  const after = fraction.padEnd(places, '0');
  return inLocalDigits(`${plain.startsWith('-') ? minus : ''}${before}${after && point}${after}`);
}

/** The same for a field: amounts show their cents, and a float that is huge or tiny keeps its exponent. */
export function formatNumberOf({ type, scale = 0 }: Field, value: unknown, grouped = false): string {
  const [mantissa, exponent] = String(value).split('e');
  return exponent && (type === 'float' || type === 'double')
    ? `${formatNumber(mantissa)}e${exponent}`
    : formatNumber(value, { places: Math.min(scale, 2), grouped });
}

/** A number where JavaScript holds it exactly, and otherwise its digits as text. */
export function readNumber(field: Field, typed: string): number | string | Unreadable {
  const [, sign = '', digits = '', exponent = ''] =
    /^(?:(-)|\+)? ?([^\p{L}]*?)(e[+-]?\d+)?$/iu.exec(inPlainCharacters(typed)) ?? [];
  const doubt = doubtAbout(field, sign, digits);
  const plain = plainNumber(`${sign}${withPoint(digits) ?? ''}${exponent}`);
  if (doubt) return new Unreadable(typed, doubt);
  if (plain === undefined) {
    const example = formatNumber(isWhole(field) ? 1234 : 1234.56);
    return new Unreadable(
      typed,
      /^[\d.,' ]+$/.test(digits) ? t('must be written like {example}', { example }) : t('must be a number'),
    );
  }
  const number = Number(plain);
  const isSafe = Math.abs(number) <= Number.MAX_SAFE_INTEGER || field.type === 'float' || field.type === 'double';
  return isSafe && plainNumber(number) === plain ? number : plain;
}

/** One mark before three digits sets off thousands for some people, and a fraction for others. */
function doubtAbout(field: Field, sign: string, digits: string): string | undefined {
  const [, before, mark, after] = /^([1-9]\d{0,2})([.,])(\d{3})$/.exec(digits) ?? [];
  if (!mark || mark === (isWhole(field) ? marks().group : marks().point)) return undefined;
  const [large, small] = [formatNumber(`${sign}${before}${after}`), formatNumber(`${sign}${before}.${after}`)];
  return isWhole(field)
    ? t('must be a whole number, such as {large}', { large })
    : t('could mean {large} or {small}: type one of these', { large, small });
}

/** The digits without their grouping, and with a point. Undefined if the locale does not write numbers so. */
function withPoint(digits: string): string | undefined {
  // Where the other mark has no use of its own, as the point in France, it is what the keypad types for a fraction.
  const { point: own, group } = marks();
  const point = [own, '.', ','].find((mark) => mark !== group && digits.includes(mark)) ?? own;
  const [whole = '', fraction = '', ...more] = digits.split(point);
  const isGrouped = GROUPED.test(whole) && [group, ' ', "'"].includes(whole.replace(/\d/g, '').charAt(0));
  const isValid = more.length === 0 && /^\d*$/.test(fraction) && (isGrouped || /^\d*$/.test(whole));
  return isValid ? `${whole.replace(/\D/g, '')}.${fraction}` : undefined;
}
