import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Span } from '../../diagnostics/source.js';
import type { Value } from '../../model/program.js';
import { isNumeric, isTemporal, isTextual } from '../../model/types.js';
import { conversionCost, converted, describe, INVALID_VALUE, isPlain, plain, widest } from './types.js';

const BOOLEAN = plain('boolean');

export function applyOperator(
  operator: string,
  left: Value,
  right: Value,
  span: Span,
  diagnostics: Diagnostics,
): Value {
  const operands = [left, right];
  const types = operands.map(({ type }) => type);
  if (types.some(({ kind }) => kind === 'invalid')) return INVALID_VALUE;
  const both = (test: (name: string) => boolean): boolean => types.every((type) => isPlain(type, test));
  const areAlike = (conversionCost(left.type, right.type) ?? conversionCost(right.type, left.type)) !== undefined;

  if (operator === '&&' || operator === '||') {
    if (both((name) => name === 'boolean')) return { kind: 'operator', operator, operands, type: BOOLEAN };
  } else if (operator === '==' || operator === '!=') {
    if (areAlike) return { kind: 'operator', operator, operands, type: BOOLEAN };
  } else if (/[<>]/.test(operator)) {
    if (both(isNumeric) || (areAlike && (both(isTextual) || both(isTemporal))))
      return { kind: 'operator', operator, operands, type: BOOLEAN };
  } else if (both(isNumeric)) {
    const type = widest(left.type, right.type);
    return {
      kind: 'operator',
      operator,
      operands: isPlain(type, (name) => name === 'decimal')
        ? operands.map((operand) => converted(operand, type))
        : operands,
      type,
    };
  } else if (
    operator === '+' &&
    types.some((type) => isPlain(type, isTextual)) &&
    !types.some(({ kind }) => kind === 'void')
  ) {
    return { kind: 'operator', operator, operands, type: plain('string') };
  }
  diagnostics.report(
    'type-mismatch',
    span,
    `${operator} does not apply to ${describe(left.type)} and ${describe(right.type)}`,
  );
  return INVALID_VALUE;
}
