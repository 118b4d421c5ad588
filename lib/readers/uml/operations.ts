import { plainText } from '../../diagnostics/source.js';
import type { OperationDeclaration } from '../../model/declarations.js';
import { CALLBACKS } from '../../model/types.js';
import { unique } from '../../support/collections.js';
import type { UmlContext } from './context.js';
import { operationType, resolveType } from './data-types.js';
import { takeStereotype, type UmlClass, type UmlOperation } from './uml.js';

export function readOperation(operation: UmlOperation, owner: UmlClass, context: UmlContext): OperationDeclaration {
  const { name, documentation, result } = operation;
  const returns =
    result && !/^(void)?$/i.test(resolveType(result, context).name) ? operationType(result, context) : undefined;
  const raised = operation.raises
    .map((reference) => context.classOf(reference))
    .filter((type) => context.is(type, 'exception'));
  const thrown = unique([
    ...raised,
    ...context.suppliers(operation, 'exception'),
    ...context.suppliers(owner, 'exception'),
  ]);
  const canBeCalledBack = !returns && !operation.static && operation.parameters.length === 0;
  const callbacks = context.is(owner, 'entity') ? CALLBACKS.entity : CALLBACKS.service;
  return {
    name,
    documentation,
    returns,
    static: operation.static,
    throws: thrown.map((type) => context.qualifiedName(type, name)),
    callbacks: canBeCalledBack ? callbacks.filter((callback) => takeStereotype(operation, callback)) : [],
    parameters: operation.parameters.map((parameter, index) => ({
      name: parameter.name.value ? parameter.name : plainText(`argument${index + 1}`, parameter.name.span),
      type: operationType(parameter, context),
      nullable: takeStereotype(parameter, 'Nullable') || parameter.lower === 0,
    })),
  };
}
