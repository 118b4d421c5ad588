import { COUNTER_NAME_COLUMN, COUNTER_VALUE_COLUMN, type Table } from '../../model/schema.js';
import type { Migration, Step } from '../../schema/steps.js';
import { isEnforced } from '../../schema/stored.js';
import { ColumnSql } from './column-sql.js';
import type { Dialect } from './dialect.js';
import { renameRolesSql } from './role-sql.js';
import { clearSql, renumberSql, rowSql } from './row-sql.js';

/** The SQL of a migration. What two git branches might both do is written so that it can run twice. */
export function migrationSql(
  { steps, before, result }: Pick<Migration, 'steps' | 'before' | 'result'>,
  dialect: Dialect,
): string[] {
  const tables = new Map(result.tables.map((table) => [table.name, table]));
  const touched = new Set(steps.flatMap((step) => ('table' in step ? [step.table] : [])));
  const preparations = before.tables.flatMap((table) => {
    const after = touched.has(table.name) ? tables.get(table.name) : undefined;
    return (after && dialect.rearrange?.(table, after)) ?? [];
  });
  const changes = steps.flatMap((step) => {
    if ('table' in step) return tableSql(step, dialect, tables.get(step.table));
    if ('sequence' in step) return sequenceSql(step, dialect);
    if (step.kind === 'renumber') return renumberSql(step, dialect);
    if (step.kind === 'renameRoles') return renameRolesSql(step.renames, dialect);
    if (step.kind === 'script') return [];
    return dialect.corrections({ ...result, tables: result.tables.filter(({ name }) => step.tables.includes(name)) });
  });
  return [...preparations, ...changes];
}

function tableSql(step: Extract<Step, { table: string }>, dialect: Dialect, result: Table | undefined): string[] {
  const table = dialect.name(step.table);
  const list = (names: string[]): string => `(${names.map((name) => dialect.name(name)).join(', ')})`;
  switch (step.kind) {
    case 'createTable': {
      const whole = result ?? { ...step, name: step.table, indexes: [], foreignKeys: [] };
      const columns = step.columns.map(
        (column) =>
          `${dialect.name(column.name)} ${dialect.type(column, whole)}${column.identity ? dialect.identity : ''}${isEnforced(column) ? ' not null' : ''}`,
      );
      const key = step.primaryKey.length > 0 ? [`primary key ${list(step.primaryKey)}`] : [];
      return [
        ...step.columns.flatMap((column) => dialect.changeEnum?.(table, undefined, column, false)?.before ?? []),
        `create table if not exists ${table} (\n    ${[...columns, ...key].join(',\n    ')}\n)${dialect.tableOptions}`,
      ];
    }
    case 'renameTable':
      return [`alter table if exists ${table} rename to ${dialect.name(step.to)}`];
    case 'describeTable':
    case 'forgetValues':
      return [];
    case 'dropTable':
      return [`drop table if exists ${table}`];
    case 'addColumn':
      return new ColumnSql(dialect, step.table, step.column, result).add(step.ifPresent);
    case 'renameColumn':
      return [dialect.renameColumn(table, dialect.name(step.column), dialect.name(step.to), step.ifPresent === true)];
    case 'alterColumn':
      return new ColumnSql(dialect, step.table, step.to, result).alter(step.from);
    case 'dropColumn':
      return [`alter table ${table} drop column if exists ${dialect.name(step.column)}`];
    case 'dropPrimaryKey':
      return [dialect.dropPrimaryKey(table)];
    case 'addPrimaryKey':
      return [`alter table ${table} add primary key ${list(step.columns)}`];
    case 'deleteIncomplete':
      return [`delete from ${table} where ${step.columns.map((name) => `${dialect.name(name)} is null`).join(' or ')}`];
    case 'insertRows':
    case 'updateRows':
    case 'deleteRows':
      return [rowSql(step, dialect, result)];
    case 'addIndex': {
      const { index } = step;
      const columns = index.columns.map(({ name, descending }) => {
        const column = result?.columns.find((candidate) => candidate.name === name);
        return (
          (column && result ? dialect.indexedColumn(column, index, result) : dialect.name(name)) +
          (descending ? ' desc' : '')
        );
      });
      return [
        `create ${index.unique ? 'unique ' : ''}index if not exists ${dialect.name(index.name)} on ${table} (${columns.join(', ')})`,
      ];
    }
    case 'dropIndex':
      return [
        // What keeps an imported column unique may be a constraint, which takes its index along.
        ...(step.index.unique && dialect.dropUnique && result?.columns.some(({ imported }) => imported)
          ? [dialect.dropUnique(table, dialect.name(step.index.name))]
          : []),
        dialect.dropIndex(table, dialect.name(step.index.name)),
      ];
    case 'addForeignKey': {
      const { name, columns, table: target, referenced, actions } = step.foreignKey;
      return [
        ...(step.clear ? [clearSql(step, dialect)] : []),
        dialect.addForeignKey(
          table,
          dialect.name(name),
          `${list(columns)} references ${dialect.name(target)} ${list(referenced)}${actions ? ` ${actions}` : ''}`,
        ),
      ];
    }
    case 'dropForeignKey':
      return [dialect.dropForeignKey(table, dialect.name(step.foreignKey.name))];
  }
}

function sequenceSql(step: Extract<Step, { sequence: unknown }>, dialect: Dialect): string[] {
  const { counter, initialValue, allocationSize, feeds } = step.sequence;
  const name = dialect.name(step.sequence.name);
  if (step.kind === 'dropSequence') return counter === undefined ? [`drop sequence if exists ${name}`] : [];
  const highest = feeds.map(
    ({ table, column }) => `coalesce((select max(${dialect.name(column)}) from ${dialect.name(table)}), 0)`,
  );
  const last = `greatest(${[initialValue - 1, ...highest].join(', ')})`;

  if (counter !== undefined) {
    if (!step.isNew && !step.catchUp) return [];
    return [
      `delete from ${name} where ${COUNTER_NAME_COLUMN} = ${dialect.text(counter)}`,
      `insert into ${name} (${COUNTER_NAME_COLUMN}, ${COUNTER_VALUE_COLUMN}) values (${dialect.text(counter)}, ${last})`,
    ];
  }
  const create = step.isNew
    ? [`create sequence if not exists ${name} start with ${initialValue} increment by ${allocationSize}`]
    : [];
  if (!step.catchUp) return create;
  return [
    ...(step.isNew ? create : [`alter sequence ${name} increment by ${allocationSize}`]),
    ...dialect.restartSequence(name, `${last} + 1`),
  ];
}
