import { groupBy } from '../../../support/collections.js';
import type {
  Catalogue,
  Connection,
  SourceColumn,
  SourceForeignKey,
  SourceIndex,
  SourceSequence,
} from '../catalogue.js';
import { backquoted, readDefinitions } from './definitions.js';
import { quotedIn, shortType } from './types.js';

interface TableRow {
  name: string;
  type: string;
  rows: number | null;
  comment: string;
}

interface ColumnRow {
  table: string;
  name: string;
  type: string;
  nullable: string;
  default: string | null;
  extra: string;
  comment: string;
  collation: string | null;
}

interface IndexRow {
  table: string;
  name: string;
  repeats: number;
  column: string;
  order: string | null;
  prefix: number | null;
  type: string;
}

interface ReferenceRow {
  table: string;
  name: string;
  column: string;
  schema: string;
  target: string;
  referenced: string;
}

const TABLES = `select table_name as name, table_type as type, table_rows as \`rows\`, table_comment as comment
  from information_schema.tables where table_schema = ? order by table_name`;

const COLUMNS = `select table_name as \`table\`, column_name as name, column_type as type, is_nullable as nullable,
    column_default as \`default\`, extra as extra, column_comment as comment, collation_name as collation
  from information_schema.columns where table_schema = ? order by ordinal_position`;

const INDEXES = `select table_name as \`table\`, index_name as name, non_unique as repeats, column_name as \`column\`,
    collation as \`order\`, sub_part as prefix, index_type as type
  from information_schema.statistics where table_schema = ? order by index_name, seq_in_index`;

const REFERENCES = `select table_name as \`table\`, constraint_name as name, column_name as \`column\`,
    referenced_table_schema as \`schema\`, referenced_table_name as target, referenced_column_name as referenced
  from information_schema.key_column_usage where table_schema = ? and referenced_table_name is not null
  order by constraint_name, ordinal_position`;

const OWN_COLLATION = 'utf8mb4_nopad_bin';

export async function readCatalogue(connection: Connection, schema: string): Promise<Catalogue> {
  const byTable = async <Row extends { table: string }>(sql: string): Promise<Map<string, Row[]>> =>
    groupBy(await connection.rows<Row>(sql, [schema]), ({ table }) => table);
  const all = await connection.rows<TableRow>(TABLES, [schema]);
  const columns = await byTable<ColumnRow>(COLUMNS);
  const indexes = await byTable<IndexRow>(INDEXES);
  const references = await byTable<ReferenceRow>(REFERENCES);
  const { definitions, created } = await readDefinitions(connection, schema, all);

  const sequences: SourceSequence[] = [];
  for (const { name } of all.filter(({ type }) => type === 'SEQUENCE')) {
    const [row] = await connection.rows<SourceSequence>(
      `select start_value as start, increment from ${backquoted(name)}`,
    );
    sequences.push({ name, start: row?.start ?? 1, increment: row?.increment ?? 1 });
  }
  const tables = all
    .filter(({ type }) => type !== 'SEQUENCE')
    .map(({ name, type, rows, comment }) => {
      // The catalogue shows checks and the rules of foreign keys only to those who may write.
      const lines = created.get(name)?.split('\n') ?? [];
      const own = (columns.get(name) ?? []).filter(({ extra }) => !/ROW (START|END)/.test(extra));
      const keys = indexesOf(indexes.get(name) ?? []);
      return {
        name,
        isView: type === 'VIEW',
        comment: (type !== 'VIEW' && comment) || undefined,
        rows: rows ?? 0,
        columns: own.map((row) => columnOf(row, lines)),
        key: keys.find((index) => index.name === 'PRIMARY')?.columns.map((column) => column.name) ?? [],
        foreignKeys: foreignKeysOf(references.get(name) ?? [], schema, lines),
        indexes: keys.filter((index) => index.name !== 'PRIMARY'),
      };
    });
  // A foreign key may spell the columns that it refers to in another case.
  for (const key of tables.flatMap(({ foreignKeys }) => foreignKeys))
    key.referenced = key.referenced.map(
      (written) =>
        columns.get(key.table)?.find(({ name }) => name.toLowerCase() === written.toLowerCase())?.name ?? written,
    );
  return { tables, sequences, definitions };
}

function columnOf(
  { name, type, nullable, default: value, extra, comment, collation }: ColumnRow,
  lines: string[],
): SourceColumn {
  const isJson = type === 'longtext' && lines.some((line) => line.includes(`CHECK (json_valid(${backquoted(name)}))`));
  const isComputed = extra.includes('GENERATED');
  return {
    name,
    type: isJson ? 'json' : shortType(type),
    required: nullable === 'NO',
    default: isComputed ? undefined : (value ?? undefined),
    isIdentity: extra.includes('auto_increment'),
    sequence: /^nextval\((?:`[^`]+`\.)?`([^`]+)`\)$/.exec(value ?? '')?.[1],
    isComputed,
    comment: comment || undefined,
    options: type.startsWith('enum(') ? { labels: quotedIn(type) } : undefined,
    collation: collation === OWN_COLLATION ? undefined : (collation ?? undefined),
  };
}

function indexesOf(rows: IndexRow[]): SourceIndex[] {
  return [...groupBy(rows, ({ name }) => name)].map(([name, parts]) => {
    const unique = parts.every(({ repeats }) => Number(repeats) === 0);
    return {
      name,
      unique,
      columns: parts.map(({ column, order }) => ({ name: column, descending: order === 'D' })),
      // Migrations too index only the start of a long text.
      isPlain: parts.every(({ type, prefix }) => /BTREE|HASH/.test(type) && !(unique && prefix)),
    };
  });
}

function foreignKeysOf(rows: ReferenceRow[], schema: string, lines: string[]): SourceForeignKey[] {
  return [...groupBy(rows, ({ name }) => name)].map(([name, parts]) => {
    const line = lines.find((each) => each.startsWith(`  CONSTRAINT ${backquoted(name)} FOREIGN KEY`)) ?? '';
    const actionOn = (event: string): string | undefined =>
      new RegExp(`ON ${event} (CASCADE|SET NULL)`).exec(line)?.[1]?.toLowerCase().replace(' ', '-');
    const { target = '', schema: home = schema } = parts[0] ?? {};
    return {
      name,
      columns: parts.map(({ column }) => column),
      table: home === schema ? target : `${home}.${target}`,
      referenced: parts.map(({ referenced }) => referenced),
      onDelete: actionOn('DELETE'),
      onUpdate: actionOn('UPDATE'),
    };
  });
}
