import assert from 'node:assert/strict';
import { join } from 'node:path';
import { isGenerated, whyReadOnly } from '../../dist/lib/model/entities.js';
import { routeOf } from './application.js';
import { REPOSITORY } from './environment.js';
import { modelOf } from './imported.js';

export const MARINA = join(REPOSITORY, 'test/fixtures/jdl/marina.jdl');

const SAMPLES = {
  boolean: true,
  integer: 7,
  long: '9007199254740993',
  decimal: 12.34,
  float: 2.1,
  double: 0.1,
  date: '2024-02-29',
  time: '08:15:00',
  datetime: '2024-02-29T23:15:00.123Z',
  uuid: '0b7e5c1a-52f1-4a6e-9c7d-3f2a1b0c9d8e',
  text: 'Two\nlines é',
  binary: { data: 'AAEC/w==' },
};

function sampleOf({ type, selection, pattern, length }) {
  if (selection) return selection.options.at(-1).value;
  if (pattern) return ['AB123', 'ada@example.com'].find((text) => new RegExp(pattern).test(text));
  return SAMPLES[type] ?? "É'a b".slice(0, length);
}

/** Those that an entity needs for a record come before it. */
function inOrderOfNeed(entities) {
  const ordered = new Set();
  const add = (entity) => {
    for (const { kind, required, id, target } of entity.fields) if (kind === 'toOne' && (required || id)) add(target);
    ordered.add(entity);
  };
  entities.forEach(add);
  return [...ordered];
}

/**
 * Creates a record of each entity with every field filled in, loads it and saves it again. No column may change, and each
 * grid must count what its table has. The tables are empty at the start, and in PostgreSQL.
 */
export async function exerciseEntities(client, project, database, names) {
  const { entities, forms } = modelOf(project);
  const chosen = inOrderOfNeed(entities.filter(({ name }) => names?.includes(name) ?? true));
  const writable = chosen.filter((entity) => forms.some((form) => form.entity === entity && form.editable));
  const keys = new Map();
  const links = (entity) =>
    entity.fields
      .filter(({ kind, mappedBy, target }) => kind !== 'value' && !mappedBy && keys.has(target))
      .map(({ name, kind, target }) => [name, kind === 'toOne' ? keys.get(target) : [{ value: keys.get(target) }]]);
  const load = (entity) => client.load(`${routeOf(entity.name)}Form`, { [entity.key[0].name]: keys.get(entity) });

  for (const entity of writable) {
    const values = entity.fields
      .filter((field) => field.kind === 'value' && !isGenerated(field) && !whyReadOnly(field))
      .map((field) => [field.name, sampleOf(field)]);
    const saved = await client.create(`${routeOf(entity.name)}Form`, Object.fromEntries([...values, ...links(entity)]));
    keys.set(entity, saved[entity.key[0].name]);
    const loaded = await load(entity);
    for (const [name, value] of values)
      assert.deepEqual(loaded[name], value.data ? { ...loaded[name], size: 4 } : value, name);
  }
  // Now that all records exist, each gets the references that it could not have before.
  for (const entity of writable)
    await client.save(`${routeOf(entity.name)}Form`, [
      { ...(await load(entity)), ...Object.fromEntries(links(entity)) },
    ]);

  const tables = chosen.flatMap(({ table, joinTables }) => [
    table,
    ...[...joinTables.values()].map(({ name }) => name),
  ]);
  const stored = () => database.query(tables.map((table) => `select t::text from ${table} t`).join(' union all '));
  const before = stored();
  for (const entity of writable) await client.save(`${routeOf(entity.name)}Form`, [await load(entity)]);
  assert.equal(stored(), before);
  for (const entity of chosen) {
    const { total } = await client.search(`${routeOf(entity.name)}Grid`);
    const count = Number(database.query(`select count(*) from ${entity.table}`));
    assert.deepEqual([total, count], Array(2).fill(Number(writable.includes(entity))), entity.name);
  }
}
