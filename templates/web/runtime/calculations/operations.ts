import Big from 'big.js';

/** A constructor of its own, so that these settings are nobody else's. */
const Decimal = Big();
Decimal.DP = 20;
Decimal.RM = Big.roundHalfUp;

type Maybe<T> = T | null;
type Ordered = Big | string;

const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;

function both<T, R>(a: Maybe<T>, b: Maybe<T>, operation: (a: T, b: T) => R): Maybe<R> {
  return a === null || b === null ? null : operation(a, b);
}

/** Dates and times sort as their texts do, but an instant may or may not have a fraction of a second. */
function compare(a: Ordered, b: Ordered): number {
  if (typeof a !== 'string') return a.cmp(b);
  return INSTANT.test(a) ? Date.parse(a) - Date.parse(String(b)) : Number(a > b) - Number(a < b);
}

const present = <T>(values: Maybe<T>[]): T[] => values.filter((value) => value !== null);

/** The operations of computed fields and checks, with the results that the server gives. Most give null for a null. */
export class Operations {
  decimal(digits: string): Big {
    return new Decimal(digits);
  }

  plus(a: Maybe<Big>, b: Maybe<Big>): Maybe<Big> {
    return both(a, b, (x, y) => x.plus(y));
  }

  minus(a: Maybe<Big>, b: Maybe<Big>): Maybe<Big> {
    return both(a, b, (x, y) => x.minus(y));
  }

  times(a: Maybe<Big>, b: Maybe<Big>): Maybe<Big> {
    return both(a, b, (x, y) => x.times(y));
  }

  divide(a: Maybe<Big>, b: Maybe<Big>): Maybe<Big> {
    return both(a, b, (x, y) => (y.eq(0) ? null : x.div(y)));
  }

  remainder(a: Maybe<Big>, b: Maybe<Big>): Maybe<Big> {
    return both(a, b, (x, y) => (y.eq(0) ? null : x.mod(y)));
  }

  abs(value: Maybe<Big>): Maybe<Big> {
    return value && value.abs();
  }

  round(value: Maybe<Big>, places: number): Maybe<Big> {
    return value && value.round(places);
  }

  within(value: Maybe<Big>, limit: Big): Maybe<Big> {
    return value?.abs().lte(limit) ? value : null;
  }

  sum(values: Maybe<Big>[]): Big {
    return present(values).reduce((total, value) => total.plus(value), this.decimal('0'));
  }

  min(values: Maybe<Ordered>[]): Maybe<Ordered> {
    return present(values).sort(compare)[0] ?? null;
  }

  max(values: Maybe<Ordered>[]): Maybe<Ordered> {
    return present(values).sort(compare).pop() ?? null;
  }

  choose<T>(test: Maybe<boolean>, whenTrue: T, otherwise: T): T {
    return test ? whenTrue : otherwise;
  }

  coalesce<T>(value: Maybe<T>, otherwise: T): T {
    return value ?? otherwise;
  }

  equal(a: unknown, b: unknown): boolean {
    const isOrdered = a instanceof Decimal || [a, b].every((value) => INSTANT.test(String(value)));
    return isOrdered && b !== null ? compare(a as Ordered, b as Ordered) === 0 : a === b;
  }

  isEmpty(value: unknown): boolean {
    return value === null;
  }

  less(a: Maybe<Ordered>, b: Maybe<Ordered>): Maybe<boolean> {
    return both(a, b, (x, y) => compare(x, y) < 0);
  }

  atMost(a: Maybe<Ordered>, b: Maybe<Ordered>): Maybe<boolean> {
    return this.not(this.less(b, a));
  }

  and(a: Maybe<boolean>, b: Maybe<boolean>): Maybe<boolean> {
    return b !== false && a !== false && a && b;
  }

  or(a: Maybe<boolean>, b: Maybe<boolean>): Maybe<boolean> {
    return this.not(this.and(this.not(a), this.not(b)));
  }

  not(value: Maybe<boolean>): Maybe<boolean> {
    return value === null ? null : !value;
  }

  concat(a: string, b: string): string {
    return a + b;
  }

  digits(whole: Maybe<Big>): Maybe<string> {
    return whole && whole.toFixed();
  }

  length(text: string): Big {
    return this.decimal(String([...text].length));
  }

  toLowerCase(text: Maybe<string>): Maybe<string> {
    return text && text.toLowerCase();
  }

  toUpperCase(text: Maybe<string>): Maybe<string> {
    return text && text.toUpperCase();
  }

  /** Spaces only, as in SQL. */
  trim(text: Maybe<string>): Maybe<string> {
    return text && text.replace(/^ +|(?<! ) +$/g, '');
  }

  includes(text: string, part: string): boolean {
    return text.includes(part);
  }

  startsWith(text: string, part: string): boolean {
    return text.startsWith(part);
  }

  endsWith(text: string, part: string): boolean {
    return text.endsWith(part);
  }

  /** A result as a row holds it: a number where JavaScript has its digits, and otherwise those as text. */
  toValue(result: unknown): unknown {
    if (!(result instanceof Decimal)) return result;
    const number = Number(result.toFixed()) + 0;
    return Math.abs(number) <= Number.MAX_SAFE_INTEGER && result.eq(number) ? number : result.toFixed();
  }
}
