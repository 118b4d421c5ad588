import type { Selection } from './domain.js';

/** A checked JavaScript expression of the model. */
export type Expression =
  | { kind: 'literal'; value: string | number | boolean | null | undefined }
  | { kind: 'regex'; source: string }
  /** A value of the row: as edited (`line`), or as stored (`record`). Without a key, the whole row. */
  | { kind: 'row'; row: 'line' | 'record'; key?: string }
  /** The rows that are selected in a grid. */
  | { kind: 'selected' }
  | { kind: 'dirty'; ofRow: boolean }
  | { kind: 'action'; action: string; arguments: Property[] }
  | { kind: 'service'; name: string }
  | { kind: 'selection'; selection: Selection }
  /** A standard global such as `Math`, or a variable that the template or an arrow function declares. */
  | { kind: 'variable'; name: string }
  | { kind: 'member'; object: Expression; property: Expression }
  | { kind: 'call'; callee: Expression; arguments: Expression[]; isNew?: boolean }
  | { kind: 'unary'; operator: string; operand: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'conditional'; test: Expression; whenTrue: Expression; whenFalse: Expression }
  | { kind: 'assignment'; operator: string; target: Expression; value: Expression }
  | { kind: 'array'; items: Expression[] }
  | { kind: 'object'; properties: Property[] }
  | { kind: 'sequence'; items: Expression[] }
  | { kind: 'function'; parameters: string[]; body: Expression }
  | { kind: 'filter'; name: string; arguments: Expression[] }
  /** AngularJS as it is written, around its references to the model. Only `<code>` for that front end has it. */
  | { kind: 'verbatim'; parts: (string | Expression)[] };

export interface Property {
  name: string;
  value: Expression;
}

/** Text with `{{ }}` in it. */
export type Interpolation = (string | Expression)[];

export type TemplateNode = { kind: 'text'; parts: Interpolation } | TemplateElement;

export interface TemplateElement {
  kind: 'element';
  tag: string;
  attributes: { name: string; parts: Interpolation }[];
  directives: Directive[];
  children: TemplateNode[];
}

export type Directive =
  | { kind: 'if' | 'show' | 'hide' | 'class' | 'style' | 'model' | 'text'; expression: Expression }
  | { kind: 'flag' | 'other'; attribute: string; expression: Expression }
  | { kind: 'event'; event: string; expression: Expression }
  | { kind: 'repeat'; item: string; key?: string; expression: Expression };

function childrenOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case 'action':
      return expression.arguments.map(({ value }) => value);
    case 'member':
      return [expression.object, expression.property];
    case 'call':
      return [expression.callee, ...expression.arguments];
    case 'unary':
      return [expression.operand];
    case 'binary':
      return [expression.left, expression.right];
    case 'conditional':
      return [expression.test, expression.whenTrue, expression.whenFalse];
    case 'assignment':
      return [expression.target, expression.value];
    case 'array':
    case 'sequence':
      return expression.items;
    case 'object':
      return expression.properties.map(({ value }) => value);
    case 'function':
      return [expression.body];
    case 'filter':
      return expression.arguments;
    case 'verbatim':
      return expression.parts.filter((part) => typeof part !== 'string');
    default:
      return [];
  }
}

/** The expression and all that it contains. */
export function partsOf(expression: Expression): Expression[] {
  return [expression, ...childrenOf(expression).flatMap(partsOf)];
}

export function readsRow(expression: Expression): boolean {
  return partsOf(expression).some((part) => part.kind === 'row' || (part.kind === 'dirty' && part.ofRow));
}

export function readsSelection(expression: Expression): boolean {
  return partsOf(expression).some(({ kind }) => kind === 'selected');
}

/** The operands of `a && b && c`, or of the same with another operator. */
export function operandsOf(expression: Expression, operator: string): Expression[] {
  if (expression.kind !== 'binary' || expression.operator !== operator) return [expression];
  return [...operandsOf(expression.left, operator), ...operandsOf(expression.right, operator)];
}

/** The reverse of `operandsOf`. */
export function joinedBy(operator: string, [first, ...rest]: Expression[]): Expression | undefined {
  return first && rest.reduce((left, right) => ({ kind: 'binary', operator, left, right }), first);
}

/** The name after the dot, when the member is not computed. */
export function memberName(expression: Expression): string | undefined {
  if (expression.kind !== 'member' || expression.property.kind !== 'literal') return undefined;
  return typeof expression.property.value === 'string' ? expression.property.value : undefined;
}

export function actionsIn(expression: Expression | undefined): string[] {
  return expression ? partsOf(expression).flatMap((part) => (part.kind === 'action' ? [part.action] : [])) : [];
}
