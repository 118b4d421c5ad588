import { quoteText } from '../../../cartridges/migrations/dialect.js';
import { groupBy, isDefined } from '../../../support/collections.js';
import type { Connection, Definition } from '../catalogue.js';
import { inOrderOfUse } from '../order.js';
import {
  type ColumnRow,
  type ConstraintRow,
  isOfNoExtension,
  type RelationRow,
  rootsOf,
  type Rows,
  SCHEMA,
} from './queries.js';

/** Those that something of the schema's own depends on. */
const EXTENSIONS = `
  select format('create extension if not exists %I cascade', extname) as sql from pg_extension e
  where extname <> 'plpgsql' and exists (
    select from pg_depend member join pg_depend use on use.refclassid = member.classid and use.refobjid = member.objid
    where member.refobjid = e.oid and member.deptype = 'e' and use.deptype = 'n'
      and use.classid in ('pg_class'::regclass, 'pg_attrdef'::regclass, 'pg_rewrite'::regclass, 'pg_type'::regclass,
        'pg_constraint'::regclass, 'pg_trigger'::regclass) and ${isOfNoExtension('use.objid')})
  order by oid`;

const TYPES = `
  select case when not pg_type_is_visible(t.oid) then format('create schema if not exists %s', typnamespace::regnamespace) end as schema,
    case typtype
      when 'e' then format('create type %s as enum (%s)', t.oid::regtype,
        (select string_agg(quote_literal(enumlabel), ', ' order by enumsortorder) from pg_enum where enumtypid = t.oid))
      when 'c' then format('create type %s as (%s)', t.oid::regtype,
        (select string_agg(format('%I %s', attname, format_type(atttypid, atttypmod)), ', ' order by attnum)
         from pg_attribute where attrelid = typrelid and not attisdropped))
      when 'r' then format('create type %s as range (subtype = %s)', t.oid::regtype,
        (select rngsubtype::regtype from pg_range where rngtypid = t.oid))
      else format('create domain %s as %s%s', t.oid::regtype, format_type(typbasetype, typtypmod), case when typnotnull then ' not null' end)
    end as sql,
    array(select format('alter domain %s set default %s', t.oid::regtype, pg_get_expr(typdefaultbin, 0)) where typdefaultbin is not null)
      || array(select format('alter domain %s add constraint %I %s', t.oid::regtype, conname, pg_get_constraintdef(oid))
         from pg_constraint where contypid = t.oid and contype = 'c' order by conname) as rules
  from pg_type t
  where (typtype in ('e', 'd', 'r') or (select relkind from pg_class where oid = typrelid) = 'c')
    and ${isOfNoExtension('t.oid')} and typnamespace not in ('pg_catalog'::regnamespace, 'information_schema'::regnamespace)
    and (typnamespace = ${SCHEMA} or exists (select from pg_attribute join pg_class c on c.oid = attrelid
      where relnamespace = ${SCHEMA} and atttypid in (t.oid, typarray)))
  order by t.oid`;

/** `uses` are the tables whose rows a function takes or returns, or that its parsed body names. */
const FUNCTIONS = `
  select case when prokind <> 'a' then replace(pg_get_functiondef(p.oid), format(' %I.%I(', $1::text, proname), format(' %I(', proname))
      else format('create or replace aggregate %I(%s) (sfunc = %s, stype = %s%s%s)', proname, pg_get_function_arguments(p.oid),
        aggtransfn, aggtranstype::regtype, ', finalfunc = ' || nullif(aggfinalfn::text, '-'), ', initcond = ' || quote_literal(agginitval))
    end as sql,
    array(select c.oid from pg_depend left join pg_type t on refclassid = 'pg_type'::regclass and refobjid in (t.oid, typarray)
      join pg_class c on c.oid = coalesce(typrelid, case when refclassid = 'pg_class'::regclass then refobjid end)
      where classid = 'pg_proc'::regclass and objid = p.oid and relkind not in ('c', 'S')) as uses
  from pg_proc p left join pg_aggregate on aggfnoid = p.oid
  where pronamespace = ${SCHEMA} and not exists (select from pg_depend where objid = p.oid and deptype in ('e', 'i'))
  order by prokind = 'a', p.oid`;

const TRIGGERS_AND_RULES = `
  select tgrelid as relation, pg_get_triggerdef(t.oid, true) as sql from pg_trigger t join pg_class c on c.oid = tgrelid
  where relnamespace = ${SCHEMA} and not tgisinternal and not exists (select from pg_depend where objid = t.oid and deptype = 'P')
  union all
  select ev_class, rtrim(pg_get_ruledef(r.oid, true), ';') from pg_rewrite r join pg_class c on c.oid = ev_class
  where relnamespace = ${SCHEMA} and ev_type <> '1'
  order by 2`;

const shared = (sql: string): Definition => ({ sql, needs: [] });

const unlessPresent = (sql: string): string =>
  `do $ivif$ begin\n${sql};\nexception when duplicate_object or duplicate_table then null; end $ivif$`;

/** The schema in PostgreSQL's own words, with all that a model cannot say. */
export async function readDefinitions(connection: Connection, schema: string, rows: Rows): Promise<Definition[]> {
  const extensions = await connection.rows<{ sql: string }>(EXTENSIONS);
  const types = await connection.rows<{ schema: string | null; sql: string; rules: string[] }>(TYPES, [schema]);
  const functions = await connection.rows<{ sql: string; uses: number[] }>(FUNCTIONS, [schema]);
  const triggers = await connection.rows<{ relation: number; sql: string }>(TRIGGERS_AND_RULES, [schema]);

  const roots = rootsOf(rows.relations);
  const byId = new Map(rows.relations.map((relation) => [relation.id, relation]));
  // What is in another schema gets a name that no imported table has.
  const nameOf = (id: number): string => roots.get(id)?.name ?? `.${id}`;
  const of = (id: number, sql: string, needs: number[] = []): Definition => ({
    sql,
    owner: nameOf(id),
    needs: needs.map(nameOf),
  });
  const columns = groupBy(rows.columns, ({ relation }) => relation);
  const constraints = groupBy(
    rows.constraints.filter(({ isOwn }) => isOwn),
    ({ relation }) => relation,
  );
  const tables = inOrderOfUse(
    rows.relations.filter(({ kind }) => kind === 'r' || kind === 'p'),
    ({ parents }) => parents.map((id) => byId.get(id)),
  );
  const views = inOrderOfUse(
    rows.relations.filter(({ query }) => query),
    ({ uses }) => uses.map(({ id }) => byId.get(id)),
  );
  const routines = functions.map(({ sql, uses }) => ({ sql: sql.trimEnd(), needs: uses.map(nameOf) }));
  const isOnView = ({ needs }: Definition): boolean => views.some(({ name }) => needs.includes(name));
  const indexesOn = (relations: RelationRow[]): Definition[] =>
    rows.indexes
      .filter(({ isOwn, relation }) => isOwn && relations.some(({ id }) => id === relation))
      .map(({ relation, definition }) =>
        of(relation, definition.replace('INDEX ', 'INDEX IF NOT EXISTS ').replace(' ON ONLY ', ' ON ')),
      );

  return [
    ...(routines.length > 0 ? [shared('set local check_function_bodies = false')] : []),
    ...extensions.map(({ sql }) => shared(sql)),
    ...types.flatMap((type) => [type.schema, unlessPresent(type.sql)].filter(isDefined).map(shared)),
    ...rows.sequences.map(({ definition }) => shared(definition)),
    ...routines.filter(({ needs }) => needs.length === 0),
    ...types.flatMap(({ rules }) => rules.map((rule) => shared(unlessPresent(rule)))),
    ...tables.flatMap((table) => {
      const [own, parents] = [columns.get(table.id) ?? [], table.parents.map((id) => byId.get(id)).filter(isDefined)];
      const statements = [tableSql(table, own, constraints.get(table.id) ?? [], parents), ...remarksOn(table, own)];
      return statements.map((sql) => of(table.id, sql));
    }),
    ...routines.filter((routine) => routine.needs.length > 0 && !isOnView(routine)),
    ...indexesOn(tables),
    ...rows.constraints
      .filter(({ kind, isOwn, relation }) => kind === 'f' && isOwn && byId.has(relation))
      .map(({ relation, sql, definition, target }) =>
        of(
          relation,
          unlessPresent(`alter table ${byId.get(relation)?.sql ?? ''} add constraint ${sql} ${definition}`),
          [target],
        ),
      ),
    ...views.map(({ id, sql, kind, query, uses }) =>
      of(
        id,
        unlessPresent(
          `create ${kind === 'm' ? 'materialized view' : 'view'} ${sql} as\n${query?.replace(/;$/, '') ?? ''}`,
        ),
        uses.map((used) => used.id),
      ),
    ),
    ...indexesOn(views),
    ...routines.filter(isOnView),
    ...triggers.map(({ relation, sql }) => of(relation, unlessPresent(sql))),
  ];
}

function tableSql(
  table: RelationRow,
  columns: ColumnRow[],
  constraints: ConstraintRow[],
  parents: RelationRow[],
): string {
  const lines = [
    ...columns.filter(({ isLocal }) => isLocal && !table.bounds).map(columnSql),
    ...constraints.filter(({ kind }) => kind !== 'f').map(({ sql, definition }) => `constraint ${sql} ${definition}`),
  ];
  const body = lines.length > 0 ? `(\n    ${lines.join(',\n    ')}\n)` : '';
  const above = parents.map(({ sql }) => sql).join(', ');
  const shape = table.bounds
    ? [`partition of ${above}`, body, table.bounds]
    : [body || '()', above && `inherits (${above})`];
  return [
    `create table if not exists ${table.sql}`,
    ...shape,
    table.partitioning && `partition by ${table.partitioning}`,
  ]
    .filter(Boolean)
    .join(' ');
}

function columnSql({ sql, declaredType, collation, identity, generated, notNull, default: value }: ColumnRow): string {
  return [
    `${sql} ${declaredType}`,
    collation && `collate ${collation}`,
    identity && `generated ${identity === 'a' ? 'always' : 'by default'} as identity`,
    value &&
      (generated ? `generated always as (${value}) ${generated === 's' ? 'stored' : 'virtual'}` : `default ${value}`),
    notNull && 'not null',
  ]
    .filter(Boolean)
    .join(' ');
}

/** The comments, and which sequences go with which columns. */
function remarksOn(table: RelationRow, columns: ColumnRow[]): string[] {
  return [
    table.comment !== null && `comment on table ${table.sql} is ${quoteText(table.comment)}`,
    ...columns.flatMap(({ sql, comment, ownSequence, identity }) => [
      comment !== null && `comment on column ${table.sql}.${sql} is ${quoteText(comment)}`,
      ownSequence !== null && !identity && `alter sequence ${ownSequence} owned by ${table.sql}.${sql}`,
    ]),
  ].filter(isDefined);
}
