import type { AnyNode } from 'acorn';
import type { Text } from '../../diagnostics/source.js';
import { constant, operation } from '../../model/calculations.js';
import { columnTypeOf } from '../../model/column-types.js';
import type { Calculation, Entity, ValueField } from '../../model/domain.js';
import { catchingSyntax, parseRange } from '../expressions/check-expression.js';
import { Fault } from '../fault.js';
import { CalculationChecker } from './calculation-checker.js';
import type { CalculationScope } from './references.js';
import { commonSort, describeSort, sortOf } from './sorts.js';

const GREATEST = { integer: '2147483647', long: '9223372036854775807' };

/** An expression over `$record` that is true or false. */
export function checkCondition(text: Text, entity: Entity, scope: CalculationScope): Calculation | undefined {
  return parsing(text, entity, scope, (checker, node) => checker.condition(node));
}

/** The expression of a computed field, with the rounding that the field's type asks for. */
export function checkComputation(
  text: Text,
  field: ValueField,
  entity: Entity,
  scope: CalculationScope,
): Calculation | undefined {
  if (field.type === 'boolean') return checkCondition(text, entity, scope);
  return parsing(text, entity, scope, (checker, node) => {
    const [{ calculation, sort }, wanted] = [checker.operand(node), sortOf(field)];
    if (sort === 'empty' || commonSort(sort, wanted) !== wanted) {
      const hint = sort === 'number' && wanted === 'whole' ? 'make it a <decimal>, or write round(…)' : undefined;
      const message = `"${field.name}" holds ${describeSort(wanted)}, but this is ${describeSort(sort)}`;
      throw new Fault('calculation-type', node, message, hint);
    }
    if (field.selection && calculation.kind !== 'value')
      throw new Fault('calculation-type', node, 'a computed option can only be the value of another field');
    return fitted(calculation, field);
  });
}

function fitted(calculation: Calculation, field: ValueField): Calculation {
  const { type } = field;
  if (type === 'decimal') return operation('round', calculation, constant('integer', `${columnTypeOf(field).scale}`));
  if (type !== 'integer' && type !== 'long') return calculation;
  const isCount = calculation.kind === 'aggregate' && calculation.each.kind === 'constant';
  // One result that is too large for its type would otherwise make the database refuse a whole search.
  return isCount ? calculation : operation('within', calculation, constant('decimal', GREATEST[type]));
}

function parsing(
  text: Text,
  entity: Entity,
  scope: CalculationScope,
  check: (checker: CalculationChecker, node: AnyNode) => Calculation,
): Calculation | undefined {
  return catchingSyntax(text, scope.diagnostics, () =>
    check(new CalculationChecker(text, entity, scope), parseRange(text.value, { start: 0, end: text.value.length })),
  );
}
