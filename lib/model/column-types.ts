import type { ValueField } from './domain.js';
import type { ColumnType, StoredValue } from './schema.js';
import { DEFAULT_PRECISION, DEFAULT_SCALE, DEFAULT_STRING_LENGTH } from './types.js';

const MULTILINE_LENGTH = 4000;
const HASH_LENGTH = 60;

export function stringLength({ length, max, multiline }: ValueField): number {
  return length ?? Math.max(multiline ? MULTILINE_LENGTH : DEFAULT_STRING_LENGTH, Number(max ?? 0));
}

export function columnTypeOf(field: ValueField): ColumnType {
  // A text grows when it is encrypted.
  if (field.encrypted && field.type === 'string') return { type: 'text' };
  const type =
    field.booleanMapping?.storedAs ?? field.selection?.storedAs ?? (field.type === 'enum' ? 'string' : field.type);
  const { precision = DEFAULT_PRECISION, scale = Math.min(DEFAULT_SCALE, precision) } = field;
  return {
    type,
    ...(type === 'string' && { length: Math.max(stringLength(field), field.hashed ? HASH_LENGTH : 0) }),
    ...(type === 'decimal' && { precision, scale }),
    ...(field.postgresqlType && { postgresqlType: field.postgresqlType }),
    ...(field.mariadbType && { mariadbType: field.mariadbType }),
  };
}

export function storedValuesOf({ selection, booleanMapping }: ValueField): StoredValue[] | undefined {
  if (selection)
    return selection.options.map(({ name, value, renamedFrom }) => ({ name, value, formerName: renamedFrom }));
  return (
    booleanMapping && [
      { name: 'true', value: booleanMapping.trueValue },
      { name: 'false', value: booleanMapping.falseValue },
    ]
  );
}
