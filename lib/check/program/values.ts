import { plainText, type Text } from '../../diagnostics/source.js';
import { parseLiteral } from '../../model/literals.js';
import type { Type, Unit, Value } from '../../model/program.js';
import type { CallSyntax, ExpressionSyntax } from '../../model/program-syntax.js';
import { isNumeric, isTextual } from '../../model/types.js';
import { applyOperator } from './operators.js';
import { resolveMethod } from './overloads.js';
import { queryArgument } from './query-calls.js';
import type { Scope } from './scope.js';
import {
  bindingsOf,
  conversionCost,
  converted,
  describe,
  dtoLineage,
  INVALID_VALUE,
  isPlain,
  NULL_VALUE,
  plain,
  substitute,
  supertypes,
  typeOfField,
} from './types.js';

export function unitType(unit: Unit): Type & { kind: 'service' } {
  return { kind: 'service', service: unit, arguments: unit.typeParameters.map((name) => ({ kind: 'variable', name })) };
}

/** The expression as a value of the wanted type. */
export function expectValue(syntax: ExpressionSyntax, wanted: Type, scope: Scope): Value {
  return fitted(checkValue(syntax, scope), wanted, syntax, scope);
}

export function fitted(value: Value, wanted: Type, { span }: Pick<ExpressionSyntax, 'span'>, scope: Scope): Value {
  if (conversionCost(value.type, wanted) !== undefined) return converted(value, wanted);
  scope.declared.diagnostics.report(
    'type-mismatch',
    span,
    `expected ${describe(wanted)}, found ${describe(value.type)}`,
  );
  return INVALID_VALUE;
}

export function checkValue(syntax: ExpressionSyntax, scope: Scope): Value {
  const { declared } = scope;
  const refuse = (message: string): Value => {
    declared.diagnostics.report('type-mismatch', syntax.span, message);
    return INVALID_VALUE;
  };
  switch (syntax.kind) {
    case 'string':
      return { kind: 'literal', value: syntax.text.value, type: plain('string') };
    case 'boolean':
      return { kind: 'literal', value: syntax.value, type: plain('boolean') };
    case 'number':
      return numberLiteral(syntax.value) ?? refuse('this number is too large');
    case 'null':
      return NULL_VALUE;
    case 'resource':
      if (!declared.resourceKeys.has(syntax.key.value))
        declared.diagnostics.unknown('there is no resource', syntax.key, declared.resourceKeys);
      return { kind: 'text', key: syntax.key.value.slice(1), type: plain('string') };
    case 'name':
      return named(syntax.name, scope);
    case 'member':
      return typeNamed(syntax, scope) ?? member(checkValue(syntax.object, scope), syntax.name, scope);
    case 'call':
      return call(syntax, scope);
    case 'new': {
      const type = declared.type(syntax.type, scope.types);
      if (type.kind === 'service') return { kind: 'service', type };
      const canBeMade =
        type.kind === 'entity'
          ? !type.entity.abstract && !type.entity.mappedSuperclass
          : ['dto', 'collection', 'map', 'invalid'].includes(type.kind);
      if (canBeMade || isPlain(type, (name) => ['date', 'time', 'datetime', 'string'].includes(name)))
        return { kind: 'new', type };
      return refuse(`there is no new ${describe(type)}${type.kind === 'entity' ? ': it is abstract' : ''}`);
    }
    case 'unary': {
      const operand =
        syntax.operator === '!'
          ? expectValue(syntax.operand, plain('boolean'), scope)
          : checkValue(syntax.operand, scope);
      if (syntax.operator === '!')
        return { kind: 'operator', operator: '!', operands: [operand], type: plain('boolean') };
      if (operand.kind === 'literal' && isPlain(operand.type, isNumeric))
        return { ...operand, value: `-${operand.value ?? ''}`.replace('--', '') };
      return applyOperator(
        '-',
        { kind: 'literal', value: '0', type: plain('integer') },
        operand,
        syntax.span,
        declared.diagnostics,
      );
    }
    case 'binary':
      return applyOperator(
        syntax.operator,
        checkValue(syntax.left, scope),
        checkValue(syntax.right, scope),
        syntax.span,
        declared.diagnostics,
      );
    default: {
      const [operand, type] = [checkValue(syntax.operand, scope), declared.type(syntax.type, scope.types)];
      const isPossible = (conversionCost(operand.type, type) ?? conversionCost(type, operand.type)) !== undefined;
      const becomesText = syntax.kind === 'as' && isPlain(type, isTextual) && operand.type.kind !== 'void';
      if (!isPossible && !becomesText) return refuse(`${describe(operand.type)} is never ${describe(type)}`);
      return syntax.kind === 'is'
        ? { kind: 'is', operand, tested: type, type: plain('boolean') }
        : { kind: 'convert', operand, type };
    }
  }
}

function numberLiteral(written: string): Value | undefined {
  const text = written.replace(/[lfd]$/i, '');
  const names = /f$/i.test(written)
    ? (['float'] as const)
    : /[.ed]/i.test(written)
      ? (['double'] as const)
      : /l$/i.test(written)
        ? (['long'] as const)
        : (['integer', 'long'] as const);
  const type = names.find((name) => parseLiteral({ type: name }, text) !== undefined);
  return type && { kind: 'literal', value: parseLiteral({ type }, text), type: plain(type) };
}

function named(name: Text, scope: Scope): Value {
  const { declared, unit } = scope;
  const services = (unit ? supertypes(unitType(unit)) : []).flatMap((owner) =>
    owner.service.services.map((service) => ({ ...service, type: substitute(service.type, bindingsOf(owner)) })),
  );
  // `has Mailer;` has no name of its own, and answers to the service's in either case.
  const service =
    services.find((candidate) => candidate.name === name.value) ??
    services.find((candidate) => candidate.name.toLowerCase() === name.value.toLowerCase());
  const found =
    scope.find(name.value) ??
    (service && { kind: 'service' as const, name: scope.inPage ? undefined : service.name, type: service.type }) ??
    typeValue(name, scope);
  if (found) return found;
  const [selection, ...others] = declared.context.selections.all.filter(({ options }) =>
    options.some((option) => option.name === name.value),
  );
  if (selection && others.length === 0)
    return { kind: 'literal', value: name.value, type: { kind: 'value', type: 'enum', selection } };
  declared.diagnostics.unknown('nothing here is called', name, [
    ...scope.visibleNames(),
    ...services.map((service) => ({ name: service.name, typeName: describe(service.type) })),
    ...declared.context.selections.all,
    ...declared.symbols.candidates(['service']),
  ]);
  return INVALID_VALUE;
}

/** A type used as a value. A service stands for itself. */
function typeValue(name: Text, scope: Scope): Value | undefined {
  const of = scope.declared.findType(name, scope.types);
  if (!of || of.kind === 'variable' || of.kind === 'void' || of.kind === 'null') return undefined;
  return of.kind === 'service' ? { kind: 'service', type: of } : { kind: 'class', type: { kind: 'class', of } };
}

/** `a.b.Type`, where `a` is no variable. */
function typeNamed(syntax: ExpressionSyntax, scope: Scope): Value | undefined {
  const namesOf = (node: ExpressionSyntax): string[] =>
    node.kind === 'name'
      ? [node.name.value]
      : node.kind === 'member'
        ? [...namesOf(node.object), node.name.value]
        : [''];
  const names = namesOf(syntax);
  return scope.find(names[0] ?? '') ? undefined : typeValue(plainText(names.join('.'), syntax.span), scope);
}

function member(owner: Value, name: Text, scope: Scope): Value {
  const { diagnostics } = scope.declared;
  const { type } = owner;
  if (type.kind === 'invalid') return INVALID_VALUE;
  const options = type.kind === 'class' && type.of.kind === 'value' ? (type.of.selection?.options ?? []) : [];
  if (type.kind === 'class' && options.some((option) => option.name === name.value))
    return { kind: 'literal', value: name.value, type: type.of };

  const attributes =
    type.kind === 'entity'
      ? type.entity.fields.map((field) => ({ name: field.name, type: typeOfField(field), field }))
      : type.kind === 'dto'
        ? dtoLineage(type.dto).flatMap((dto) => dto.attributes)
        : [];
  const attribute = attributes.find((candidate) => candidate.name === name.value);
  if (attribute) return { ...attribute, kind: 'property', owner };
  if (['size', 'length'].includes(name.value) && methodsOf(type, scope))
    return { kind: 'helper', name: 'size', arguments: [owner], type: plain('integer') };
  diagnostics.unknown(
    `${describe(type.kind === 'class' ? type.of : type)} has no ${options.length > 0 ? 'item' : 'attribute'}`,
    name,
    type.kind === 'entity' ? type.entity.fields : [...attributes, ...options].map((candidate) => candidate.name),
  );
  return INVALID_VALUE;
}

/** The library's service that declares the methods of a collection, a map or a text. */
function methodsOf(type: Type, { declared }: Scope): (Type & { kind: 'service' }) | undefined {
  const [name, ...typeArguments] =
    type.kind === 'collection'
      ? (['CollectionMethods', type.item] as const)
      : type.kind === 'map'
        ? (['MapMethods', type.key, type.value] as const)
        : [isPlain(type, (plainName) => plainName === 'string') ? 'StringMethods' : ''];
  const service = declared.standardUnit(name);
  return service && { kind: 'service', service, arguments: typeArguments };
}

function call(syntax: CallSyntax, scope: Scope): Value {
  const { diagnostics } = scope.declared;
  const { name } = syntax;
  const receiver = syntax.object && checkValue(syntax.object, scope);
  const given = syntax.arguments.map((argument) => checkValue(argument, scope));
  const [first] = given;
  if (receiver?.type.kind === 'invalid') return INVALID_VALUE;
  if (receiver && first && given.length === 1 && name.value === 'equals' && receiver.type.kind !== 'service')
    return applyOperator('==', receiver, first, syntax.span, diagnostics);

  const helpers = receiver && methodsOf(receiver.type, scope);
  const owner = receiver
    ? receiver.type.kind === 'service'
      ? receiver.type
      : helpers
    : scope.unit?.kind === 'service'
      ? unitType(scope.unit)
      : undefined;
  if (!owner) {
    if (receiver) diagnostics.unknown(`${describe(receiver.type)} has no method`, name, []);
    else
      diagnostics.unknown(
        'there is no method',
        name,
        [],
        scope.inPage ? undefined : `to go on to an action, write -> ${name.value}(…)`,
      );
    return INVALID_VALUE;
  }
  const resolved = resolveMethod(owner, name, given, diagnostics, receiver && describe(receiver.type));
  if (!resolved) return INVALID_VALUE;
  const { method, returns: type } = resolved;
  if (receiver && helpers)
    return { kind: 'helper', name: method.name, arguments: [receiver, ...resolved.arguments], type };
  const isQuery = method.owner.standard === true && method.owner.name === 'Query';
  return {
    kind: 'call',
    receiver,
    method,
    arguments: isQuery
      ? resolved.arguments.map((argument) => queryArgument(syntax, argument, scope))
      : resolved.arguments,
    type,
  };
}
