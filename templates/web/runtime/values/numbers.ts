import type { Field } from '../definitions';

const MAX_SAFE_DIGITS = 15;

export function isNumeric({ type }: Field): boolean {
  return ['integer', 'long', 'decimal', 'float', 'double'].includes(type);
}

export function isNumberText(text: string): boolean {
  return /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text);
}

/** Takes a comma for the point where that is the browser's custom; elsewhere 1,234 would be misread. */
export function normalizeNumber(typed: string): string {
  return (0.5).toLocaleString().includes(',') ? typed.trim().replace(',', '.') : typed.trim();
}

/** A number where JavaScript can hold it exactly. Anything else stays text, to be sent as it is or found invalid. */
export function parseNumber(typed: string): number | string | null {
  const text = normalizeNumber(typed);
  if (text === '') return null;
  const isExact =
    text.replace(/e.*|\D/gi, '').replace(/^0+/, '').length <= MAX_SAFE_DIGITS ||
    (/^-?\d+$/.test(text) && Number.isSafeInteger(Number(text)));
  return isNumberText(text) && isExact && Number.isFinite(Number(text)) ? Number(text) : text;
}
