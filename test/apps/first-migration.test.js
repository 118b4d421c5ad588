import assert from 'node:assert/strict';
import fc from 'fast-check';
import { DIALECTS } from '../../dist/lib/cartridges/migrations/dialects.js';
import { migrationSql } from '../../dist/lib/cartridges/migrations/step-sql.js';
import { planMigrations } from '../../dist/lib/schema/plan.js';
import { createDatabase, DATABASE_KINDS } from '../support/databases.js';
import { openJdbc } from '../support/jdbc.js';
import { check, ID } from '../support/model.js';

const SEED = Number(process.env.IVIF_SEED ?? 1);
const MODELS = Number(process.env.IVIF_RUNS ?? 30);

const NAMES = [
  ...'Lead Rank Count Sum order user value key email Email primary E0 E1_SEQ E0_pkey _utf8 _ROWID_ DUAL größe 1e5 a$$b'.split(
    ' ',
  ),
  'two words',
  'x'.repeat(70),
  `${'x'.repeat(69)}y`,
  'ж'.repeat(40),
];
const REFUSED_NAMES = ['xmin', 'CTID', 'db_row_id', 'pg_class', 'open ', '𝒜'];
const PLAIN = 'text boolean integer long float double date time datetime uuid binary character decimal'.split(' ');
const LENGTHS = [1, 5, 6, 10, 60, 63, 64, 255, 384, 768, 769, 4000, 15_001, 16_384, 1_000_000];

const rarely = (rare, usual, weight = 12) => fc.oneof({ arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });
const names = fc.option(rarely(fc.constantFrom(...REFUSED_NAMES), fc.constantFrom(...NAMES), 25), { freq: 2 });
const strings = (lengths) => fc.constantFrom(...lengths).map((length) => `string length="${length}"`);
const types = fc.oneof(
  strings(LENGTHS),
  strings(LENGTHS),
  fc.constantFrom(...PLAIN, 'decimal precision="65" scale="38"'),
  fc.constantFrom('many-to-one', 'one-to-one', 'many-to-many'),
);
const entities = fc.record({
  table: names,
  key: fc.oneof(fc.constant([]), fc.array(strings([10, 63, 255, 384]), { minLength: 1, maxLength: 3 })),
  groups: fc.array(
    fc.record({
      type: types,
      column: names,
      target: fc.nat(9),
      count: rarely(fc.constantFrom(31, 34, 64, 70, 200, 390), fc.integer({ min: 1, max: 3 }), 6),
      unique: rarely(fc.constant(true), fc.constant(false), 5),
    }),
    { minLength: 1, maxLength: 4 },
  ),
  indexes: fc.array(
    fc.record({
      name: names,
      unique: fc.boolean(),
      fields: fc.uniqueArray(fc.nat(7), { minLength: 1, maxLength: 5 }),
      descending: fc.boolean(),
    }),
    { maxLength: 2 },
  ),
});

const attribute = (name, value) => (value ? ` ${name}="${value}"` : '');

/** Of two things with one name, the second does without, so that few models are refused for that. */
function distinct() {
  const seen = new Set();
  return (name) => !seen.has(name?.toLowerCase()) && seen.add(name?.toLowerCase()) && name;
}

function modelText(shapes) {
  const tableName = distinct();
  const texts = shapes.map(({ table, key, groups, indexes }, number) => {
    const columnName = distinct();
    const indexable = [];
    const fields = groups.flatMap(({ type, column, target, count, unique }, group) => {
      const isRelation = type.includes('-to-');
      const canIndex = !/binary|many-to-many/.test(type);
      return Array.from({ length: isRelation ? 1 : count }, (_, index) => {
        const name = `f${group}x${index}`;
        if (canIndex && index < 2) indexable.push(name);
        const more = isRelation
          ? attribute('ref', `E${target % shapes.length}`)
          : attribute('column', index === 0 && columnName(column));
        return `<${type} name="${name}"${more}${attribute('unique', unique && canIndex && index < 70)}/>`;
      });
    });
    const declared = indexes.map(({ name, unique, fields: picks, descending }) => {
      const picked = [...new Set(picks.map((pick) => indexable[pick % indexable.length]))].join(', ');
      const list = picked + (descending && !unique ? ' desc' : '');
      return indexable.length > 0
        ? `<${unique ? 'unique-constraint' : 'index'}${attribute('name', name)} fields="${list}"/>`
        : '';
    });
    const ids = key.map((type, index) => `<${type} name="k${index}" id="true"/>`).join('');
    const parts = [ids || '<long name="id" id="true" generator="auto"/>', ...fields, ...declared];
    return `<entity name="E${number}"${attribute('table', !/^E\d(_SEQ)?$/.test(table) && tableName(table))}>${parts.join('')}</entity>`;
  });
  return `<entities>${texts.join('\n')}</entities>`;
}

const EMPTY = {
  h2: () => ['drop all objects'],
  postgresql: () => ['set synchronous_commit = off', 'drop schema public cascade', 'create schema public'],
  mariadb: (name) => [`drop database ${name}`, `create database ${name} character set latin1`, `use ${name}`],
};
const INDEX_NAMES = {
  h2: 'select index_name from information_schema.indexes',
  postgresql: "select indexname from pg_indexes where schemaname = 'public'",
  mariadb: 'select index_name from information_schema.statistics where table_schema = database()',
};
const KEYWORDS = {
  postgresql: 'select word from pg_get_keywords()',
  mariadb: `select word from information_schema.keywords union select function from information_schema.sql_functions
    union select concat('_', character_set_name) from information_schema.character_sets`,
};

describe('the first migration, through the drivers', () => {
  let jdbc;
  const databases = {};

  before(function () {
    for (const kind of DATABASE_KINDS) databases[kind] = createDatabase(this, kind);
    databases.h2.url = 'jdbc:h2:mem:first';
    jdbc = openJdbc();
  });

  after(() => jdbc?.close());

  const checkFor = (database, text) => check({ ui: 'vue', database }, text);

  async function migrate(kind, { schema }) {
    const database = databases[kind];
    const [migration] = planMigrations({ history: [], wanted: schema }).migrations;
    for (const sql of [...EMPTY[kind](database.url.split('/').at(-1)), ...migrationSql(migration, DIALECTS[kind])])
      await jdbc.run(database, sql);
    const created = (await jdbc.run(database, INDEX_NAMES[kind])).map(([name]) => name.toLowerCase());
    for (const { name } of schema.tables.flatMap(({ indexes }) => indexes))
      assert.ok(created.includes(name.replaceAll('"', '').toLowerCase()), `${kind} skipped the index ${name}`);
  }

  /** Whether the check lets the model through for this database; if it does, the model must migrate. */
  async function migratesIfAccepted(kind, text) {
    const { model } = checkFor(kind, text);
    if (model) await migrate(kind, model);
    return model !== undefined;
  }

  for (const kind of DATABASE_KINDS)
    it(`of random models with awkward names and sizes runs on ${kind}, unless the check refuses it`, async () => {
      const models = fc.noBias(fc.array(entities, { minLength: 1, maxLength: 3 }));
      let accepted = 0;
      for (const text of fc.sample(models, { seed: SEED, numRuns: MODELS }).map(modelText))
        accepted += await migratesIfAccepted(kind, text).catch((error) => {
          throw new Error(`${error.message}\n${text.slice(0, 3000)}`);
        });
      assert.ok(accepted >= MODELS / 2, `only ${accepted} models were accepted`);
    });

  it('takes every keyword of the databases as the name of a column', async () => {
    const found = await Promise.all(Object.entries(KEYWORDS).map(([kind, sql]) => jdbc.run(databases[kind], sql)));
    const words = [...new Set(found.flat(2).map((word) => word.toLowerCase()))].filter((word) => /^\w+$/.test(word));
    const fields = words
      .filter((word) => word !== 'id')
      .map((word, index) => `<boolean name="f${index}" column="${word}"/>`);
    const texts = [fields.slice(0, 600), fields.slice(600)].map(
      (part, index) => `<entity name="E${index}">${ID}${part.join('')}</entity>`,
    );
    assert.ok(words.length > 800);
    for (const kind of DATABASE_KINDS)
      assert.ok(await migratesIfAccepted(kind, `<entities>${texts.join('')}</entities>`));
  });

  describe('at a limit', () => {
    const repeat = (count, field) => Array.from({ length: count }, (_, index) => field(`f${index}`)).join('');
    const fieldsOf = (type) => (count) => ID + repeat(count, (name) => `<${type} name="${name}"/>`);
    const indexOf = (count) =>
      `${fieldsOf('integer')(count)}<index fields="${repeat(count, (name) => `,${name}`).slice(1)}"/>`;
    // A class of Java holds fewer fields than a table has columns.
    const HUNDRED = `<embeddable name="Hundred">${repeat(100, (name) => `<boolean name="${name}"/>`)}</embeddable>`;
    const columns = (count) =>
      fieldsOf('boolean')(count % 100) + repeat(count / 100, (name) => `<embedded name="${name}s" ref="Hundred"/>`);
    const LIMITS = [
      ['mariadb', 'short strings', 383, fieldsOf('string length="60"')],
      ['mariadb', 'long numbers', 278, fieldsOf('decimal precision="65" scale="38"')],
      ['mariadb', 'columns', 1016, columns],
      [
        'mariadb',
        'long names',
        836,
        (count) => ID + repeat(count, (name) => `<boolean name="${name.padEnd(60, 'x')}"/>`),
      ],
      ['mariadb', 'unique fields', 63, fieldsOf('integer unique="true"')],
      ['mariadb', 'characters in a key', 768, (count) => `<string name="code" id="true" length="${count}"/>`],
      ['mariadb', 'columns in an index', 32, indexOf],
      ['postgresql', 'columns in an index', 32, indexOf],
      ['postgresql', 'columns', 1599, columns],
    ];

    for (const [kind, what, most, body] of LIMITS)
      it(`${kind} holds ${most} ${what}, and both it and the check refuse one more`, async () => {
        const text = (count) => `<entities><entity name="Wide">${body(count)}</entity>${HUNDRED}</entities>`;
        const limits = (count) =>
          checkFor(kind, text(count)).diagnostics.filter(({ code }) => code === 'database-limit');
        assert.deepEqual([limits(most).length, limits(most + 1).length], [0, 1]);
        await migrate(kind, checkFor('h2', text(most)).model);
        await assert.rejects(migrate(kind, checkFor('h2', text(most + 1)).model), new RegExp(`^Error: ${kind}: `));
      });
  });
});
