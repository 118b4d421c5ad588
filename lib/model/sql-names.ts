import { sha256 } from '../support/names.js';
import type { SqlName } from './domain.js';

/** PostgreSQL's limit in bytes; MariaDB and H2 allow more. */
const MAX_NAME_BYTES = 63;

/** Words that H2, PostgreSQL or MariaDB refuses as a bare name somewhere. One list, so that one mapping serves all. */
const RESERVED = new Set(
  `_rowid_ accessible add all alter analyse analyze and any array as asc asensitive asymmetric authorization before
  between bigint binary blob both by call cascade case cast change char character check collate collation column
  concurrently condition constraint continue convert create cross current_catalog current_date current_path current_role
  current_schema current_time current_timestamp current_user cursor database databases day day_hour day_microsecond
  day_minute day_second dec decimal declare default deferrable delayed delete delete_domain_id desc describe
  deterministic distinct distinctrow div do do_domain_ids double drop dual each else elseif enclosed end escaped except
  exists exit explain false fetch float float4 float8 for force foreign freeze from full fulltext general grant group
  groups having high_priority hour hour_microsecond hour_minute hour_second if ignore ignore_domain_ids
  ignore_server_ids ilike in index infile initially inner inout insensitive insert int int1 int2 int3 int4 int8 integer
  intersect interval into is isnull iterate join key keys kill lateral leading leave left like limit linear lines load
  localtime localtimestamp lock long longblob longtext loop low_priority master_heartbeat_period
  master_ssl_verify_server_cert match maxvalue mediumblob mediumint mediumtext middleint minus minute minute_microsecond
  minute_second mod modifies month natural no_write_to_binlog not notnull null numeric offset on only optimize option
  optionally or order out outer outfile over overlaps page_checksum parse_vcol_expr partition placing portion position
  precision primary procedure purge qualify range read read_write reads real recursive ref_system_id references regexp
  release rename repeat replace require resignal restrict return returning revoke right rlike row row_number rownum rows
  schema schemas second second_microsecond select sensitive separator session_user set show signal similar slow smallint
  some spatial specific sql sql_big_result sql_buffer_result sql_cache sql_calc_found_rows sql_no_cache sql_small_result
  sqlexception sqlstate sqlwarning ssl starting stats_auto_recalc stats_persistent stats_sample_pages straight_join
  symmetric sysdate system_user systime systimestamp table tablesample terminated then tinyblob tinyint tinytext to
  today top trailing trigger true uescape undo union unique unknown unlock unsigned update usage use user using utc_date
  utc_time utc_timestamp value values varbinary varchar varcharacter variadic varying vector verbose when where while
  window with write xor year year_month zerofill`.split(/\s+/),
);

export function isQuoted(name: string): boolean {
  return /^(".+"|`.+`)$/s.test(name);
}

export function unquoted(name: string): string {
  return isQuoted(name) ? name.slice(1, -1) : name;
}

/** Makes a name fit every database: cut to the limit with a suffix that keeps it distinct, and quoted if it must be. */
export function sqlName(written: string): SqlName {
  const name = shortened(unquoted(written));
  const isPlain = /^[A-Za-z_][A-Za-z0-9_]*$/.test(name) && !RESERVED.has(name.toLowerCase());
  return isPlain && !isQuoted(written) ? name : `"${name}"`;
}

export function joinedName(...parts: string[]): SqlName {
  return sqlName(parts.map(unquoted).join('_'));
}

/** Hibernate cannot find a sequence whose name has letters outside ASCII, so those give way to a suffix. */
export function sequenceName(name: SqlName): SqlName {
  const written = unquoted(name);
  const plain = written.normalize('NFD').replace(/\P{ASCII}/gu, '');
  return plain === written ? name : joinedName(plain, sha256(written).slice(0, 6));
}

/** Names that some database takes to be the same have the same key. */
export function nameKey(name: SqlName): string {
  return unquoted(name).toLowerCase();
}

function shortened(name: string): string {
  if (Buffer.byteLength(name) <= MAX_NAME_BYTES) return name;
  const suffix = `_${sha256(name).slice(0, 8)}`;
  const head = [...name].slice(0, MAX_NAME_BYTES);
  while (Buffer.byteLength(head.join('') + suffix) > MAX_NAME_BYTES) head.pop();
  return head.join('') + suffix;
}
