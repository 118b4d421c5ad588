import type { Connection } from '../catalogue.js';

/** A table, a view or a partition. `sql` is a name as SQL spells it, here and below. */
export interface RelationRow {
  id: number;
  name: string;
  sql: string;
  kind: string;
  rows: number;
  comment: string | null;
  parents: number[];
  partitioning: string | null;
  bounds: string | null;
  query: string | null;
  uses: { id: number; sql: string }[];
}

export interface ColumnRow {
  relation: number;
  name: string;
  sql: string;
  declaredType: string;
  baseType: string;
  isLocal: boolean;
  notNull: boolean;
  domainNotNull: boolean;
  default: string | null;
  domainDefault: string | null;
  identity: string;
  generated: string;
  collation: string | null;
  comment: string | null;
  enumName: string;
  labels: string[];
  sequence: string | null;
  /** The sequence that goes with the column. */
  ownSequence: string | null;
}

export interface ConstraintRow {
  relation: number;
  name: string;
  sql: string;
  kind: string;
  definition: string;
  /** It is not there because a parent has it. */
  isOwn: boolean;
  columns: string[];
  target: number;
  targetSql: string;
  referenced: string[];
  onDelete: string;
  onUpdate: string;
}

export interface IndexRow {
  relation: number;
  name: string;
  unique: boolean;
  isPlain: boolean;
  /** It is not there because of a constraint or of a parent's index. */
  isOwn: boolean;
  definition: string;
  columns: { name: string; descending: boolean }[];
}

export interface SequenceRow {
  name: string;
  start: string;
  increment: string;
  definition: string;
}

export interface Rows {
  relations: RelationRow[];
  columns: ColumnRow[];
  constraints: ConstraintRow[];
  indexes: IndexRow[];
  sequences: SequenceRow[];
}

export const SCHEMA = '(select oid from pg_namespace where nspname = $1)';

export const isOfNoExtension = (oid: string): string =>
  `not exists (select from pg_depend where objid = ${oid} and deptype = 'e')`;

const namesOf = (numbers: string, relation: string): string =>
  `array(select attname::text from unnest(${numbers}) with ordinality k(number, position)
     join pg_attribute on attrelid = ${relation} and attnum = number order by position)`;

const RELATIONS = `
  select c.oid as id, relname as name, quote_ident(relname) as sql, relkind as kind, reltuples as rows,
    obj_description(c.oid, 'pg_class') as comment,
    array(select inhparent from pg_inherits where inhrelid = c.oid order by inhseqno) as parents,
    case when relkind = 'p' then pg_get_partkeydef(c.oid) end as partitioning,
    pg_get_expr(relpartbound, c.oid) as bounds,
    case when relkind in ('v', 'm') then pg_get_viewdef(c.oid, true) end as query,
    (select coalesce(jsonb_agg(distinct jsonb_build_object('id', refobjid::bigint, 'sql', refobjid::regclass::text)), '[]')
     from pg_rewrite r join pg_depend on classid = 'pg_rewrite'::regclass and objid = r.oid
     where ev_class = c.oid and ev_type = '1' and refclassid = 'pg_class'::regclass and refobjid <> c.oid) as uses
  from pg_class c
  where relnamespace = ${SCHEMA} and relkind in ('r', 'p', 'v', 'm', 'f') and ${isOfNoExtension('c.oid')}
  order by c.oid`;

const COLUMNS = `
  with recursive base (type, base, modifier, not_null) as (
    select oid, oid, -1, false from pg_type where typtype <> 'd'
    union all
    select oid, base, greatest(typtypmod, modifier), typnotnull or not_null
    from pg_type join base on typbasetype = type and typtype = 'd')
  select attrelid as relation, attname as name, quote_ident(attname) as sql, attislocal as "isLocal",
    format_type(atttypid, atttypmod) as "declaredType", format_type(base, greatest(atttypmod, modifier)) as "baseType",
    attnotnull as "notNull", not_null as "domainNotNull",
    pg_get_expr(adbin, adrelid) as default, pg_get_expr(t.typdefaultbin, 0) as "domainDefault",
    attidentity as identity, attgenerated as generated, col_description(attrelid, attnum) as comment,
    (select quote_ident(collname) from pg_collation where oid = attcollation and oid <> t.typcollation) as collation,
    (select typname from pg_type where oid = base) as "enumName",
    array(select enumlabel::text from pg_enum where enumtypid = base order by enumsortorder) as labels,
    (select s.relname from pg_depend join pg_class s on s.oid = refobjid and s.relkind = 'S'
     where classid = 'pg_attrdef'::regclass and objid = d.oid and s.relnamespace = c.relnamespace limit 1) as sequence,
    (select s.oid::regclass::text from pg_depend join pg_class s on s.oid = objid and s.relkind = 'S'
     where classid = 'pg_class'::regclass and refobjid = attrelid and refobjsubid = attnum limit 1) as "ownSequence"
  from pg_attribute
    join pg_class c on c.oid = attrelid
    join pg_type t on t.oid = atttypid
    join base on type = atttypid
    left join pg_attrdef d on adrelid = attrelid and adnum = attnum
  where relnamespace = ${SCHEMA} and relkind in ('r', 'p', 'v', 'm', 'f') and attnum > 0 and not attisdropped
  order by attrelid, attnum`;

const CONSTRAINTS = `
  select conrelid as relation, conname as name, quote_ident(conname) as sql, contype as kind,
    pg_get_constraintdef(oid) as definition, conislocal and conparentid = 0 as "isOwn",
    ${namesOf('conkey', 'conrelid')} as columns, ${namesOf('confkey', 'confrelid')} as referenced,
    confrelid as target, confrelid::regclass::text as "targetSql", confdeltype as "onDelete", confupdtype as "onUpdate"
  from pg_constraint
  where connamespace = ${SCHEMA} and conrelid <> 0 and contype in ('p', 'u', 'c', 'x', 'f')
  order by conname`;

const INDEXES = `
  select indrelid as relation, relname as name, indisunique as unique, pg_get_indexdef(indexrelid, 0, true) as definition,
    amname = 'btree' and indexprs is null and indpred is null as "isPlain",
    not relispartition and not exists (select from pg_constraint where conindid = indexrelid and contype <> 'f') as "isOwn",
    (select coalesce(json_agg(json_build_object('name', attname, 'descending', indoption[position] & 1 = 1) order by position), '[]')
     from generate_series(0, indnkeyatts - 1) position
       join pg_attribute on attrelid = indrelid and attnum = indkey[position]) as columns
  from pg_index join pg_class c on c.oid = indexrelid join pg_am on pg_am.oid = relam
  where relnamespace = ${SCHEMA} and not indisprimary and indisvalid
  order by relname`;

const SEQUENCES = `
  select relname as name, seqstart as start, seqincrement as increment,
    format('create sequence if not exists %I as %s start with %s increment by %s minvalue %s maxvalue %s%s', relname,
      format_type(seqtypid, null), seqstart, seqincrement, seqmin, seqmax, case when seqcycle then ' cycle' end) as definition
  from pg_sequence join pg_class c on c.oid = seqrelid
  where relnamespace = ${SCHEMA} and not exists (select from pg_depend where objid = c.oid and deptype in ('i', 'e'))
  order by relname`;

export async function readRows(connection: Connection, schema: string): Promise<Rows> {
  return {
    relations: await connection.rows(RELATIONS, [schema]),
    columns: await connection.rows(COLUMNS, [schema]),
    constraints: await connection.rows(CONSTRAINTS, [schema]),
    indexes: await connection.rows(INDEXES, [schema]),
    sequences: await connection.rows(SEQUENCES, [schema]),
  };
}

/** For each relation, the one that it is part of: itself, unless it is a partition or an inherited child. */
export function rootsOf(relations: RelationRow[]): Map<number, RelationRow> {
  const byId = new Map(relations.map((relation) => [relation.id, relation]));
  const rootOf = (relation: RelationRow): RelationRow => {
    const parent = byId.get(relation.parents[0] ?? 0);
    return parent ? rootOf(parent) : relation;
  };
  return new Map(relations.map((relation) => [relation.id, rootOf(relation)]));
}
