import type { Field, FileValue, Values } from '../definitions';
import { t } from '../language/texts';
import { formatDate } from './date-format';
import { isTemporal } from './dates';
import { formatNumber, formatNumberOf, isNumeric } from './numbers';

export const labelKey = (key: string): string => `${key}_$label`;

export function formatSize(bytes: number): string {
  const [unit, size] =
    bytes >= 1024 ** 2 ? ['MB', bytes / 1024 ** 2] : bytes >= 1024 ? ['kB', bytes / 1024] : [t('bytes'), bytes];
  return `${formatNumber(size.toFixed(1), { grouped: true })} ${unit}`;
}

/** A file that was stored before names were kept has none. */
export function formatFile({ name, size }: FileValue): string {
  return name ? `${name} (${formatSize(size)})` : formatSize(size);
}

/** A value as a person reads it. Whole numbers are not grouped, since they are as often years and codes as amounts. */
export function formatValue(field: Field, values: Values): string {
  const value = values[field.key];
  if (field.password) return '••••••••';
  if (value == null) return '';
  if (isNumeric(field)) return formatNumberOf(field, value, field.type === 'decimal');
  if (isTemporal(field)) return formatDate(field.type, value);
  switch (field.type) {
    case 'relation':
      return String(values[labelKey(field.key)] || value);
    case 'enum':
      return field.selection?.titlesByValue[String(value)] ?? String(value);
    case 'boolean':
      return value ? t('Yes') : t('No');
    case 'binary':
      return formatFile(value as FileValue);
    default:
      return String(value);
  }
}
