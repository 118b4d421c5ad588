import type { Field, FileValue } from '../definitions';
import { t } from '../language/texts';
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
  if (type === 'binary')
    return (value as FileValue).size > max ? t('must be at most {limit}', { limit: formatSize(max) }) : undefined;
  if (type === 'uuid')
    return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(String(value)) ? undefined : t('must be a UUID');
  if (typeof value !== 'string' || type === 'relation') return undefined;
  return value.length < min
    ? t('must have at least {min} characters', { min })
    : value.length > max
      ? t('must have at most {max} characters', { max })
      : undefined;
}

/** "is required" reads "Required" under its field. */
export function sentence(fault: string): string {
  if (fault === t('is required')) return t('Required');
  return fault.replace(/^is /, '').replace(/^./, (first) => first.toUpperCase());
}

function numberFault({ type, scale, min = -Infinity, max = Infinity }: Field, plain?: string): string | undefined {
  if (plain === undefined) return t('must be a number');
  const [, fraction = ''] = plain.split('.');
  if ((type === 'integer' || type === 'long') && fraction) return t('must be a whole number');
  if (scale !== undefined && fraction.length > scale)
    return t('must have at most {scale} digits after the point', { scale });
  if (Number(plain) < min) return t('must be at least {limit}', { limit: formatNumber(min) });
  return Number(plain) > max ? t('must be at most {limit}', { limit: formatNumber(max) }) : undefined;
}
