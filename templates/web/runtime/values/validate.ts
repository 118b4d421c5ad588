import type { Field } from '../definitions';
import { formatSize } from './format';
import { isNumberText, isNumeric } from './numbers';

/** What a date or time input holds while only some of its parts are filled in. */
export const INCOMPLETE = 'incomplete';

export function isEmpty(value: unknown): boolean {
  return value == null || (typeof value === 'string' && value.trim() === '');
}

/** Why a value does not fit its field. The server checks all this again, and more. */
export function faultOf(field: Field, value: unknown): string | undefined {
  const { type, min = -Infinity, max = Infinity } = field;
  if (value == null) return undefined;
  if (isNumeric(field)) return numberFault(field, String(value));
  if (['date', 'time', 'datetime'].includes(type)) return value === INCOMPLETE ? 'is not complete' : undefined;
  if (type === 'binary')
    return (value as { size: number }).size > max ? `must be at most ${formatSize(max)}` : undefined;
  if (type === 'uuid')
    return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(String(value)) ? undefined : 'must be a UUID';
  if (typeof value !== 'string' || type === 'relation') return undefined;
  return value.length < min
    ? `must have at least ${min} characters`
    : value.length > max
      ? `must have at most ${max} characters`
      : undefined;
}

function numberFault({ type, scale, min = -Infinity, max = Infinity }: Field, text: string): string | undefined {
  if (!isNumberText(text)) return 'must be a number';
  if ((type === 'integer' || type === 'long') && !/^-?\d+$/.test(text)) return 'must be a whole number';
  if (scale !== undefined && (/\.(\d*?)0*$/.exec(text)?.[1]?.length ?? 0) > scale)
    return `must have at most ${scale} digits after the point`;
  return Number(text) < min ? `must be at least ${min}` : Number(text) > max ? `must be at most ${max}` : undefined;
}
