import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { SqlName } from '../../model/domain.js';
import { bytesOf, CHARACTER_BYTES, KEY_BYTES, layoutOf } from '../../model/mariadb-layout.js';
import type { Table } from '../../model/schema.js';
import { isQuoted, nameKey, unquoted } from '../../model/sql-names.js';
import type { TableBuilder } from './table-builder.js';

/** The tables and views that PostgreSQL finds before those of the application, without their "pg_". */
const CATALOGUE_TABLES = new Set(
  `aggregate am amop amproc attrdef attribute auth_members authid available_extension_versions available_extensions
  backend_memory_contexts cast class collation config constraint conversion cursors database db_role_setting
  default_acl depend description enum event_trigger extension file_settings foreign_data_wrapper foreign_server
  foreign_table group hba_file_rules ident_file_mappings index indexes inherits init_privs language largeobject
  largeobject_metadata locks matviews namespace opclass operator opfamily parameter_acl partitioned_table policies
  policy prepared_statements prepared_xacts proc publication publication_namespace publication_rel publication_tables
  range replication_origin replication_origin_status replication_slots rewrite roles rules seclabel seclabels
  sequence sequences settings shadow shdepend shdescription shmem_allocations shseclabel statistic statistic_ext
  statistic_ext_data stats stats_ext stats_ext_exprs subscription subscription_rel tables tablespace timezone_abbrevs
  timezone_names transform trigger ts_config ts_config_map ts_dict ts_parser ts_template type user user_mapping
  user_mappings views`.split(/\s+/),
);
const POSTGRESQL_COLUMNS = /^(tableoid|xmin|xmax|cmin|cmax|ctid)$/;
const INNODB_COLUMNS = /^(db_row_id|db_trx_id|db_roll_ptr|fts_doc_id)$/;

const MOST = { postgresqlColumns: 1600, mariadbColumns: 1017, mariadbIndexes: 64, indexColumns: 32 };
/** MariaDB describes a table in this many bytes at most: some for the table, and some for each column with its name. */
const DEFINITION = { most: 65_535, table: 290, column: 18 };

const SPLIT = 'move some of the fields to an entity of their own';
const OTHER_COLUMN = 'give the field another name in the database, with column="…"';
const OTHER_TABLE = 'choose another name for the database, as with table="…"';

interface Fault {
  /** What the database cannot do. */
  what: string;
  hint: string;
  column?: SqlName;
}

const DATABASES = [
  { database: 'postgresql', title: 'PostgreSQL', faultsOf: postgresqlFaults },
  { database: 'mariadb', title: 'MariaDB', faultsOf: mariadbFaults },
];

/** Reports what a database cannot hold: as an error if it is the project's, and otherwise as a warning. */
export function checkDatabaseLimits(builders: TableBuilder[], own: string | undefined, diagnostics: Diagnostics): void {
  const keyIndexes = new Set(builders.map(({ table }) => keyIndexOf(table)));
  for (const builder of builders)
    for (const { database, title, faultsOf } of DATABASES)
      for (const { what, hint, column } of faultsOf(builder.table, keyIndexes)) {
        const span = builder.spanOf(column);
        diagnostics.report(database === own ? 'database-limit' : 'not-portable', span, `${title} ${what}`, hint);
      }
}

/** The name that PostgreSQL gives the index of a table's key. */
export function keyIndexOf({ name }: Pick<Table, 'name'>): string {
  const head = [...nameKey(name)];
  while (Buffer.byteLength(head.join('')) > 58) head.pop();
  return `${head.join('')}_pkey`;
}

const folded = (name: SqlName): string => (isQuoted(name) ? unquoted(name) : name.toLowerCase());

function* postgresqlFaults(table: Table, keyIndexes: Set<string>): Iterable<Fault> {
  const name = folded(table.name);
  const isCatalogue = name.startsWith('pg_') && (CATALOGUE_TABLES.has(name.slice(3)) || /^pg_stat(io)?_/.test(name));
  if (isCatalogue || keyIndexes.has(name)) yield { what: `needs the name ${table.name} for itself`, hint: OTHER_TABLE };
  for (const { name: column } of table.columns)
    if (POSTGRESQL_COLUMNS.test(folded(column)))
      yield { what: `needs the column ${column} of ${table.name} for itself`, hint: OTHER_COLUMN, column };
  yield* tooMany(table.columns.length, MOST.postgresqlColumns, `columns in ${table.name}`, SPLIT);
  yield* wideIndexes(table);
}

function* mariadbFaults(table: Table): Iterable<Fault> {
  const isImpossible = (name: SqlName): boolean => /[\u{10000}-\u{10FFFF}]| $/u.test(unquoted(name));
  for (const { name } of [table, ...table.indexes, ...table.foreignKeys]
    .filter((item) => isImpossible(item.name))
    .slice(0, 1))
    yield {
      what: `takes no name like ${name}, with a space at its end or a character beyond U+FFFF`,
      hint: OTHER_TABLE,
    };
  for (const { name: column } of table.columns)
    if (isImpossible(column) || INNODB_COLUMNS.test(nameKey(column)))
      yield { what: `takes no column named ${column} in ${table.name}`, hint: OTHER_COLUMN, column };

  const key = table.columns.filter(({ name }) => table.primaryKey.includes(name));
  const keyBytes = key.reduce((total, column) => total + bytesOf(column), 0);
  if (keyBytes > KEY_BYTES)
    yield {
      what: `takes ${KEY_BYTES} bytes in a key, and that of ${table.name} may have ${keyBytes}`,
      hint: `a character counts ${CHARACTER_BYTES} bytes: give the strings of the key a shorter length`,
    };

  const { fits, hashes } = layoutOf(table);
  const columns = table.columns.length + hashes;
  const described = table.columns.reduce(
    (total, { name }) => total + DEFINITION.column + Buffer.byteLength(unquoted(name)),
    DEFINITION.table + hashes * 2 * DEFINITION.column,
  );
  if (columns > MOST.mariadbColumns) yield* tooMany(columns, MOST.mariadbColumns, `columns in ${table.name}`, SPLIT);
  else if (!fits || described > DEFINITION.most)
    yield { what: `has no room for the ${table.columns.length} columns of ${table.name} in one row`, hint: SPLIT };
  yield* tooMany(
    table.indexes.length + 1,
    MOST.mariadbIndexes,
    `indexes on ${table.name}`,
    `the key, each unique field and each reference has one; ${SPLIT}`,
  );
  yield* wideIndexes(table);
}

function* wideIndexes({ name, primaryKey, indexes }: Table): Iterable<Fault> {
  const widest = Math.max(primaryKey.length, ...indexes.map(({ columns }) => columns.length));
  yield* tooMany(widest, MOST.indexColumns, `columns in a key or an index of ${name}`, 'name fewer fields in it');
}

function* tooMany(count: number, most: number, things: string, hint: string): Iterable<Fault> {
  if (count > most) yield { what: `takes ${most} ${things}, not ${count}`, hint };
}
