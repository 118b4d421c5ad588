import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Text } from '../../diagnostics/source.js';
import { patternFault } from '../../languages/pattern.js';
import type { Field, ValueField } from '../../model/domain.js';
import { parseLiteral } from '../../model/literals.js';
import { hasNativeType } from '../../model/native-types.js';
import { whyOpaque } from '../../model/secrets.js';
import { DEFAULT_PRECISION, DEFAULT_SCALE, isNumeric, isWholeNumber } from '../../model/types.js';
import { isDefined } from '../../support/collections.js';

/** PostgreSQL and H2 take more; MariaDB does not. */
const MAX_PRECISION = 65;
const MAX_SCALE = 38;
const MAX_STRING_LENGTH = 1_000_000;

/** The first contradiction among a field's settings. */
export function fieldFault(field: Field): string | undefined {
  const isStored = !field.transient && field.formula === undefined;
  if (field.transient && field.formula !== undefined) return 'cannot be both transient and a formula';
  if ((field.id || field.version) && !isStored) return 'must be stored to be a key or a version';
  if (field.id && field.version) return 'cannot be both a key and the version';
  if (
    field.id &&
    (field.kind === 'toMany' ||
      field.kind === 'embedded' ||
      field.type === 'text' ||
      field.type === 'binary' ||
      field.password)
  )
    return 'cannot be a key';
  if (field.unique && (field.kind === 'toMany' || field.type === 'binary' || !isStored)) return 'cannot be unique';
  if (field.required && [field.onDelete, field.onUpdate].includes('set-null'))
    return 'is required, so the database cannot set it to null';
  if (field.formula !== undefined && field.kind !== 'value') return 'is not a plain value, so it cannot be a formula';
  return field.kind === 'value' ? (computedFault(field) ?? secretFault(field) ?? valueFault(field)) : undefined;
}

/** For a place that searches, sorts or indexes by the field. */
export function requireComparable(field: Field | undefined, at: Text, diagnostics: Diagnostics): void {
  const reason = field && whyOpaque(field);
  if (reason) diagnostics.report('invalid-path', at.span, reason);
}

function computedFault(field: ValueField): string | undefined {
  if (!field.computed) return undefined;
  if (field.type === 'binary' || field.type === 'character')
    return `is of type ${field.type}, so it cannot be computed`;
  const stored = {
    id: field.id,
    version: field.version,
    unique: field.unique,
    default: field.default ?? field.databaseDefault,
    transient: field.transient,
    formula: field.formula,
    password: field.password,
    encrypted: field.encrypted,
    'from-type': field.booleanMapping,
    'a type of column': field.columnDefinition ?? hasNativeType(field),
  };
  const limits = { required: field.required, min: field.min, max: field.max, pattern: field.pattern };
  const [ofStored, limit] = [stored, limits].map((each) => Object.entries(each).find(([, value]) => isDefined(value)));
  if (ofStored) return `is computed and has no column, so it cannot have ${ofStored[0]}`;
  return limit && `is computed, so it cannot have ${limit[0]}: write a <check>`;
}

function secretFault(field: ValueField): string | undefined {
  if (!field.encrypted && !field.hashed) return undefined;
  if (field.encrypted && field.hashed) return 'cannot be both hashed and encrypted';
  if (field.hashed && !field.password) return 'is hashed, so it must be a password';
  const kind = field.encrypted ? 'encrypted' : 'hashed';
  if (!['string', 'text', 'binary'].includes(field.type) || field.listOf)
    return `must be a text or a file to be ${kind}`;
  if (field.transient || field.formula !== undefined) return `must be stored to be ${kind}`;
  if (hasNativeType(field) || field.columnDefinition !== undefined)
    return `is ${kind}, so the generator chooses the type of its column`;
  const role = field.id ? 'be a key' : field.unique ? 'be unique' : field.displayName && 'name its record';
  return role ? `is ${kind}, so it cannot ${role}: the database cannot compare its values` : undefined;
}

function valueFault(field: ValueField): string | undefined {
  const {
    generator,
    booleanMapping,
    type,
    min,
    max,
    length,
    precision = DEFAULT_PRECISION,
    scale = Math.min(DEFAULT_SCALE, precision),
  } = field;
  if (field.mariadbType?.toLowerCase() === 'enum' && field.selection?.storedAs !== 'string')
    return 'needs a selection that is stored as string to be an enum of MariaDB';
  if (generator && !field.id) return 'is generated, so it must have id="true"';
  if (generator && generator.strategy !== 'uuid' && !isWholeNumber(type))
    return 'must be integer or long to be generated';
  if (field.id && (booleanMapping || type === 'float' || type === 'double')) return 'cannot be a key';
  if (precision > MAX_PRECISION || scale > MAX_SCALE)
    return `may have a precision of ${MAX_PRECISION} and a scale of ${MAX_SCALE} at most`;
  if (field.scale !== undefined && scale > precision)
    return `has a scale of ${scale}, more than its precision of ${precision}`;
  if (length !== undefined && length > MAX_STRING_LENGTH) return 'is too long for a string; make it a <text>';
  for (const bound of [min, max]) {
    const isValid =
      bound === undefined ||
      (isNumeric(type) ? parseLiteral({ type: 'decimal' }, bound) !== undefined : /^\d{1,9}$/.test(bound));
    if (!isValid) return `has the limit "${bound}", which is not a ${isNumeric(type) ? 'number' : 'length'}`;
  }
  if (Number(min) > Number(max)) return 'has a minimum above its maximum';
  const flaw = field.pattern === undefined ? undefined : patternFault(field.pattern);
  if (flaw) return `has a pattern that ${flaw}`;
  if (!booleanMapping) return undefined;
  const { storedAs, trueValue, falseValue } = booleanMapping;
  const invalid = [trueValue, falseValue].find((value) => parseLiteral({ type: storedAs }, value) === undefined);
  if (invalid !== undefined) return `is stored as ${storedAs}, and "${invalid}" is not one`;
  return trueValue === falseValue ? 'stores true and false as the same value' : undefined;
}
