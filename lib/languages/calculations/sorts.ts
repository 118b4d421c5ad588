import { constant, operation } from '../../model/calculations.js';
import type { Calculation, Entity, Field, Selection } from '../../model/domain.js';
import { rootOf } from '../../model/entities.js';
import { parseLiteral } from '../../model/literals.js';
import { isNumeric, isTextual, isWholeNumber } from '../../model/types.js';

/** The types of a calculation. All numbers are exact, so it only matters whether one may have a fraction. */
export type Sort =
  | 'empty'
  | 'whole'
  | 'number'
  | 'text'
  | 'boolean'
  | 'date'
  | 'time'
  | 'datetime'
  | 'uuid'
  | 'binary'
  | Selection
  | Entity;

export interface Typed {
  calculation: Calculation;
  sort: Sort;
}

export const ZERO = constant('decimal', '0');
export const NO_TEXT = constant('string', '');

const WORDS: Record<Extract<Sort, string>, string> = {
  empty: 'null',
  whole: 'a whole number',
  number: 'a number',
  text: 'a text',
  boolean: 'true or false',
  date: 'a date',
  time: 'a time',
  datetime: 'a date and time',
  uuid: 'a UUID',
  binary: 'a file',
};

export function describeSort(sort: Sort): string {
  return typeof sort === 'string' ? WORDS[sort] : `${'options' in sort ? 'an option' : 'a record'} of ${sort.name}`;
}

export function sortOf(field: Field): Sort {
  if (field.kind === 'toOne') return rootOf(field.target);
  if (field.kind !== 'value') return 'empty';
  if (isNumeric(field.type)) return isWholeNumber(field.type) ? 'whole' : 'number';
  return field.selection ?? (isTextual(field.type) ? 'text' : (field.type as Sort));
}

export function isNumber(sort: Sort): boolean {
  return sort === 'whole' || sort === 'number';
}

export function isOrdered(sort: Sort): boolean {
  return isNumber(sort) || sort === 'date' || sort === 'time' || sort === 'datetime';
}

/** The sort that holds the values of both, if there is one. */
export function commonSort(a: Sort, b: Sort): Sort | undefined {
  if (a === b || b === 'empty') return a;
  return a === 'empty' ? b : isNumber(a) && isNumber(b) ? 'number' : undefined;
}

/** A literal beside a date, a time or an option is read as one, if it can be. */
export function adapted(typed: Typed, other: Sort): Typed {
  const literal = typed.calculation.kind === 'constant' ? typed.calculation.literal : undefined;
  const type =
    other === 'date' || other === 'time'
      ? { type: other }
      : typeof other !== 'string' && 'options' in other && { type: 'enum' as const, selection: other };
  const value = literal && type && typeof typed.sort === 'string' ? parseLiteral(type, literal.value) : undefined;
  return type && value !== undefined
    ? { calculation: { kind: 'constant', literal: { type, value } }, sort: other }
    : typed;
}

/** Whether it counts as true, as in JavaScript: what is empty, 0 or an empty text does not. */
export function truthOf({ calculation, sort }: Typed): Calculation {
  if (sort === 'boolean')
    return calculation.kind === 'value' ? operation('equal', calculation, constant('boolean', 'true')) : calculation;
  if (sort === 'empty') return constant('boolean', 'false');
  const blank = isNumber(sort) ? ZERO : sort === 'text' ? NO_TEXT : undefined;
  return operation(
    'not',
    blank ? operation('equal', operation('coalesce', calculation, blank), blank) : operation('isEmpty', calculation),
  );
}
