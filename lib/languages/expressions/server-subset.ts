import { type Expression, joinedBy, memberName, operandsOf, partsOf } from '../../model/expressions.js';

const SERVER_OPERATORS = ['===', '!==', '==', '!=', '<', '<=', '>', '>=', '+', '-', '*', '/', '%', '&&', '||', '??'];

/** By name, the number of arguments. */
const SERVER_METHODS = new Map([
  ['includes', 1],
  ['indexOf', 1],
  ['startsWith', 1],
  ['endsWith', 1],
  ['toLowerCase', 0],
  ['toUpperCase', 0],
  ['trim', 0],
]);

function isEvaluable(expression: Expression): boolean {
  switch (expression.kind) {
    case 'literal':
      return true;
    case 'row':
      return expression.key !== undefined;
    case 'dirty':
      return expression.ofRow;
    case 'unary':
      return ['!', '-', '+'].includes(expression.operator) && isEvaluable(expression.operand);
    case 'binary':
      return (
        SERVER_OPERATORS.includes(expression.operator) && isEvaluable(expression.left) && isEvaluable(expression.right)
      );
    case 'conditional':
      return [expression.test, expression.whenTrue, expression.whenFalse].every(isEvaluable);
    case 'array':
      return expression.items.every(isEvaluable);
    case 'member':
      return memberName(expression) === 'length' && isEvaluable(expression.object);
    case 'call': {
      const { callee, arguments: operands } = expression;
      const isKnown = SERVER_METHODS.get(memberName(callee) ?? '') === operands.length;
      return isKnown && callee.kind === 'member' && [callee.object, ...operands].every(isEvaluable);
    }
    default:
      return false;
  }
}

function needsBrowser(expression: Expression): boolean {
  return partsOf(expression).some(
    (part) => part.kind === 'service' || part.kind === 'action' || (part.kind === 'dirty' && !part.ofRow),
  );
}

/**
 * What the server can enforce of a condition. Each operand of `a && b` is needed for a field to be editable, and each
 * of `a || b` is enough for it to be required, so those that the server can evaluate hold on their own.
 */
export function serverPart(
  condition: Expression,
  operator: '&&' | '||',
): { enforced?: Expression; beyondServer: boolean } {
  const operands = operandsOf(condition, operator);
  return {
    enforced: joinedBy(operator, operands.filter(isEvaluable)),
    beyondServer: operands.some((operand) => !isEvaluable(operand) && !needsBrowser(operand)),
  };
}
