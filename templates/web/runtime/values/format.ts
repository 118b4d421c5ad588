import type { Field, Values } from '../definitions';
import { parseDate } from './dates';

export const labelKey = (key: string): string => `${key}_$label`;

const DATE_FORMATS: Record<string, Intl.DateTimeFormatOptions> = {
  date: { dateStyle: 'medium' },
  time: { timeStyle: 'short' },
  datetime: { dateStyle: 'medium', timeStyle: 'short' },
};

export function formatSize(bytes: number): string {
  const [unit, size] =
    bytes >= 1024 ** 2 ? ['MB', bytes / 1024 ** 2] : bytes >= 1024 ? ['kB', bytes / 1024] : ['bytes', bytes];
  return `${size.toLocaleString(undefined, { maximumFractionDigits: 1 })} ${unit}`;
}

/** A value as a person reads it. Whole numbers are not grouped, since they are as often years and codes as amounts. */
export function formatValue(field: Field, values: Values): string {
  const value = values[field.key];
  if (field.password) return '••••••••';
  if (value == null) return '';
  switch (field.type) {
    case 'relation':
      return String(values[labelKey(field.key)] || value);
    case 'enum':
      return field.selection?.titlesByValue[String(value)] ?? String(value);
    case 'boolean':
      return value ? 'Yes' : 'No';
    case 'decimal':
      // Given as text, a number keeps all its digits.
      return new Intl.NumberFormat(undefined, {
        minimumFractionDigits: Math.min(field.scale ?? 0, 2),
        maximumFractionDigits: 20,
      }).format(value as number);
    case 'date':
    case 'time':
    case 'datetime':
      return parseDate(value)?.toLocaleString(undefined, DATE_FORMATS[field.type]) ?? String(value);
    case 'binary':
      return formatSize((value as { size: number }).size);
    default:
      return String(value);
  }
}
