import type { DataType, Field, ValueType } from '../../model/domain.js';
import { lineage } from '../../model/entities.js';
import { describeType } from '../../model/literals.js';
import type { Fragment } from '../../model/queries.js';
import { isNumeric, isTextual, type ScalarType } from '../../model/types.js';

/** A checked piece of a query. It has no type where any would do: NULL, a database function, a parameter not yet typed. */
export interface Typed {
  fragments: Fragment[];
  type?: DataType;
}

export function scalar(type: ScalarType): DataType {
  return { kind: 'value', type };
}

export function typeOfField(field: Field): DataType | undefined {
  if (field.kind === 'value') return { kind: 'value', type: field.type, selection: field.selection };
  return field.kind === 'embedded'
    ? undefined
    : { kind: 'entity', entity: field.target, list: field.kind === 'toMany' };
}

export function describeDataType(type: DataType): string {
  const name = type.kind === 'entity' ? type.entity.name : describeType(type);
  return type.list ? `list[${name}]` : name;
}

function familyOf({ type, selection }: ValueType): unknown {
  if (isNumeric(type)) return 'number';
  if (isTextual(type)) return 'text';
  return type === 'datetime' ? 'date' : (selection ?? type);
}

export function areComparable(a: DataType, b: DataType): boolean {
  if (Boolean(a.list) !== Boolean(b.list)) return false;
  if (a.kind === 'value' && b.kind === 'value') return familyOf(a) === familyOf(b);
  return (
    a.kind === 'entity' &&
    b.kind === 'entity' &&
    (lineage(a.entity).includes(b.entity) || lineage(b.entity).includes(a.entity))
  );
}

export function separated(parts: Typed[], separator: string): Fragment[] {
  return parts.flatMap(({ fragments }, index) => (index === 0 ? fragments : [separator, ...fragments]));
}
