import type { Selection } from '../../model/domain.js';
import { type Expression, type Interpolation, memberName } from '../../model/expressions.js';
import { isIdentifier } from '../../support/java-names.js';
import { scriptString } from '../escape.js';

/** Words of JavaScript, and the names that generated modules use themselves. */
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield row filters browser safeUrl defineProps`.split(
    /\s+/,
  ),
);

/** From loosest to tightest. Operators that JavaScript will not mix, `??` and `**`, are always put in parentheses. */
const PRECEDENCE = [
  ['||'],
  ['&&'],
  ['==', '!=', '===', '!=='],
  ['<', '<=', '>', '>=', 'in', 'instanceof'],
  ['+', '-'],
  ['*', '/', '%'],
];

/** JavaScript that goes into an object literal as it is. */
export class Code {
  constructor(readonly text: string) {}
}

/** Writes the model's expressions as JavaScript. Each front end says how its code comes by what they name. */
export abstract class Script {
  abstract selection(selection: Selection): string;

  protected abstract service(name: string): string;

  protected abstract filter(name: string): string;

  protected abstract verbatim(expression: Expression): string;

  /** A function of the row. */
  callback(expression: Expression | undefined): Code | undefined {
    if (!expression) return undefined;
    const body = this.write(expression);
    return new Code(
      `(${/\brow\b/.test(body) ? 'row' : ''}) => ${['object', 'sequence'].includes(expression.kind) ? `(${body})` : body}`,
    );
  }

  /** As in AngularJS, a member of nothing is nothing rather than an error. What is assigned to cannot be so lenient. */
  write(expression: Expression, lenient = true): string {
    const list = (items: Expression[]): string => items.map((item) => this.operand(item, ['sequence'])).join(', ');
    switch (expression.kind) {
      case 'literal':
        return typeof expression.value === 'string' ? scriptString(expression.value) : String(expression.value);
      case 'regex':
        return expression.source;
      case 'row':
        return `row.${expression.row}${expression.key ? `.${expression.key}` : ''}`;
      case 'selected':
        return 'row.selection';
      case 'dirty':
        return expression.ofRow ? 'row.isDirty' : 'row.viewIsDirty';
      case 'action':
        return `row.open(${scriptString(expression.action)}, ${this.write({ kind: 'object', properties: expression.arguments })})`;
      case 'service':
        return this.service(expression.name);
      case 'selection':
        return this.selection(expression.selection);
      case 'variable':
        return variableName(expression.name);
      case 'member':
        return this.member(expression, lenient);
      case 'call':
        return `${expression.isNew ? 'new ' : ''}${this.primary(expression.callee, !expression.isNew)}(${list(expression.arguments)})`;
      case 'unary':
        return `${expression.operator}${/\w/.test(expression.operator) ? ' ' : ''}${this.primary(expression.operand)}`;
      case 'binary':
        return this.binary(expression);
      case 'conditional':
        return `${this.operand(expression.test)} ? ${this.operand(expression.whenTrue)} : ${this.operand(expression.whenFalse)}`;
      case 'assignment':
        return `${this.write(expression.target, false)} ${expression.operator} ${list([expression.value])}`;
      case 'array':
        return `[${list(expression.items)}]`;
      case 'object':
        return `{ ${expression.properties.map(({ name, value }) => `${propertyName(name)}: ${list([value])}`).join(', ')} }`.replace(
          '{  }',
          '{}',
        );
      case 'sequence':
        return list(expression.items);
      case 'function':
        return `(${expression.parameters.map(variableName).join(', ')}) => ${this.operand(expression.body, ['sequence', 'object'])}`;
      case 'filter':
        return `${this.filter(expression.name)}(${list(expression.arguments)})`;
      case 'verbatim':
        return this.verbatim(expression);
    }
  }

  operand(expression: Expression, looser = ['sequence', 'assignment', 'function', 'conditional']): string {
    return looser.includes(expression.kind) ? `(${this.write(expression)})` : this.write(expression);
  }

  primary(expression: Expression, lenient = true): string {
    const isNumber = expression.kind === 'literal' && typeof expression.value === 'number';
    const isLoose = ['sequence', 'assignment', 'function', 'conditional', 'binary', 'unary', 'object'].includes(
      expression.kind,
    );
    return isLoose || isNumber ? `(${this.write(expression)})` : this.write(expression, lenient);
  }

  /** JavaScript for text with `{{ }}` in it. Joining leaves out null, as AngularJS does. */
  interpolated(parts: Interpolation): string {
    return `[${parts.map((part) => (typeof part === 'string' ? scriptString(part) : this.operand(part, ['sequence']))).join(', ')}].join('')`;
  }

  /** What follows the object: `.name` or `[key]`, with `?` unless the object is sure to be there. */
  protected step(expression: Expression & { kind: 'member' }, isSure: boolean): string {
    const name = memberName(expression);
    if (name !== undefined && isIdentifier(name)) return `${isSure ? '' : '?'}.${name}`;
    return `${isSure ? '' : '?.'}[${this.write(expression.property)}]`;
  }

  private member(expression: Expression & { kind: 'member' }, lenient: boolean): string {
    const { object } = expression;
    const isSure =
      !lenient ||
      ['service', 'selection', 'array', 'regex', 'literal'].includes(object.kind) ||
      (object.kind === 'variable' && /^[A-Z]/.test(object.name));
    return this.primary(object, lenient) + this.step(expression, isSure);
  }

  private binary({ operator, left, right }: Expression & { kind: 'binary' }): string {
    const rank = (symbol: string): number => PRECEDENCE.findIndex((level) => level.includes(symbol));
    const side = (operand: Expression, least: number): string => {
      if (rank(operator) < 0) return operand.kind === 'literal' ? this.write(operand) : this.primary(operand);
      return operand.kind === 'binary' && rank(operand.operator) < least
        ? `(${this.write(operand)})`
        : this.operand(operand);
    };
    return `${side(left, rank(operator))} ${operator} ${side(right, rank(operator) + 1)}`;
  }
}

export function variableName(name: string): string {
  return RESERVED.has(name) ? `${name}_` : name;
}

function propertyName(name: string): string {
  return isIdentifier(name) ? name : scriptString(name);
}

const LINE_WIDTH = 120;

/** Data as JavaScript. What is undefined, false or an empty list is left out, and what does not fit a line is broken. */
export function objectLiteral(value: unknown, indent = ''): string {
  if (value instanceof Code) return value.text;
  if (typeof value === 'string') return scriptString(value);
  if (typeof value !== 'object' || value === null) return String(value);
  const inner = `${indent}  `;
  const isSaid = (item: unknown): boolean =>
    item !== undefined && item !== false && !(Array.isArray(item) && item.length === 0);
  const items = Array.isArray(value)
    ? value.map((item) => objectLiteral(item, inner))
    : Object.entries(value)
        .filter(([, item]) => isSaid(item))
        .map(([key, item]) => `${propertyName(key)}: ${objectLiteral(item, inner)}`);
  const [open, close] = Array.isArray(value) ? ['[', ']'] : items.length > 0 ? ['{ ', ' }'] : ['{', '}'];
  const line = open + items.join(', ') + close;
  if (indent.length + line.length <= LINE_WIDTH - 12 && !line.includes('\n')) return line;
  return `${open.trim()}\n${items.map((item) => `${inner}${item},\n`).join('')}${indent}${close.trim()}`;
}
