import { groupBy } from '../../../support/collections.js';
import type { Catalogue, Connection, SourceColumn, SourceForeignKey, SourceTable } from '../catalogue.js';
import { readDefinitions } from './definitions.js';
import { type ColumnRow, type ConstraintRow, readRows, type RelationRow, rootsOf } from './queries.js';
import { shortType } from './types.js';

const ACTIONS: Record<string, string> = { c: 'cascade', n: 'set-null' };

export async function readCatalogue(connection: Connection, schema: string): Promise<Catalogue> {
  // With the application's search path, names come out as it will write them.
  await connection.rows("select set_config('search_path', format('%I, public', $1::text), true)", [schema]);
  const rows = await readRows(connection, schema);
  const roots = rootsOf(rows.relations);
  const columns = groupBy(rows.columns, ({ relation }) => relation);
  const constraints = groupBy(rows.constraints, ({ relation }) => relation);
  const indexes = groupBy(rows.indexes, ({ relation }) => relation);
  const families = groupBy(rows.relations, ({ id }) => roots.get(id));

  const foreignKeysOf = ({ id }: RelationRow): SourceForeignKey[] =>
    (constraints.get(id) ?? [])
      .filter(({ kind, isOwn }) => kind === 'f' && isOwn)
      .map((row) => foreignKeyOf(row, roots));

  const tableOf = (relation: RelationRow): SourceTable => {
    const family = families.get(relation) ?? [];
    const parts = family.filter((member) => member !== relation && !member.partitioning);
    const own = foreignKeysOf(relation);
    const ofParts = parts.map(foreignKeysOf);
    const has = (keys: SourceForeignKey[], key: SourceForeignKey): boolean =>
      keys.some(({ table, columns: names }) => table === key.table && names.join() === key.columns.join());
    const names = (columns.get(relation.id) ?? []).map(({ name }) => name);
    // Older partitioned tables could have foreign keys only on their parts, and a newer part may lack them.
    const shared = (ofParts[0] ?? []).filter(
      (key) =>
        !has(own, key) &&
        ofParts.filter((keys) => has(keys, key)).length > parts.length / 2 &&
        key.columns.every((name) => names.includes(name)),
    );
    return {
      name: relation.name,
      isView: relation.query !== null || relation.kind === 'f',
      comment: relation.comment ?? undefined,
      rows: family.reduce((total, member) => total + Math.max(0, member.rows), 0),
      columns: (columns.get(relation.id) ?? []).map(columnOf),
      key: constraints.get(relation.id)?.find(({ kind }) => kind === 'p')?.columns ?? [],
      foreignKeys: [...own, ...shared],
      indexes: indexes.get(relation.id) ?? [],
    };
  };

  return {
    tables: rows.relations.filter((relation) => roots.get(relation.id) === relation).map(tableOf),
    sequences: rows.sequences.map(({ name, start, increment }) => ({
      name,
      start: Number(start),
      increment: Number(increment),
    })),
    definitions: await readDefinitions(connection, schema, rows),
  };
}

function columnOf(row: ColumnRow): SourceColumn {
  const isComputed = row.generated !== '';
  const isCounted = /^nextval\('(?:[^']|'')*'(::\w+)*\)$/.test(row.default?.replace(/\(('.*'::text)\)/, '$1') ?? '');
  return {
    name: row.name,
    type: shortType(row.baseType),
    required: row.notNull || row.domainNotNull,
    default: (isComputed ? undefined : (row.default ?? row.domainDefault)) ?? undefined,
    isIdentity: row.identity !== '' || (isCounted && (row.ownSequence !== null || row.sequence === null)),
    sequence: (isCounted && row.sequence) || undefined,
    isComputed,
    comment: row.comment ?? undefined,
    options: row.labels.length > 0 ? { name: row.enumName, labels: row.labels } : undefined,
  };
}

function foreignKeyOf(row: ConstraintRow, roots: Map<number, RelationRow>): SourceForeignKey {
  const { name, columns, referenced } = row;
  const elsewhere = row.targetSql.includes('.') ? row.targetSql : `public.${row.targetSql}`;
  const table = roots.get(row.target)?.name ?? elsewhere;
  return { name, columns, table, referenced, onDelete: ACTIONS[row.onDelete], onUpdate: ACTIONS[row.onUpdate] };
}
