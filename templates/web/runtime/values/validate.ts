import type { Field, FileValue } from '../definitions';
import { formatSize } from './format';
import { formatNumber, isNumeric, plainNumber } from './numbers';
import { Unreadable } from './unreadable';

export function isEmpty(value: unknown): boolean {
  return value == null || (typeof value === 'string' && value.trim() === '');
}

/** Why a value does not fit its field. The server checks all this again, and more. */
export function faultOf(field: Field, value: unknown): string | undefined {
  const { type, min = -Infinity, max = Infinity } = field;
  if (value == null) return undefined;
  if (value instanceof Unreadable) return value.fault;
  if (isNumeric(field)) return numberFault(field, plainNumber(value));
  if (type === 'binary') return (value as FileValue).size > max ? `must be at most ${formatSize(max)}` : undefined;
  if (type === 'uuid')
    return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(String(value)) ? undefined : 'must be a UUID';
  if (typeof value !== 'string' || type === 'relation') return undefined;
  return value.length < min
    ? `must have at least ${min} characters`
    : value.length > max
      ? `must have at most ${max} characters`
      : undefined;
}

/** "is required" reads "Required" under its field. */
export function sentence(fault: string): string {
  return fault.replace(/^is /, '').replace(/^./, (first) => first.toUpperCase());
}

function numberFault({ type, scale, min = -Infinity, max = Infinity }: Field, plain?: string): string | undefined {
  if (plain === undefined) return 'must be a number';
  const [, fraction = ''] = plain.split('.');
  if ((type === 'integer' || type === 'long') && fraction) return 'must be a whole number';
  if (scale !== undefined && fraction.length > scale) return `must have at most ${scale} digits after the point`;
  if (Number(plain) < min) return `must be at least ${formatNumber(min)}`;
  return Number(plain) > max ? `must be at most ${formatNumber(max)}` : undefined;
}
