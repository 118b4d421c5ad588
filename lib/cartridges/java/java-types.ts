import type { Entity, Field, JavaTypeName, OperationType, ValueType } from '../../model/domain.js';
import { hasCompositeKey, qualifiedName, rootOf } from '../../model/entities.js';
import { NOW } from '../../model/literals.js';
import { isTemporal, type ScalarType } from '../../model/types.js';
import { guaranteed } from '../../support/collections.js';
import { javaMember } from '../../support/java-names.js';
import { escapeJava, javaString } from '../escape.js';
import type { JavaFile } from './java-file.js';

const CLASSES: Record<Exclude<ScalarType, 'binary'>, string> = {
  string: 'String',
  text: 'String',
  character: 'Character',
  boolean: 'Boolean',
  integer: 'Integer',
  long: 'Long',
  decimal: 'BigDecimal',
  float: 'Float',
  double: 'Double',
  date: 'LocalDate',
  time: 'LocalTime',
  datetime: 'Instant',
  uuid: 'UUID',
};

export function valueClass(file: JavaFile, { type, selection }: ValueType): string {
  if (type === 'enum') return file.use(qualifiedName(guaranteed(selection, 'the selection of an enum')));
  return type === 'binary' ? 'byte[]' : file.use(CLASSES[type]);
}

export function dataClass(file: JavaFile, type: OperationType): string {
  const item =
    type.kind === 'class'
      ? file.use(type.className) + (type.className === 'java.util.Map' ? '<?, ?>' : '')
      : type.kind === 'entity'
        ? file.use(qualifiedName(type.entity))
        : valueClass(file, type);
  return type.list ? `${file.use('List')}<${item}>` : item;
}

export function fieldClass(file: JavaFile, field: Field): string {
  if (field.listOf) return `${file.use('List')}<${valueClass(file, { type: field.listOf })}>`;
  if (field.anyValue) return file.use('Object');
  if (field.kind === 'value') return valueClass(file, field);
  const target = file.use(qualifiedName(field.target));
  return field.kind === 'toMany' ? `${file.use(isSet(field) ? 'Set' : 'List')}<${target}>` : target;
}

export function isSet({ type, numbered }: Field): boolean {
  return type === 'many-to-many' && !numbered;
}

export function idClassName(entity: Entity): string {
  return `${rootOf(entity).name}Id`;
}

/** What `EntityManager.find` takes. */
export function keyClass(file: JavaFile, entity: Entity): string {
  if (hasCompositeKey(entity)) return `${file.use(qualifiedName(rootOf(entity)))}.${idClassName(entity)}`;
  return fieldClass(file, guaranteed(entity.key[0], `the key of ${entity.name}`));
}

export function typeName(file: JavaFile, type: JavaTypeName): string {
  const typeArguments = type.arguments.map((argument) => typeName(file, argument));
  return file.use(type.name) + (typeArguments.length > 0 ? `<${typeArguments.join(', ')}>` : '');
}

/** Java for a value in the canonical form of `parseLiteral`. */
export function javaLiteral(file: JavaFile, valueType: ValueType, value: string): string {
  const { type } = valueType;
  if (isTemporal(type))
    return `${valueClass(file, valueType)}.${value === NOW ? 'now()' : `parse(${javaString(value)})`}`;
  switch (type) {
    case 'character':
      return value === "'" ? "'\\''" : `'${escapeJava(value)}'`;
    case 'boolean':
    case 'integer':
      return value;
    case 'long':
      return `${value}L`;
    case 'float':
      return `${Math.fround(Number(value)) === 0 ? 0 : Number(value)}F`;
    case 'double':
      return `${Number(value)}D`;
    case 'decimal':
      return `new ${file.use('BigDecimal')}(${javaString(value)})`;
    case 'uuid':
      return `${file.use('UUID')}.fromString(${javaString(value)})`;
    case 'enum':
      return `${valueClass(file, valueType)}.${optionMember(value)}`;
    default:
      return javaString(value);
  }
}

/** An enum has the fields `value` and `title` itself. */
export function optionMember(name: string): string {
  return name === 'value' || name === 'title'
    ? `${name}_`
    : /^(NULL|TRUE|FALSE|CLASS)$/.test(name)
      ? name
      : javaMember(name);
}
