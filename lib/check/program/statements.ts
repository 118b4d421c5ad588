import { plainText } from '../../diagnostics/source.js';
import {
  type ActionCall,
  ends,
  type Place,
  type Statement,
  type Type,
  type Value,
  type Variable,
} from '../../model/program.js';
import type { CallSyntax, ExpressionSyntax, StatementSyntax } from '../../model/program-syntax.js';
import { applyOperator } from './operators.js';
import { resolveMethod } from './overloads.js';
import type { Scope } from './scope.js';
import { ANY, describe, INVALID, NULL_VALUE, plain } from './types.js';
import { checkValue, expectValue, fitted, unitType } from './values.js';

/** `returns` is undefined in an action, which ends with a page instead. */
export function checkStatements(body: StatementSyntax[], outer: Scope, returns: Type | undefined): Statement[] {
  const scope = outer.inner();
  const statements: Statement[] = [];
  for (const syntax of body) {
    if (ends(statements)) {
      scope.declared.diagnostics.report(
        'not-applied',
        syntax.span,
        'this can never run: what comes before it always ends the action or the method',
      );
      break;
    }
    statements.push(...checkStatement(syntax, scope, returns));
  }
  return statements;
}

export function checkStatement(syntax: StatementSyntax, scope: Scope, returns: Type | undefined): Statement[] {
  const refuse = (message: string): Statement[] => {
    scope.declared.diagnostics.report('invalid-statement', syntax.span, message);
    return [];
  };
  switch (syntax.kind) {
    case 'variable': {
      const type = scope.declared.type(syntax.type, scope.types);
      const value = syntax.value ? expectValue(syntax.value, type, scope) : NULL_VALUE;
      return [{ kind: 'declare', variable: scope.declare(syntax.name, type), value }];
    }
    case 'expression':
      return syntax.target
        ? assignment(syntax.target, syntax.operator, syntax.value, scope)
        : evaluation(syntax.value, scope);
    case 'if':
      return [
        {
          kind: 'if',
          condition: checkCondition(syntax.condition, scope),
          then: checkStatements(syntax.then, scope, returns),
          otherwise: checkStatements(syntax.otherwise, scope, returns),
        },
      ];
    case 'while':
      return [
        {
          kind: 'while',
          condition: checkCondition(syntax.condition, scope),
          body: checkStatements(syntax.body, scope, returns),
        },
      ];
    case 'for': {
      const inner = scope.inner();
      return [{ kind: 'for', ...checkLoop(syntax, inner), body: checkStatements(syntax.body, inner, returns) }];
    }
    case 'return':
      if (syntax.value && (!returns || returns.kind === 'void'))
        return refuse(`${returns ? 'this method' : 'an action'} returns no value`);
      if (!syntax.value && returns && returns.kind !== 'void') refuse(`this method returns ${describe(returns)}`);
      return [{ kind: 'return', value: syntax.value && expectValue(syntax.value, returns ?? ANY, scope) }];
    case 'show':
    case 'go': {
      if (returns) return refuse('only an action can show a page or go on to another action');
      const action = syntax.kind === 'go' && checkActionCall(syntax.call, scope);
      return [
        (syntax.kind === 'show' ? showing(syntax.call, scope) : action && { kind: 'go', ...action }) || {
          kind: 'return',
        },
      ];
    }
    default:
      return [];
  }
}

export function checkCondition(syntax: ExpressionSyntax, scope: Scope): Value {
  return expectValue(syntax, plain('boolean'), scope);
}

export function checkLoop(
  syntax: StatementSyntax & { kind: 'for' },
  scope: Scope,
): { variable: Variable; items: Value } {
  const item = scope.declared.type(syntax.type, scope.types);
  const items = expectValue(syntax.items, { kind: 'collection', item }, scope);
  return { variable: scope.declare(syntax.name, item), items };
}

export function asPlace(value: Value): Place | undefined {
  if (value.kind === 'property') {
    const { field } = value;
    const isGiven =
      field?.kind === 'value' && (field.generator ?? field.computed ?? (field.numbering && !field.numbering.optional));
    return field?.version || isGiven ? undefined : value;
  }
  return value.kind === 'variable' ? value : undefined;
}

export function checkActionCall(
  syntax: CallSyntax,
  scope: Scope,
  prepare = (value: Value): Value => value,
): ActionCall | undefined {
  const { symbols, units, diagnostics } = scope.declared;
  const owner = syntax.object?.kind === 'name' ? syntax.object.name : undefined;
  const source = owner && symbols.find(['controller'], owner, scope.types.namespace);
  const controller = owner ? source && units.get(source) : scope.unit;
  const given = syntax.arguments.map((argument) => prepare(checkValue(argument, scope)));
  if (owner && !source) diagnostics.unknown('there is no controller', owner, symbols.candidates(['controller']));
  else if (!owner && !controller)
    diagnostics.unknown(
      'no controller is named for the action',
      syntax.name,
      [],
      'add controlledBy to the page, or write Controller.action(…)',
    );
  const resolved = controller && resolveMethod(unitType(controller), syntax.name, given, diagnostics);
  if (resolved) resolved.method.isCalled = true;
  return controller && resolved && { controller, action: resolved.method, arguments: resolved.arguments };
}

function assignment(
  targetSyntax: ExpressionSyntax,
  operator: string | undefined,
  valueSyntax: ExpressionSyntax,
  scope: Scope,
): Statement[] {
  const { diagnostics } = scope.declared;
  const [target, given] = [checkValue(targetSyntax, scope), checkValue(valueSyntax, scope)];
  const place = asPlace(target);
  if (!place) {
    if (target.kind === 'property')
      diagnostics.report('not-applied', targetSyntax.span, `"${target.name}" is generated, so it is not assigned`);
    else if (target.type.kind !== 'invalid')
      diagnostics.report('invalid-statement', targetSyntax.span, 'this cannot be assigned to');
    return [];
  }
  if (place.type.kind === 'collection' && (operator === '+' || operator === '-')) {
    const name = operator === '-' ? 'remove' : given.type.kind === 'collection' ? 'addAll' : 'add';
    return [
      {
        kind: 'evaluate',
        value: {
          kind: 'helper',
          name,
          arguments: [place, fitted(given, name === 'addAll' ? place.type : place.type.item, valueSyntax, scope)],
          type: { kind: 'void' },
        },
      },
    ];
  }
  const value = operator ? applyOperator(operator, place, given, valueSyntax.span, diagnostics) : given;
  return [{ kind: 'assign', place, value: fitted(value, place.type, valueSyntax, scope) }];
}

function evaluation(syntax: ExpressionSyntax, scope: Scope): Statement[] {
  const value = checkValue(syntax, scope);
  if (value.kind === 'call' || value.kind === 'helper') return [{ kind: 'evaluate', value }];
  if (value.type.kind !== 'invalid')
    scope.declared.diagnostics.report('not-applied', syntax.span, 'this value is not used');
  return [];
}

function showing(syntax: CallSyntax, scope: Scope): Statement | undefined {
  const { symbols, pages, diagnostics } = scope.declared;
  const name =
    syntax.object?.kind === 'name'
      ? plainText(`${syntax.object.name.value}.${syntax.name.value}`, syntax.span)
      : syntax.name;
  const source = symbols.find(['page'], name, scope.types.namespace);
  const page = source && pages.get(source);
  const given = syntax.arguments.map((argument, index) =>
    expectValue(argument, page?.parameters[index]?.type ?? INVALID, scope),
  );
  if (!source) diagnostics.unknown('there is no page', name, symbols.candidates(['page']));
  else if (page && given.length !== page.parameters.length) {
    diagnostics.report(
      'type-mismatch',
      name.span,
      `${page.name} takes (${page.parameters.map(({ type }) => describe(type)).join(', ')}), not ${given.length} value${given.length === 1 ? '' : 's'}`,
    );
  }
  return page && { kind: 'show', page, arguments: given };
}
