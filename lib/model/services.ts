import { capitalize } from '../support/names.js';
import type { Constant, Declared, Entity, Operation, OperationType } from './domain.js';

interface ModelledClass extends Declared {
  package: string;
  documentation?: string;
  constants: Constant[];
}

/** A value object or an exception. */
export interface ValueClass extends ModelledClass {
  kind: 'value-object' | 'exception';
  parent?: ValueClass;
  members: { name: string; type: OperationType; documentation?: string }[];
}

/** A service whose operations are all written in Java. */
export interface ModelledService extends ModelledClass {
  renamedFrom?: string;
  /** Its own, then those that it inherits. */
  operations: Operation[];
  /** What is injected into it: the services of these entities, and these services. */
  uses: (Entity | ModelledService)[];
}

/** The method in which the user writes an operation of a service. */
export function handlerOf(operation: string): string {
  return `handle${capitalize(operation)}`;
}
