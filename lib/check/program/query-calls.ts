import { checkQuery } from '../../languages/queries/check-query.js';
import type { Entity } from '../../model/domain.js';
import type { Value } from '../../model/program.js';
import type { CallSyntax, ExpressionSyntax } from '../../model/program-syntax.js';
import type { Scope } from './scope.js';
import { plain } from './types.js';

/** The argument of a method of `Query`. Values that a condition is joined from are bound, and a fixed one is checked. */
export function queryArgument(call: CallSyntax, argument: Value, scope: Scope): Value {
  const { diagnostics, context } = scope.declared;
  const [syntax] = call.arguments;
  const entity = queriedEntity(call, scope);
  if (call.name.value === 'from')
    return entity ? { kind: 'literal', value: entity.uniqueName, type: argument.type } : argument;

  if (entity && syntax?.kind === 'string') {
    checkQuery({ where: syntax.text }, { names: context.names(), diagnostics, record: { name: '', entity } });
  }
  const texts = [''];
  const values: Value[] = [];
  for (const part of joinedParts(argument)) {
    if (part.kind === 'literal') texts.push((texts.pop() ?? '') + (part.value ?? 'null'));
    else {
      texts.push('');
      values.push(part);
    }
  }
  if (texts.join('').trim() !== '' || values.length === 0)
    return { kind: 'condition', texts, values, type: plain('string') };
  diagnostics.report(
    'unbound-query',
    syntax?.span ?? call.span,
    'this condition is made elsewhere, so the values in it cannot be bound',
    'join it here, as in where("name = \'" + name + "\'")',
  );
  return argument;
}

function joinedParts(value: Value): Value[] {
  const isJoined = value.kind === 'operator' && value.type.kind === 'value' && value.type.type === 'string';
  return isJoined ? value.operands.flatMap(joinedParts) : [value];
}

/** The entity that a `from("…")` in the same chain of calls names. */
function queriedEntity(syntax: ExpressionSyntax | undefined, scope: Scope): Entity | undefined {
  if (syntax?.kind !== 'call') return undefined;
  const [first] = syntax.arguments;
  if (syntax.name.value !== 'from' || first?.kind !== 'string') return queriedEntity(syntax.object, scope);
  const type = scope.declared.type({ name: first.text, arguments: [] }, scope.types);
  if (type.kind !== 'entity' && type.kind !== 'invalid')
    scope.declared.diagnostics.report('type-mismatch', first.span, `${first.text.value} is not an entity`);
  return type.kind === 'entity' ? type.entity : undefined;
}
