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
