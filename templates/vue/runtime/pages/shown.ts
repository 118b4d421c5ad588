import type { FieldType } from '../definitions';
import { formatValue } from '../values/format';

/** A value that a widget shows. Dates and times come with their type, so that they can be written the user's way. */
export type Shown = string | number | boolean | null | { type: FieldType; value: string } | Shown[];

export function textOf(shown: Shown | undefined): string {
  if (Array.isArray(shown)) return shown.map(textOf).join(', ');
  if (typeof shown === 'boolean') return shown ? 'Yes' : 'No';
  if (typeof shown !== 'object' || shown === null) return String(shown ?? '');
  return formatValue({ key: 'value', title: '', type: shown.type }, shown);
}

/** Models write sizes as numbers and as texts alike. */
export function numberOf(shown: Shown | undefined): number | undefined {
  const number = Number.parseFloat(textOf(shown));
  return Number.isFinite(number) ? number : undefined;
}
