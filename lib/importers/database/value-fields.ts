import { DIALECTS } from '../../cartridges/migrations/dialects.js';
import { NOW, parseLiteral } from '../../model/literals.js';
import { joinedName, nameKey, sqlName } from '../../model/sql-names.js';
import { DEFAULT_PRECISION, DEFAULT_SCALE, DEFAULT_STRING_LENGTH, isTemporal } from '../../model/types.js';
import { guaranteed } from '../../support/collections.js';
import { snakeCase } from '../../support/names.js';
import type { Attributes, FieldDescription, SelectionDescription } from '../../writers/descriptions.js';
import type { Mapping, SourceColumn, SourceTable } from './catalogue.js';
import { keySourceOf } from './key-sources.js';
import { uniqueIndexOn } from './layout.js';
import { isWritable } from './names.js';
import type { Source } from './source.js';

const PROSE = /(^|_)(desc(ription)?|notes?|body|comments?|content|text|bio|summary|message|details|remarks?|features)$/;
const LINE = /(^|_)(name|title|code|email|label|slug|subject)$/;
const SECRET = /^(\w+_)?(password|passwd|pwd)(_(hash|digest|salt))?$/;
const CLOCK =
  /^\(*(now\(|current_(timestamp|date|time)\b|local(timestamp|time)\b|cur(date|time)\(|utc_|timezone\('utc'(::text)?, now|'now'::text|(clock|statement|transaction)_timestamp\()[^+-]*$/i;

export const flag = (isOn: boolean | undefined): string | undefined => (isOn ? 'true' : undefined);

/** What a model file can hold of a comment. */
export function helpOf(comment: string | undefined): string | undefined {
  return comment?.replace(/[\s\p{Cc}]+/gu, ' ').trim() || undefined;
}

/** The name of a constraint, unless it is the one that the generator would give it. */
export function ownName(name: string | undefined, ...usual: string[]): string | undefined {
  return name && isWritable(name) && nameKey(name) !== nameKey(joinedName(...usual)) ? name : undefined;
}

/** The two columns that our own migrations put beside a file. */
export function fileDetailsOf(file: SourceColumn, { columns }: SourceTable, { server }: Source): SourceColumn[] {
  const names = ['file_name', 'file_type'].map((suffix) =>
    server.storedName(joinedName(server.writtenName(file.name), suffix)),
  );
  const found = columns.filter(
    ({ name, type }) => names.includes(name) && type === `varchar(${DEFAULT_STRING_LENGTH})`,
  );
  return found.length === 2 && !file.isComputed && server.mappingOf(file, false)?.type === 'binary' ? found : [];
}

export function valueField(
  name: string,
  column: SourceColumn,
  table: SourceTable,
  source: Source,
  selection?: SelectionDescription,
): FieldDescription {
  const { server, notes } = source;
  const place = `${table.name}.${column.name}`;
  const isKey = table.key.includes(column.name);
  const mapping = selection ? { type: 'string' as const } : mappingOf(column, table, source);
  const keySource = isKey ? keySourceOf(column, mapping.type, table, source) : undefined;
  const isWritten = table.key.length > 0;
  const isLeftAlone = isWritten && !isKey && (mapping.isOpaque === true || column.isComputed || column.isIdentity);
  const unique =
    isKey && table.key.length === 1
      ? undefined
      : mapping.type === 'binary'
        ? undefined
        : uniqueIndexOn(table, [column.name]);
  if (isLeftAlone) notes.add('These columns are shown, and left alone by saves', place);
  if (isKey && !keySource && column.default)
    notes.add('These keys are typed in, though their columns have a default', place);

  const initial = keySource || isLeftAlone || !isWritten ? {} : defaultOf(column, mapping, source, selection);
  const attributes: Attributes = {
    ref: selection?.name,
    id: flag(isKey),
    ...keySource?.attributes,
    column: server.storedName(sqlName(name)) === column.name ? undefined : server.writtenName(column.name),
    ...sizeOf(mapping),
    required: flag(column.required && !isKey && !table.isView),
    unique: flag(unique !== undefined),
    'unique-name': ownName(unique, 'uk', table.name, column.name),
    ...initial,
    ...(isKey && { 'database-default': undefined }),
    ...(isLeftAlone && { insertable: 'false', updatable: 'false' }),
    password: flag(mapping.type === 'string' && !selection && !isKey && SECRET.test(snakeCase(column.name))),
    hidden: flag(column.type === 'tsvector'),
    'file-details':
      mapping.type === 'binary' && fileDetailsOf(column, table, source).length === 0 ? 'false' : undefined,
    [`${source.kind}-type`]: nativeTypeOf(column, mapping, table, source, selection !== undefined),
    help: helpOf(column.comment),
  };
  return { name, type: selection ? 'enum' : mapping.type, attributes, children: keySource?.children };
}

function mappingOf(column: SourceColumn, table: SourceTable, { server, kind }: Source): Mapping {
  const isKey = [table.key, ...table.foreignKeys.map(({ columns }) => columns)].some((key) =>
    key.includes(column.name),
  );
  const mapping = guaranteed(server.mappingOf(column, isKey), `the type of ${column.name}`);
  if (mapping.type === 'decimal' && mapping.scale === 0 && isKey && column.sequence) return { type: 'long' };
  if (mapping.type !== 'text') return mapping;
  // Where a table has no other kind of text, as is usual on PostgreSQL, most of its texts are single lines.
  const hasLines = kind === 'mariadb' || table.columns.some(({ type }) => type.startsWith('varchar'));
  const name = snakeCase(column.name);
  const isLine = column.type === 'text' && (hasLines ? LINE.test(name) : !PROSE.test(name));
  return isKey || isLine || SECRET.test(name) ? { ...mapping, type: 'string' } : mapping;
}

function sizeOf({ length, precision, scale, max }: Mapping): Attributes {
  return {
    length: length?.toString(),
    precision: precision?.toString(),
    scale: scale?.toString(),
    max: max?.toString(),
  };
}

/** Undefined where migrations would give the column the type that it has. */
function nativeTypeOf(
  column: SourceColumn,
  mapping: Mapping,
  table: SourceTable,
  source: Source,
  isSelection: boolean,
): string | undefined {
  if (isSelection && source.kind === 'mariadb') return 'enum';
  // MariaDB links only texts of one collation, and a reference takes its type from the key.
  const isLinked =
    table.key.includes(column.name) || table.foreignKeys.some(({ columns }) => columns.includes(column.name));
  if (isLinked && column.collation) return `${column.type} collate ${column.collation}`;
  const { type, length = DEFAULT_STRING_LENGTH, precision = DEFAULT_PRECISION, scale = DEFAULT_SCALE } = mapping;
  const usual = DIALECTS[source.kind].type({
    type,
    ...(type === 'string' && { length }),
    ...(type === 'decimal' && { precision, scale }),
  });
  return usual === column.type ? undefined : column.type;
}

function defaultOf(
  column: SourceColumn,
  { type }: Mapping,
  { server }: Source,
  selection?: SelectionDescription,
): Attributes {
  const sql = column.default;
  if (sql === undefined || /^null(::.*)?$/i.test(sql)) return {};
  if (isTemporal(type) && CLOCK.test(sql)) return { default: NOW };
  const constant = server.constantOf(sql);
  // A save turns an empty text into no value, which such a column would refuse.
  const isUsable = constant !== undefined && (constant !== '' || selection !== undefined) && !/\p{Cc}/u.test(constant);
  const option = selection?.options.find(({ name, attributes }) => (attributes?.value ?? name) === constant);
  const value = isUsable ? (selection ? option?.name : parseLiteral({ type }, constant)) : undefined;
  return value === undefined ? { 'database-default': 'true' } : { default: value };
}
