import { restricts } from '../../model/access.js';
import type { Constant, Entity, Operation } from '../../model/domain.js';
import { qualifiedName } from '../../model/entities.js';
import { CALLBACKS } from '../../model/types.js';
import { javaMember } from '../../support/java-names.js';
import { freeName } from '../../support/names.js';
import type { OutputFile } from '../cartridge.js';
import { guardAnnotations, roleArguments } from '../java/guards.js';
import { javadoc, type JavaFile, type JavaProject } from '../java/java-file.js';
import { dataClass, javaLiteral, valueClass } from '../java/java-types.js';

interface OperationView {
  javadoc: string;
  method: string;
  isStatic: boolean;
  returns: string;
  parameters: string[];
  names: string[];
  required: string[];
  /** Those that name classes are functions, so that a file imports only what its template writes. */
  guards(): string[];
  callbacks(): string[];
  throws(): string;
  roles?: string;
}

export function operationViews(file: JavaFile, operations: Operation[]): OperationView[] {
  return operations.map((operation) => {
    const { name, documentation, returns, parameters, roles, throws } = operation;
    const packageOf = (callback: string): string =>
      CALLBACKS.entity.includes(callback) ? 'jakarta.persistence' : 'jakarta.annotation';
    return {
      javadoc: javadoc(documentation, '    '),
      method: name,
      isStatic: operation.static,
      returns: returns ? dataClass(file, returns) : 'void',
      parameters: parameters.map((parameter) => `${dataClass(file, parameter.type)} ${javaMember(parameter.name)}`),
      names: parameters.map((parameter) => javaMember(parameter.name)),
      required: parameters.filter(({ nullable }) => !nullable).map((parameter) => javaMember(parameter.name)),
      guards: () => guardAnnotations(file, operation),
      callbacks: () => operation.callbacks.map((callback) => file.annotation(`${packageOf(callback)}.${callback}`)),
      throws: () => (throws.length > 0 ? ` throws ${throws.map(file.use).join(', ')}` : ''),
      roles: restricts(roles) ? roleArguments(roles) : undefined,
    };
  });
}

/** A callback is called whether or not it has been written, so its scaffold must not fail. */
export function callbackNames(operations: Operation[]): string[] {
  return operations.filter(({ callbacks }) => callbacks.length > 0).map(({ name }) => name);
}

export function constantViews(file: JavaFile, constants: Constant[]): object[] {
  return constants.map(({ name, type, value }) => ({
    member: javaMember(name),
    type: valueClass(file, type),
    value: javaLiteral(file, type, value),
  }));
}

/** The user's class that an entity's operations are written in. */
export function operationsClass(java: JavaProject, entity: Entity): OutputFile {
  const file = java.file(java.classes.operations(entity));
  const owner = file.use(qualifiedName(entity));
  const operations = operationViews(file, entity.operations).map((operation) => {
    const self = `${owner} ${freeName('self', (name) => operation.names.includes(name))}`;
    return { ...operation, parameters: operation.isStatic ? operation.parameters : [self, ...operation.parameters] };
  });
  return {
    ...file.userOwned('entities/OperationsClass', {
      owner,
      operations,
      callbackNames: callbackNames(entity.operations),
    }),
    needed: true,
  };
}
