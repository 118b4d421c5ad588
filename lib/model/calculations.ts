import type { Calculation, Check, Entity, Field, ValueField, ValueType } from './domain.js';
import { lineage } from './entities.js';
import type { Operator } from './operators.js';

export const NOTHING: Calculation = { kind: 'constant' };

export function constant(type: ValueType['type'], value: string): Calculation {
  return { kind: 'constant', literal: { type: { type }, value } };
}

export function operation(operator: Operator, ...operands: Calculation[]): Calculation {
  return { kind: 'operation', operator, operands };
}

export function isComputed(field: Field | undefined): field is ValueField & { computed: Calculation } {
  return field?.kind === 'value' && field.computed !== undefined;
}

/** Its own checks, and those that it inherits. */
export function checksOf(entity: Entity): Check[] {
  return lineage(entity)
    .toReversed()
    .flatMap(({ checks = [] }) => checks);
}

/** The paths that it names itself, each from the record. */
export function pathsIn(calculation: Calculation): Field[][] {
  switch (calculation.kind) {
    case 'constant':
      return [];
    case 'value':
      return [calculation.fields];
    case 'aggregate':
      return [calculation.over, ...pathsIn(calculation.each).map((path) => [...calculation.over, ...path])];
    case 'operation':
      return calculation.operands.flatMap(pathsIn);
  }
}

/** The same, and all that the computed fields among them read in turn. */
export function pathsBehind(calculation: Calculation): Field[][] {
  return pathsIn(calculation).flatMap((path) => {
    const last = path.at(-1);
    const further = isComputed(last) ? pathsBehind(last.computed) : [];
    return [path, ...further.map((rest) => [...path.slice(0, -1), ...rest])];
  });
}

/** Each field of a path from the entity, with the entity that it is read from. */
export function stepsOf(entity: Entity, [field, ...rest]: Field[]): { entity: Entity; field: Field }[] {
  if (!field) return [];
  return [{ entity, field }, ...(field.kind === 'toOne' || field.kind === 'toMany' ? stepsOf(field.target, rest) : [])];
}
