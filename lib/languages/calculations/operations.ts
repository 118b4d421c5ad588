import { constant, operation } from '../../model/calculations.js';
import type { Calculation } from '../../model/domain.js';
import { keyLeaves } from '../../model/entities.js';
import type { Operator } from '../../model/operators.js';
import { Fault, type Range } from '../fault.js';
import {
  adapted,
  commonSort,
  describeSort,
  isNumber,
  isOrdered,
  NO_TEXT,
  type Sort,
  type Typed,
  ZERO,
} from './sorts.js';

/** A typed value with its place in the expression. */
export type Operand = Typed & Range;

const ARITHMETIC: Record<string, Operator> = {
  '+': 'plus',
  '-': 'minus',
  '*': 'times',
  '/': 'divide',
  '%': 'remainder',
};

export function demand(operand: Operand, fits: (sort: Sort) => boolean, wanted: string): Calculation {
  if (fits(operand.sort)) return operand.calculation;
  throw new Fault('calculation-type', operand, `this is ${describeSort(operand.sort)}, where ${wanted} is needed`);
}

export function numberIn(operand: Operand): Calculation {
  return demand(operand, isNumber, 'a number');
}

export function textIn(operand: Operand): Calculation {
  return demand(operand, (sort) => sort === 'text', 'a text');
}

/** Both as values of one sort. */
export function alike(left: Operand, right: Operand): { a: Calculation; b: Calculation; sort: Sort } {
  const [a, b] = [adapted(left, right.sort), adapted(right, left.sort)];
  const sort = commonSort(a.sort, b.sort);
  if (sort) return { a: a.calculation, b: b.calculation, sort };
  const message = `${describeSort(a.sort)} and ${describeSort(b.sort)} do not go together`;
  throw new Fault('calculation-type', { start: left.start, end: right.end }, message);
}

/** One of two values. The database could not tell the type of an option or a record that is chosen so. */
export function either(left: Operand, right: Operand, pick: (a: Calculation, b: Calculation) => Calculation): Typed {
  const { a, b, sort } = alike(left, right);
  if (typeof sort === 'string' && !['binary', 'uuid', 'empty'].includes(sort)) return { calculation: pick(a, b), sort };
  throw new Fault('calculation-type', left, `${describeSort(sort)} cannot be the result of a choice`);
}

export function binary(operator: string, left: Operand, right: Operand): Typed | undefined {
  if (operator === '+' && (left.sort === 'text' || right.sort === 'text'))
    return { calculation: operation('concat', joinable(left), joinable(right)), sort: 'text' };
  const arithmetic = ARITHMETIC[operator];
  if (arithmetic) {
    const isWhole = operator !== '/' && left.sort === 'whole' && right.sort === 'whole';
    return { calculation: operation(arithmetic, numberIn(left), numberIn(right)), sort: isWhole ? 'whole' : 'number' };
  }
  if (operator === '??') return either(left, right, (a, b) => operation('coalesce', a, b));
  const calculation = /^[=!]==?$/.test(operator)
    ? equality(left, right)
    : /^[<>]=?$/.test(operator) && order(operator, left, right);
  if (!calculation) return undefined;
  return { calculation: operator.startsWith('!') ? operation('not', calculation) : calculation, sort: 'boolean' };
}

export function equality(left: Operand, right: Operand): Calculation {
  const { a, b, sort } = alike(left, right);
  if (sort === 'empty') return constant('boolean', 'true');
  if (left.sort === 'empty' || right.sort === 'empty') return operation('isEmpty', left.sort === 'empty' ? b : a);
  if (sort === 'binary' || (typeof sort !== 'string' && 'key' in sort && keyLeaves(sort).length > 1))
    throw new Fault('calculation-type', left, `${describeSort(sort)} can only be compared with null`);
  // An empty text is stored as null.
  const known = (side: Calculation): Calculation => (sort === 'text' ? orElse(side, NO_TEXT) : side);
  return operation('equal', known(a), known(b));
}

export function order(operator: string, left: Operand, right: Operand): Calculation {
  const { a, b, sort } = alike(left, right);
  for (const side of [left, right])
    demand({ ...side, sort: side.sort === 'empty' ? side.sort : sort }, isOrdered, 'a number, a date or a time');
  const sides = [a, b].map((side) => (isNumber(sort) ? orElse(side, ZERO) : side));
  return operation(operator.endsWith('=') ? 'atMost' : 'less', ...(operator.startsWith('<') ? sides : sides.reverse()));
}

export function orElse(value: Calculation, otherwise: Calculation): Calculation {
  return isNeverEmpty(value) ? value : operation('coalesce', value, otherwise);
}

function isNeverEmpty(value: Calculation): boolean {
  if (value.kind === 'operation') return value.operator === 'concat' || value.operator === 'length';
  return value.kind === 'constant' ? value.literal !== undefined : value.kind === 'aggregate' && value.name === 'sum';
}

/** A fraction or a date has no one way of being written. */
function joinable(operand: Operand): Calculation {
  const value = demand(operand, (sort) => sort === 'text' || sort === 'whole', 'a text or a whole number');
  return orElse(operand.sort === 'whole' ? operation('digits', value) : value, NO_TEXT);
}
