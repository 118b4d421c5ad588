import { type Expression, memberName } from '../../model/expressions.js';
import { javaString } from '../escape.js';
import type { JavaFile } from '../java/java-file.js';

const HELPERS: Record<string, string> = {
  '===': 'strictlyEqual',
  '==': 'looselyEqual',
  '+': 'plus',
  '&&': 'and',
  '||': 'or',
  '??': 'coalesce',
};

/** A Java lambda for a condition within the subset that `serverPart` admits. */
export function conditionLambda(file: JavaFile, condition: Expression): string {
  const call = (helper: string, ...operands: Expression[]): string =>
    `${file.use('Js')}.${helper}(${operands.map(write).join(', ')})`;

  function binary(operator: string, left: Expression, right: Expression): string {
    const helper = HELPERS[operator];
    if (helper) return call(helper, left, right);
    if (operator.startsWith('!')) return `!${binary(`=${operator.slice(1)}`, left, right)}`;
    return /[<>]/.test(operator)
      ? `${call('compare', left, right)} ${operator} 0`
      : `${call('number', left)} ${operator} ${call('number', right)}`;
  }

  function write(expression: Expression): string {
    switch (expression.kind) {
      case 'literal': {
        const { value } = expression;
        if (value === undefined) return `${file.use('Js')}.UNDEFINED`;
        if (value === Infinity) return '1.0 / 0';
        return typeof value === 'string'
          ? javaString(value)
          : typeof value === 'number'
            ? `${value}D`
            : value === null
              ? `(${file.use('Object')}) null`
              : String(value);
      }
      case 'row':
        return `row.${expression.row}(${javaString(expression.key ?? '')})`;
      case 'dirty':
        return 'row.isDirty()';
      case 'unary':
        return expression.operator + call(expression.operator === '!' ? 'truthy' : 'number', expression.operand);
      case 'binary':
        return binary(expression.operator, expression.left, expression.right);
      case 'conditional':
        return call('choose', expression.test, expression.whenTrue, expression.whenFalse);
      case 'array':
        return call('array', ...expression.items);
      case 'member':
        return call('length', expression.object);
      case 'call':
        if (expression.callee.kind === 'member')
          return call(memberName(expression.callee) ?? '', expression.callee.object, ...expression.arguments);
    }
    throw new Error(`The server cannot evaluate an expression of kind ${expression.kind}`);
  }

  return `row -> ${write(condition)}`;
}
