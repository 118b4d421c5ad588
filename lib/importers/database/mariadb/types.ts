import type { ScalarType } from '../../../model/types.js';
import { decimalOf, type Mapping, partsOfType, type SourceColumn } from '../catalogue.js';

const PLAIN_TYPES: Record<string, ScalarType> = {
  boolean: 'boolean',
  tinyint: 'integer',
  smallint: 'integer',
  mediumint: 'integer',
  year: 'integer',
  integer: 'integer',
  bigint: 'long',
  float: 'float',
  double: 'double',
  date: 'date',
  time: 'time',
  datetime: 'datetime',
  timestamp: 'datetime',
  uuid: 'uuid',
  tinytext: 'string',
  text: 'text',
  mediumtext: 'text',
  longtext: 'text',
  json: 'text',
  inet4: 'string',
  inet6: 'string',
  mediumblob: 'binary',
  longblob: 'binary',
};
const BLOB_BYTES: Record<string, number> = { tinyblob: 255, blob: 65_535 };
const QUOTED = /'((?:[^'\\]|''|\\.)*)'/gs;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', 0: '\0', Z: '\x1a' };

/** The spelling of the catalogue, without the widths that say nothing of the values, and as migrations write it. */
export function shortType(type: string): string {
  if (type === 'tinyint(1)') return 'boolean';
  return type
    .replace(/ \/\*.*\*\//, '')
    .replace(/^(\w*int|year)\(\d+\)(?!.*zerofill)/, '$1')
    .replace(/^int\b/, 'integer')
    .replace(/^double$/, 'double precision')
    .replace(/^time$/, 'time(0)');
}

export function mappingOf({ type, isIdentity }: SourceColumn, isKey: boolean): Mapping | undefined {
  if (/^(set|enum)\(/.test(type)) return { type: 'string' };
  const { name: full, sizes } = partsOfType(type);
  const [[name = ''], [length]] = [full.split(' '), sizes];
  if (full.includes('unsigned') && name === 'integer') return { type: 'long' };
  // No key gets that far, and only a whole number can be generated.
  if (full.includes('unsigned') && name === 'bigint' && !isKey && !isIdentity) return decimalOf([20]);
  if (name === 'boolean' && (isKey || isIdentity)) return { type: 'integer' };
  if (name === 'decimal') return decimalOf(sizes);
  if (name === 'bit') return { type: length === 1 ? 'boolean' : 'long' };
  if (name === 'char' && length === 1) return { type: 'character' };
  if (name === 'char' || name === 'varchar') return { type: 'string', length: length || undefined };
  if (name === 'binary' && length === 16) return { type: 'uuid' };
  if (name.endsWith('binary') || name in BLOB_BYTES) return { type: 'binary', max: length ?? BLOB_BYTES[name] };
  const plain = PLAIN_TYPES[name];
  return plain && { type: plain };
}

/** The texts between quotes, as in `enum('a','b')`. */
export function quotedIn(sql: string): string[] {
  return [...sql.matchAll(QUOTED)].map(([, text = '']) =>
    text.replace(/''|\\(.)/gs, (_, escaped?: string) => (escaped === undefined ? "'" : (ESCAPES[escaped] ?? escaped))),
  );
}

export function constantOf(sql: string): string | undefined {
  if (/^-?[\d.]+$/.test(sql)) return sql;
  if (/^b'[01]+'$/.test(sql)) return BigInt(`0b${sql.slice(2, -1)}`).toString();
  return sql.replace(QUOTED, '?') === '?' ? quotedIn(sql)[0] : undefined;
}
