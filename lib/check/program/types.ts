import { lineage } from '../../model/entities.js';
import type { Embeddable, Field } from '../../model/domain.js';
import type { Dto, Type, Value } from '../../model/program.js';
import { isNumeric, isTextual, type ScalarType } from '../../model/types.js';
import { primitiveName } from '../../languages/isml/symbols.js';

export const INVALID: Type = { kind: 'invalid' };
export const ANY: Type = { kind: 'any' };
export const VOID: Type = { kind: 'void' };
export const INVALID_VALUE: Value = { kind: 'literal', type: INVALID };
export const NULL_VALUE: Value = { kind: 'literal', type: { kind: 'null' } };

/** From narrow to wide. */
const NUMBERS: ScalarType[] = ['integer', 'long', 'float', 'double', 'decimal'];
/** How much worse than an exact match each conversion is, when overloads are weighed. */
const COST = { narrowing: 20, toAny: 50, fromAny: 60 };

export function plain(type: ScalarType): Type {
  return { kind: 'value', type };
}

export function isPlain(type: Type, test: (name: string) => boolean): boolean {
  return type.kind === 'value' && test(type.type);
}

export function widest(a: Type, b: Type): Type {
  return plain(
    NUMBERS.findLast((name) => [a, b].some((type) => type.kind === 'value' && type.type === name)) ?? 'integer',
  );
}

const embedded = new WeakMap<Embeddable, Dto>();

/** To ISML, an embeddable is a dto. */
export function typeOfEmbeddable(embeddable: Embeddable): Type {
  const { name, span, fields } = embeddable;
  const attributes = fields.map((field) => ({ name: field.name, type: typeOfField(field), field }));
  const dto = embedded.get(embeddable) ?? { name, span, package: embeddable.package, attributes };
  embedded.set(embeddable, dto);
  return { kind: 'dto', dto };
}

export function typeOfField(field: Field): Type {
  if (field.kind === 'embedded') return typeOfEmbeddable(field.target);
  if (field.anyValue) return ANY;
  if (field.kind === 'value')
    return field.listOf
      ? { kind: 'collection', item: plain(field.listOf) }
      : { kind: 'value', type: field.type === 'text' ? 'string' : field.type, selection: field.selection };
  const target: Type = { kind: 'entity', entity: field.target };
  return field.kind === 'toMany' ? { kind: 'collection', item: target } : target;
}

export function dtoLineage(dto: Dto): Dto[] {
  return dto.parent ? [dto, ...dtoLineage(dto.parent)] : [dto];
}

export function describe(type: Type): string {
  const generic = (name: string, typeArguments: Type[]): string =>
    typeArguments.length > 0 ? `${name}<${typeArguments.map(describe).join(', ')}>` : name;
  switch (type.kind) {
    case 'value':
      return type.selection?.name ?? primitiveName(type.type) ?? type.type;
    case 'entity':
      return type.entity.name;
    case 'dto':
      return type.dto.name;
    case 'service':
      return generic(type.service.name, type.arguments);
    case 'collection':
      return generic('Collection', [type.item]);
    case 'map':
      return generic('Map', [type.key, type.value]);
    case 'class':
      return generic('Type', [type.of]);
    case 'variable':
      return type.name;
    default:
      return { any: 'Any', null: 'null', void: 'Void', invalid: '?' }[type.kind];
  }
}

function typeArgumentsOf(type: Type): Type[] {
  if (type.kind === 'service') return type.arguments;
  return type.kind === 'collection'
    ? [type.item]
    : type.kind === 'map'
      ? [type.key, type.value]
      : type.kind === 'class'
        ? [type.of]
        : [];
}

export type Bindings = Map<string, Type>;

export function substitute(type: Type, bindings: Bindings): Type {
  const inner = typeArgumentsOf(type).map((argument) => substitute(argument, bindings));
  const [first = ANY, second = ANY] = inner;
  switch (type.kind) {
    case 'variable':
      return bindings.get(type.name) ?? type;
    case 'service':
      return { ...type, arguments: inner };
    case 'collection':
      return { ...type, item: first };
    case 'map':
      return { ...type, key: first, value: second };
    case 'class':
      return { ...type, of: first };
    default:
      return type;
  }
}

/** Finds what a method's own type variables stand for, from an argument. */
export function infer(parameter: Type, argument: Type, variables: string[], found: Bindings): void {
  if (
    parameter.kind === 'variable' &&
    variables.includes(parameter.name) &&
    argument.kind !== 'null' &&
    !found.has(parameter.name)
  )
    found.set(parameter.name, argument);
  if (parameter.kind !== argument.kind) return;
  typeArgumentsOf(parameter).forEach((inner, index) =>
    infer(inner, typeArgumentsOf(argument)[index] ?? ANY, variables, found),
  );
}

export function bindingsOf({ service, arguments: given }: Type & { kind: 'service' }): Bindings {
  return new Map(service.typeParameters.map((name, index) => [name, given[index] ?? ANY]));
}

/** The service and those that it extends, each with its type arguments as seen from here. */
export function supertypes(type: Type & { kind: 'service' }): (Type & { kind: 'service' })[] {
  const parent = type.service.parent && substitute(type.service.parent, bindingsOf(type));
  return parent?.kind === 'service' ? [type, ...supertypes(parent)] : [type];
}

/** How well a value of one type serves as another: 0 is exact, and undefined is not at all. */
export function conversionCost(from: Type, to: Type): number | undefined {
  if (from.kind === 'invalid' || to.kind === 'invalid') return 0;
  if (from.kind === 'void' || to.kind === 'void') return undefined;
  if (to.kind === 'any') return from.kind === 'any' ? 0 : COST.toAny;
  if (from.kind === 'null' || from.kind === 'any') return from.kind === 'null' ? 1 : COST.fromAny;
  const position = (index: number): number | undefined => (index < 0 ? undefined : index);
  if (from.kind === 'value' && to.kind === 'value') return valueCost(from, to);
  if (from.kind === 'entity' && to.kind === 'entity') return position(lineage(from.entity).indexOf(to.entity));
  if (from.kind === 'dto' && to.kind === 'dto') return position(dtoLineage(from.dto).indexOf(to.dto));
  if (from.kind === 'variable' && to.kind === 'variable') return from.name === to.name ? 0 : undefined;
  const seen =
    from.kind === 'service' && to.kind === 'service'
      ? supertypes(from).find(({ service }) => service === to.service)
      : from;
  if (seen?.kind !== to.kind) return undefined;
  // The items of a collection are not converted, so plain values must match exactly.
  const costs = typeArgumentsOf(seen).map((item, index) => {
    const wanted = typeArgumentsOf(to)[index] ?? ANY;
    const cost = conversionCost(item, wanted);
    return item.kind === 'value' && wanted.kind === 'value' && cost !== 0 ? undefined : cost;
  });
  return costs.reduce(
    (sum, cost) => (sum === undefined || cost === undefined ? undefined : sum + cost),
    seen === from ? 0 : 1,
  );
}

function valueCost(from: Type & { kind: 'value' }, to: Type & { kind: 'value' }): number | undefined {
  if (from.type === to.type) return from.selection === to.selection ? 0 : undefined;
  if (isTextual(from.type) && to.type === 'string') return 1;
  if (!isNumeric(from.type) || !isNumeric(to.type)) return undefined;
  const steps = NUMBERS.indexOf(to.type as ScalarType) - NUMBERS.indexOf(from.type as ScalarType);
  // Models take an id, which is a Long, as an Integer, and write 1.5 for a Float.
  return steps > 0
    ? steps + 1
    : from.type === 'long' || !['integer', 'long'].includes(to.type)
      ? COST.narrowing
      : undefined;
}

/** The value as the wanted type, which it must fit. */
export function converted(value: Value, type: Type): Value {
  const isSame = conversionCost(value.type, type) === 0 || type.kind === 'any' || value.type.kind === 'null';
  const isSubclass = value.type.kind === type.kind && (type.kind === 'entity' || type.kind === 'dto');
  return isSame || isSubclass ? value : { kind: 'convert', operand: value, type };
}
