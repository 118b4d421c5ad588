import type { FieldType } from '../definitions';
import { t } from '../language/texts';
import { formatDate } from '../values/date-format';
import { isTemporal } from '../values/dates';
import { formatNumber } from '../values/numbers';

/** A value that a widget shows. Dates, times and numbers with many digits come with their type, so that they can be written the user's way. */
export type Shown = string | number | boolean | null | { type: FieldType; value: string } | Shown[];

export function textOf(shown: Shown | undefined): string {
  if (Array.isArray(shown)) return shown.map(textOf).join(', ');
  if (typeof shown === 'boolean') return shown ? t('Yes') : t('No');
  if (typeof shown === 'number') return formatNumber(shown);
  if (typeof shown !== 'object' || shown === null) return String(shown ?? '');
  return isTemporal(shown) ? formatDate(shown.type, shown.value) : formatNumber(shown.value);
}

/** As the server wrote it. */
export function plainOf(shown: Shown | undefined): unknown {
  return typeof shown === 'object' && shown && 'value' in shown ? shown.value : shown;
}

/** Models write sizes as numbers and as texts alike. */
export function numberOf(shown: Shown | undefined): number | undefined {
  const number = Number.parseFloat(String(plainOf(shown)));
  return Number.isFinite(number) ? number : undefined;
}
