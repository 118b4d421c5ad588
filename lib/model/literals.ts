import type { ValueType } from './domain.js';

/** The default of a date, time or datetime that is taken when the record is created. */
export const NOW = 'now';

const WHOLE_NUMBER_BITS = { integer: 32, long: 64 };
const TIME = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,9})?)?$/;

export function parseBoolean(text: string): boolean | undefined {
  if (/^(true|1)$/i.test(text.trim())) return true;
  return /^(false|0)$/i.test(text.trim()) ? false : undefined;
}

/**
 * The canonical form of a value written in a model, or undefined if the type has no such value.
 * An option is given by name or by stored value, and comes out as its name. A datetime comes out in UTC.
 */
export function parseLiteral({ type, selection }: ValueType, written: string): string | undefined {
  const text = written.trim();
  switch (type) {
    case 'string':
    case 'text':
      return written;
    case 'character':
      return written.length === 1 ? written : undefined;
    case 'boolean':
      return parseBoolean(text)?.toString();
    case 'integer':
    case 'long':
      return parseWholeNumber(text, WHOLE_NUMBER_BITS[type]);
    case 'decimal':
    case 'float':
    case 'double':
      return parseFraction(text, type === 'float' ? Math.fround : Number);
    case 'date':
      return isDate(text) ? text : undefined;
    case 'time':
      return TIME.test(text) ? text.padEnd(8, ':00') : undefined;
    case 'datetime':
      return parseInstant(text);
    case 'uuid':
      return /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(text) ? text.toLowerCase() : undefined;
    case 'enum': {
      const options = selection?.options ?? [];
      return (options.find(({ value }) => value === written) ?? options.find(({ name }) => name === text))?.name;
    }
    case 'binary':
      return undefined;
  }
}

function parseWholeNumber(text: string, bits: number): string | undefined {
  if (!/^[+-]?\d+$/.test(text)) return undefined;
  const value = BigInt(text);
  return BigInt.asIntN(bits, value) === value ? value.toString() : undefined;
}

function parseFraction(text: string, round: (value: number) => number): string | undefined {
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?$/i.test(text) || !Number.isFinite(round(Number(text))))
    return undefined;
  return text.replace(/^\+/, '');
}

function isDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}

function parseInstant(text: string): string | undefined {
  const [, day = '', time = '00:00', zone = 'Z'] = /^(.{10})(?:[T ]([\d:.]+)(Z|[+-]\d\d:\d\d)?)?$/.exec(text) ?? [];
  if (!isDate(day) || !TIME.test(time)) return undefined;
  return new Date(`${day}T${time}${zone}`).toJSON()?.replace('.000Z', 'Z') ?? undefined;
}

export function describeType({ type, selection }: ValueType): string {
  return selection?.name ?? type;
}
