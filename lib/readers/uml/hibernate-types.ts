import type { BooleanMapping } from '../../model/traits.js';
import { isNumeric, isTemporal, isTextual, type ScalarType } from '../../model/types.js';
import type { UmlContext } from './context.js';
import { takeTag, type UmlProperty } from './uml.js';

const BOOLEANS: Record<string, BooleanMapping | undefined> = {
  yesno: { storedAs: 'character', trueValue: 'Y', falseValue: 'N' },
  truefalse: { storedAs: 'character', trueValue: 'T', falseValue: 'F' },
  numericboolean: { storedAs: 'integer', trueValue: '1', falseValue: '0' },
};
const SCALARS = new Map<string, ScalarType>([
  ...(['string', 'character', 'boolean', 'integer', 'long', 'float', 'double', 'date', 'time'] as const).map(
    (type) => [type, type] as const,
  ),
  ...['text', 'clob', 'materializedclob', 'stringclob'].map((name) => [name, 'text'] as const),
  ...['binary', 'blob', 'materializedblob', 'image'].map((name) => [name, 'binary'] as const),
  ['timestamp', 'datetime'],
  ['bigdecimal', 'decimal'],
]);

export interface Storage {
  type: ScalarType;
  booleanMapping?: BooleanMapping;
}

/** How `andromda_hibernate_type` has a value stored. It gives a short name, `yes_no`, or a class, `org.hibernate.type.YesNoType`. */
export function hibernateStorage(attribute: UmlProperty, scalar: ScalarType, context: UmlContext): Storage {
  const written = context.readsAllTags ? takeTag(attribute, 'hibernate_type') : undefined;
  if (!written) return { type: scalar };
  const name = written.value.replace(/.*\.|_|(Type|Converter)$/g, '').toLowerCase();
  const [booleanMapping, type] = [Object.hasOwn(BOOLEANS, name) ? BOOLEANS[name] : undefined, SCALARS.get(name)];
  if (booleanMapping && scalar === 'boolean') return { type: scalar, booleanMapping };
  if (type && (type === scalar || [isTextual, isNumeric, isTemporal].some((is) => is(type) && is(scalar))))
    return { type };
  context.warn(written, `the Hibernate type ${written.value} has no counterpart for a ${scalar}, and is left out`);
  return { type: scalar };
}
