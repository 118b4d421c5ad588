import type { DataType, Entity, Field, ValueType } from '../../model/domain.js';
import { qualifiedName } from '../../model/entities.js';
import { javaMember } from '../../support/java-names.js';
import type { JavaFile } from '../java/java-file.js';
import { valueClass } from '../java/java-types.js';

/** Java for the runtime's description of a type. */
export function runtimeValueType(file: JavaFile, type: ValueType): string {
  const name =
    type.type === 'enum'
      ? `selection(${valueClass(file, type)}.class)`
      : type.type === 'text'
        ? 'STRING'
        : type.type.toUpperCase();
  return `${file.use('Types')}.${name}`;
}

export function identityOf(file: JavaFile, entity: Entity): string {
  return `${file.use(file.project.classes.baseService(entity))}.IDENTITY`;
}

export function runtimeDataType(file: JavaFile, type: DataType): string {
  return (
    (type.kind === 'entity' ? identityOf(file, type.entity) : runtimeValueType(file, type)) +
    (type.list ? '.list()' : '')
  );
}

export function runtimeFieldType(file: JavaFile, field: Field): string {
  if (field.kind === 'embedded') throw new Error(`The embedded value ${field.name} has no single type`);
  if (field.kind !== 'value') return identityOf(file, field.target);
  const plain = runtimeValueType(file, field);
  return field.options
    ? `${file.use('Types')}.choices(${plain}, ${file.use(qualifiedName(field.options))}.values())`
    : plain;
}

export function propertyPath(fields: Field[]): string {
  return fields.map(({ name }) => javaMember(name)).join('.');
}

/** A call with its further calls, each on a line of its own. */
export function chain(head: string, calls: (string | false | undefined)[], indent: number): string {
  return [head, ...calls.filter(Boolean)].join(`\n${' '.repeat(indent)}.`);
}
