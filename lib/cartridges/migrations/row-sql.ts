import { NOW } from '../../model/literals.js';
import type { Table } from '../../model/schema.js';
import type { Assignment, Place, StepOf } from '../../schema/steps.js';
import { literalOf } from './column-sql.js';
import type { Dialect } from './dialect.js';

const NEW_KEYS = 'ivif_new_keys';

/** Copies or deletes rows after those of another table. `result` is the changed table as it will be. */
export function rowSql(
  step: StepOf<'insertRows' | 'updateRows' | 'deleteRows'>,
  dialect: Dialect,
  result?: Table,
): string {
  const [table, source] = [dialect.name(step.table), dialect.name(step.source)];
  const read = (column: Assignment): string =>
    'from' in column ? `${source}.${dialect.name(column.from)}` : dialect.text(column.value);
  const sameKey = step.key.map((column) => `${read(column)} = ${table}.${dialect.name(column.name)}`).join(' and ');
  if (step.kind === 'deleteRows') return `delete from ${table} where exists (select 1 from ${source} where ${sameKey})`;

  if (step.kind === 'insertRows') {
    const columns = [...step.key, ...step.columns];
    const conditions = [
      ...(step.where
        ? [`${dialect.exactly(`${source}.${dialect.name(step.where.column)}`)} = ${dialect.text(step.where.value)}`]
        : []),
      ...step.key.map((column) => `${read(column)} is not null`),
      `not exists (select 1 from ${table} where ${sameKey})`,
    ];
    return [
      `insert into ${table} (${columns.map(({ name }) => dialect.name(name)).join(', ')})`,
      `select ${columns.map(read).join(', ')} from ${source}`,
      `where ${conditions.join(' and ')}`,
    ].join('\n    ');
  }

  const first = step.first ? ` order by ${step.columns.map(read).join(', ')} limit 1` : '';
  const assignments = step.columns.map(
    (column) =>
      `${dialect.name(column.name)} = ${'from' in column ? `(select ${read(column)} from ${source} where ${sameKey}${first})` : read(column)}`,
  );
  const [only] = step.onlyEmpty ? step.columns : [];
  const found = `exists (select 1 from ${source} where ${sameKey}${only ? ` and ${read(only)} is not null` : ''})`;
  const conditions = only ? [isUnset(only.name, dialect, result), found] : [found];
  return `update ${table} set\n    ${assignments.join(',\n    ')}\n    where ${conditions.join(' and ')}`;
}

/** Empty, or as the migration that added the column filled it. */
function isUnset(name: string, dialect: Dialect, table?: Table): string {
  const { type = 'string', fill } = table?.columns.find((column) => column.name === name) ?? {};
  const column = dialect.name(name);
  return fill === undefined || fill === NOW
    ? `${column} is null`
    : `(${column} is null or ${column} = ${literalOf(type, fill, dialect)})`;
}

/** Empties the references that lead nowhere, or deletes their rows, so that a foreign key can be added. */
export function clearSql(
  { table: holder, foreignKey, clear }: StepOf<'addForeignKey' | 'dropForeignKey'>,
  dialect: Dialect,
): string {
  const table = dialect.name(holder);
  const columns = foreignKey.columns.map((name) => dialect.name(name));
  const matches = foreignKey.referenced.map(
    (name, index) => `ivif_target.${dialect.name(name)} = ${table}.${columns[index] ?? ''}`,
  );
  const isDangling = [
    ...columns.map((column) => `${column} is not null`),
    `not exists (select 1 from ${dialect.name(foreignKey.table)} ivif_target where ${matches.join(' and ')})`,
  ].join(' and ');
  const change =
    clear === 'rows'
      ? `delete from ${table}`
      : `update ${table} set ${columns.map((column) => `${column} = null`).join(', ')}`;
  return `${change}\n    where ${isDangling}`;
}

export function renumberSql({ keys, taken, followers }: StepOf<'renumber'>, dialect: Dialect): string[] {
  const all = (places: Place[]): string =>
    places
      .map(({ table, column }) => `select ${dialect.name(column)} as old_key from ${dialect.name(table)}`)
      .join(' union ');
  return [
    `create table if not exists ${NEW_KEYS} (old_key bigint not null, new_key bigint not null, primary key (old_key))`,
    [
      `insert into ${NEW_KEYS} (old_key, new_key)`,
      `select old_key, (select max(old_key) from (${all([...keys, ...taken])}) every_key) + row_number() over (order by old_key)`,
      `from (${all(keys)}) own_keys where old_key in (${all(taken)})`,
    ].join('\n    '),
    ...[...keys, ...followers].map((place) => {
      const [table, column] = [dialect.name(place.table), dialect.name(place.column)];
      const next = `select new_key from ${NEW_KEYS} where ${NEW_KEYS}.old_key = ${table}.${column}`;
      return `update ${table} set ${column} = (${next})\n    where ${column} in (select old_key from ${NEW_KEYS})`;
    }),
    `drop table if exists ${NEW_KEYS}`,
  ];
}
