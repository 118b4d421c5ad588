import type { Field } from '../../model/domain.js';
import { isNumeric } from '../../model/types.js';

// Each reason completes a sentence that starts with the field.

export function whyNotNumber(field: Field): string | undefined {
  const isNumber = field.kind === 'value' && isNumeric(field.type) && !field.options;
  return whyNotInSql(field) ?? (isNumber ? undefined : 'is not a number');
}

export function whyNotMonths(field: Field): string | undefined {
  return whyNotInSql(field) ?? (['date', 'datetime'].includes(field.type) ? undefined : 'is not a date');
}

export function whyNotGroup(field: Field): string | undefined {
  if (field.type === 'datetime') return 'is a date and time, which can only be grouped with by-month';
  const hasNoEquals = ['text', 'binary', 'float', 'double'].includes(field.type);
  return whyNotInSql(field) ?? (hasNoEquals ? `is of type ${field.type}, which cannot make groups` : undefined);
}

function whyNotInSql(field: Field): string | undefined {
  if (field.kind === 'toMany' || field.kind === 'embedded' || field.listOf || field.anyValue)
    return 'is not a single value';
  if (field.password || field.encrypted) return 'is a secret, which the database cannot read';
  return field.transient ? 'is not in the database' : undefined;
}
