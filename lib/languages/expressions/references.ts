import type * as js from 'acorn';
import { didYouMean } from '../../diagnostics/diagnostics.js';
import { sliceText, type Text } from '../../diagnostics/source.js';
import type { Field, Selection } from '../../model/domain.js';
import type { Expression, Property } from '../../model/expressions.js';
import type { Alias } from '../../model/queries.js';
import { Fault, ReportedFault } from '../fault.js';
import { findField, holderAfter, obstacleAfter } from '../resolve-path.js';
import { callArguments } from './call-arguments.js';
import type { ExpressionScope } from './scope.js';

const SELECTION_MEMBERS = ['titlesByValue', 'options'];

/** The start of a chain such as `a.b.c`, and the names after it. */
export interface Chain {
  head: js.AnyNode;
  names: Text[];
}

export function chainOf(node: js.AnyNode, source: Text): Chain {
  if (node.type === 'ChainExpression') return chainOf(node.expression, source);
  const name =
    node.type === 'MemberExpression'
      ? node.computed
        ? quotedName(node.property, source)
        : nameIn(node.property, source)
      : undefined;
  if (!name || node.type !== 'MemberExpression') return { head: node, names: [] };
  const { head, names } = chainOf(node.object, source);
  return { head, names: [...names, name] };
}

function quotedName(node: js.AnyNode, source: Text): Text | undefined {
  return node.type === 'Literal' && typeof node.value === 'string'
    ? sliceText(source, node.start + 1, node.end - 1)
    : undefined;
}

export function nameIn(node: js.AnyNode, source: Text): Text | undefined {
  return node.type === 'Identifier' ? sliceText(source, node.start, node.end) : quotedName(node, source);
}

/** The name in `$form(name)`, when the node is a call of one of these forms. */
export function calledWithName(
  node: js.AnyNode,
  forms: string[],
  source: Text,
): { form: string; name: Text } | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier' || !forms.includes(node.callee.name))
    return undefined;
  const [argument] = node.arguments;
  const name = argument && node.arguments.length === 1 ? nameIn(argument, source) : undefined;
  if (!name) throw new Fault('expression-syntax', node, `${node.callee.name}(…) takes one name`);
  return { form: node.callee.name, name };
}

export function withMembers(object: Expression, names: Text[]): Expression {
  return names.reduce<Expression>(
    (inner, { value }) => ({ kind: 'member', object: inner, property: { kind: 'literal', value } }),
    object,
  );
}

/** `$line.a.b`, `$record(alias).a` and so on. What follows a plain value is JavaScript's own, as in `name.length`. */
export function rowReference(
  scope: ExpressionScope,
  form: string,
  aliasName: Text | undefined,
  written: Text[],
): Expression {
  const row = form === '$line' ? 'line' : 'record';
  const root = aliasName ? findJoin(scope, aliasName) : scope.record;
  const names = withFlatKeySplit(root, written);
  const fields: Field[] = [];
  let at = aliasName;
  for (const name of names) {
    const previous = fields.at(-1);
    const holder = previous ? holderAfter(previous) : root.entity;
    if (!holder) break;
    const obstacle = previous && obstacleAfter(previous);
    if (obstacle) scope.diagnostics.report('invalid-path', name.span, `"${name.value}" cannot be reached: ${obstacle}`);
    const field = obstacle ? undefined : findField(holder, name, scope.diagnostics);
    if (!field) throw new ReportedFault();
    fields.push(field);
    at = name;
  }
  if (!at) return { kind: 'row', row };
  const key = scope.read({ root, fields: fields.length > 0 ? fields : root.entity.key.slice(0, 1) }, at);
  if (key === undefined) throw new ReportedFault();
  return withMembers({ kind: 'row', row, key }, names.slice(fields.length));
}

function findJoin(scope: ExpressionScope, name: Text): Alias {
  const alias = scope.joins.find((join) => join.name === name.value);
  if (alias) return alias;
  scope.diagnostics.unknown(
    '<from> has no alias',
    name,
    scope.joins.map((join) => join.name),
  );
  throw new ReportedFault();
}

/** `$line.profile_name` is how the row spells `$line.profile.name`. */
function withFlatKeySplit(root: Alias, names: Text[]): Text[] {
  const [first, ...rest] = names;
  const relation =
    first && root.entity.fields.find((field) => field.kind !== 'value' && first.value.startsWith(`${field.name}_`));
  if (!relation || root.entity.fields.some((field) => field.name === first.value)) return names;
  return [sliceText(first, 0, relation.name.length), sliceText(first, relation.name.length + 1), ...rest];
}

/** `Status.OPEN.id` is known now, so it becomes its value. */
export function selectionReference(scope: ExpressionScope, selection: Selection, names: Text[]): Expression {
  const [first, member, ...rest] = names;
  if (!first || SELECTION_MEMBERS.includes(first.value)) return withMembers({ kind: 'selection', selection }, names);
  const option = selection.options.find(({ name }) => name === first.value);
  if (!option) {
    scope.diagnostics.unknown(`${selection.name} has no option`, first, [
      ...selection.options.map(({ name }) => name),
      ...SELECTION_MEMBERS,
    ]);
    throw new ReportedFault();
  }
  const id = selection.storedAs === 'integer' ? Number(option.value) : option.value;
  const members = new Map([
    ['id', id],
    ['value', id],
    ['name', option.name],
    ['title', option.title],
  ]);
  const value = members.get(member?.value ?? 'id');
  if (value !== undefined) return withMembers({ kind: 'literal', value }, rest);
  scope.diagnostics.unknown('an option has no member', member ?? first, members.keys());
  throw new ReportedFault();
}

export function actionCall(
  scope: ExpressionScope,
  action: Text,
  given: { name: Text; value: Expression }[],
): Expression {
  const { diagnostics } = scope;
  const signature = scope.actions.get(action.value);
  if (!signature) {
    diagnostics.unknown('there is no action', action, scope.actions.keys());
    throw new ReportedFault();
  }
  if (signature.command)
    return { kind: 'action', action: action.value, arguments: callArguments(scope, action, signature.command, given) };
  const { parameters = given.map(({ name }) => name.value), serverParameters } = signature;
  const bound = given.flatMap(({ name, value }): Property[] => {
    const parameter =
      parameters.find((known) => known === name.value) ??
      parameters.find((known) => known.toLowerCase() === name.value.toLowerCase());
    if (parameter !== undefined && parameter !== name.value) {
      diagnostics.report(
        'parameter-case',
        name.span,
        `"${name.value}" is bound to :${parameter} of ${action.value}`,
        'spell them alike',
      );
    }
    if (parameter !== undefined) return [{ name: parameter, value }];
    if (serverParameters.includes(name.value)) {
      diagnostics.report(
        'not-applied',
        name.span,
        `"${name.value}" is not passed: ${action.value} sets it on the server`,
      );
      return [];
    }
    const hint = didYouMean(name.value, parameters) ?? `it takes ${parameters.join(', ') || 'none'}`;
    diagnostics.report('unknown-reference', name.span, `${action.value} has no parameter "${name.value}"`, hint);
    throw new ReportedFault();
  });
  const missing = parameters.filter((parameter) => !bound.some(({ name }) => name === parameter));
  if (missing.length > 0)
    diagnostics.report('missing-parameter', action.span, `${action.value} needs a value for ${missing.join(', ')}`);
  return { kind: 'action', action: action.value, arguments: bound };
}
