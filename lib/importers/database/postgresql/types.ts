import type { ScalarType } from '../../../model/types.js';
import { decimalOf, type Mapping, partsOfType, type SourceColumn } from '../catalogue.js';

const PLAIN_TYPES: Record<string, ScalarType> = {
  smallint: 'integer',
  integer: 'integer',
  bigint: 'long',
  real: 'float',
  'double precision': 'double',
  boolean: 'boolean',
  date: 'date',
  time: 'time',
  timestamp: 'datetime',
  timestamptz: 'datetime',
  uuid: 'uuid',
  bytea: 'binary',
  text: 'text',
  json: 'text',
  jsonb: 'text',
  xml: 'text',
  hstore: 'text',
};

/** Types whose values people read and write as one line of text. */
const LINES =
  /^(citext|name|inet|cidr|macaddr8?|money|timetz|ltree|bit( varying)?|interval.*|(int[48]|num|ts(tz)?|date)range)$/;
const LONGEST_STRING = 1_000_000;

/** The spelling of `format_type`, shortened to the one that people and migrations use. */
export function shortType(type: string): string {
  return type
    .replace(/^character varying\b/, 'varchar')
    .replace(/^character\b/, 'char')
    .replace(/^(timestamp|time)(\(\d\))? with time zone/, '$1tz$2')
    .replace(/ without time zone/, '')
    .replace(/^timestamp$/, 'timestamp(6)');
}

export function mappingOf({ type }: SourceColumn): Mapping {
  const { name, sizes } = partsOfType(type);
  const [length] = sizes;
  if (name === 'numeric') return decimalOf(sizes);
  if (name === 'char' && length === 1) return { type: 'character' };
  if (name === 'char' || name === 'varchar' || name === 'bpchar')
    return (length ?? 0) > LONGEST_STRING ? { type: 'text' } : { type: 'string', length };
  if (Object.hasOwn(PLAIN_TYPES, name)) return { type: PLAIN_TYPES[name] ?? 'text' };
  if (LINES.test(name.replace(/^\w+\./, ''))) return { type: 'string' };
  return { type: 'text', isOpaque: true };
}

export function constantOf(sql: string): string | undefined {
  const [, text, plain] =
    /^\(*(?:'((?:[^']|'')*)'|(-?[\d.]+|true|false))(?:\)|::[\w ."]+(?:\([\d,]+\))?)*$/s.exec(sql) ?? [];
  return text?.replaceAll("''", "'") ?? plain;
}
