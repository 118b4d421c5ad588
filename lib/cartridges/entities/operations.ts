import type { Entity } from '../../model/domain.js';
import { qualifiedName } from '../../model/entities.js';
import { javaMember } from '../../support/java-names.js';
import { freeName } from '../../support/names.js';
import type { OutputFile } from '../cartridge.js';
import { javadoc, type JavaFile, type JavaProject } from '../java/java-file.js';
import { dataClass } from '../java/java-types.js';

interface OperationView {
  javadoc: string;
  method: string;
  isStatic: boolean;
  returns: string;
  parameters: string[];
  names: string[];
  required: string[];
}

export function operationViews(file: JavaFile, entity: Entity): OperationView[] {
  return entity.operations.map(({ name, documentation, returns, parameters, static: isStatic }) => ({
    javadoc: javadoc(documentation, '    '),
    method: name,
    isStatic,
    returns: returns ? dataClass(file, returns) : 'void',
    parameters: parameters.map((parameter) => `${dataClass(file, parameter.type)} ${javaMember(parameter.name)}`),
    names: parameters.map((parameter) => javaMember(parameter.name)),
    required: parameters.filter(({ nullable }) => !nullable).map((parameter) => javaMember(parameter.name)),
  }));
}

/** The user's class that an entity's operations are written in. */
export function operationsClass(java: JavaProject, entity: Entity): OutputFile {
  const file = java.file(java.classes.operations(entity));
  const owner = file.use(qualifiedName(entity));
  const operations = operationViews(file, entity).map((operation) => {
    const self = `${owner} ${freeName('self', (name) => operation.names.includes(name))}`;
    return { ...operation, parameters: operation.isStatic ? operation.parameters : [self, ...operation.parameters] };
  });
  return { ...file.userOwned('entities/OperationsClass', { owner, operations }), needed: true };
}
