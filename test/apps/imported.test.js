import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isReadOnly, keyLeaves } from '../../dist/lib/model/entities.js';
import { build, routeOf, showLogOnFailure, start } from '../support/application.js';
import { createDatabase } from '../support/databases.js';
import { CORPUS, needCorpus } from '../support/environment.js';
import { databaseWith, fixtureOf, importedProject, modelOf, rowsOf, schemaOf } from '../support/imported.js';

const SAMPLES = { postgresql: 'northwind-postgresql.sql', mariadb: 'chinook-mariadb.sql' };

/** For each kind of key, a new row and the query that finds it. */
const NEW_ROWS = {
  postgresql: [
    ['customer', { customerId: 'NEWCO', companyName: 'New' }, "customers where customer_id = 'NEWCO'"],
    ['shipper', { shipperId: 99, companyName: 'New' }, 'shippers where shipper_id = 99'],
    [
      'orderDetail',
      { order: 10248, product: 1, unitPrice: 1.5, quantity: 2, discount: 0 },
      'order_details where order_id = 10248 and product_id = 1',
    ],
    ['boatYard', { name: 'Second' }, '"Boat Yards" where "YardId" = 2'],
    [
      'vessel',
      { name: 'Auk', yard: 2, hull: 'GRP-2', rig: '{"a" : 1}', tracker: '::1', flag: 'DK', tags: '{x}', sailors: [] },
      `vessels where id = 3 and hull = 'GRP-2' and rig::text = '{"a" : 1}' and extras = '{}' and loud_name = 'AUK' and tags is null and words is not null and motto = ''`,
    ],
    ['vesselPaper', { vessel: 3, serialNo: 'CD' }, 'vessel_papers where vessel_id = 3'],
    ['sailor', { firstName: 'Bo' }, "sailors where first_name = 'Bo'"],
    ['pier', { harbour: 'OS', number: 2 }, 'piers where number = 2'],
    ['mooring', { pier: ['KI', 1], slot: 2, vessel: 3 }, 'moorings where slot = 2 and vessel_id = 3'],
    ['job', { harbour: 'KI', pier: 1, paper: 3 }, "jobs where id = 101 and paper = 'CD'"],
    ['tool', { label: 'Plane' }, 'tools where id = 51'],
    ['reading', { vessel: 3, taken: '2001-01-01' }, 'readings_old where vessel_id = 3'],
  ],
  mariadb: [
    ['artist', { name: 'New' }, 'Artist where ArtistId = 276'],
    [
      'invoice',
      { customer: 1, invoiceDate: '2024-03-31T02:30:00Z', total: 1, lines: [{ track: 1, unitPrice: 1, quantity: 77 }] },
      'InvoiceLine where InvoiceId = 413 and Quantity = 77',
    ],
    ['variety', { code: 'GALA', varietyName: 'Gala' }, "VARIETIES where CODE = 'GALA'"],
    [
      'tree',
      {
        name: 'New',
        variety: 'GALA',
        state: 'bearing',
        soil: '[1]',
        planted: 2001,
        fruit: 4,
        isStaked: true,
        pests: 'moth',
      },
      "trees where id = 3 and state = 'bearing' and double_fruit = 8 and grade = '' and is_staked and planted = 2001",
    ],
    ['picker', { email: 'b@example.com' }, "pickers where email like 'b%'"],
    ['harvest', { tree: 3, season: 2024 }, 'harvests where tree_id = 3'],
    ['weighing', { day: '2001-01-01' }, 'weighings where id = 3'],
    ['crate', {}, "crates where id = 11 and label = 'it''s new'"],
  ],
};

function keyOf(entity, row) {
  const names = keyLeaves(entity).map((leaf) => leaf.map(({ name }) => name).join('_'));
  return Object.fromEntries(names.map((name) => [name, row[name]]));
}

for (const [kind, sample] of Object.entries(SAMPLES))
  describe(`an application imported from ${kind}`, () => {
    let database, project, entities, app, schema, rows;
    const quoted = (table) =>
      kind === 'mariadb'
        ? `\`${table.replaceAll('"', '')}\``
        : /^\w+$/.test(table)
          ? table
          : `"${table.replaceAll('"', '')}"`;
    showLogOnFailure(() => app);

    before(async function () {
      needCorpus(this);
      // Chinook's script would replace a database of its own name.
      const script = readFileSync(join(CORPUS, 'databases', sample), 'utf8').replace(
        /^((DROP|CREATE) DATABASE|USE) .*$/gm,
        '',
      );
      database = databaseWith(
        this,
        kind,
        kind === 'mariadb' ? `set autocommit = 0;\n${script}\ncommit;` : script,
        fixtureOf(kind),
      );
      [schema, rows] = [schemaOf(database), rowsOf(database)];
      project = importedProject(database);
      ({ entities } = modelOf(project));
      build(project, { database: kind });
      app = await start(project, database);
    });
    after(() => app?.stop());

    it('starts without altering a table', () => assert.equal(schemaOf(database), schema));

    it("shows each table's count, sorted and filtered by any column", async () => {
      for (const { name, table } of entities) {
        const { total } = await app.admin.search(`${routeOf(name)}Grid`);
        assert.equal(total, Number(database.query(`select count(*) from ${quoted(table)}`)), name);
      }
      const [grid, column, text] = {
        postgresql: ['vesselGrid', 'hull', "3'ply"],
        mariadb: ['treeGrid', 'state', "it's over"],
      }[kind];
      const { total } = await app.admin.search(grid, {
        filter: { [column]: text },
        sorting: { ref: column, type: 'desc' },
      });
      assert.equal(total, 1);
    });

    it('loads and saves records of each entity with no column changing', async () => {
      for (const entity of entities) {
        const [grid, form] = ['Grid', 'Form'].map((suffix) => routeOf(entity.name) + suffix);
        for (const row of (await app.admin.search(grid, { limit: 2 })).results) {
          const record = await app.admin.load(form, keyOf(entity, row));
          if (isReadOnly(entity))
            assert.ok((await app.admin.request(`${form}/save`, { body: [record] })).status >= 400, form);
          else await app.admin.save(form, [{ ...record, $original: record }]);
        }
      }
      assert.deepEqual(rowsOf(database), rows);
    });

    it('changes one column, and leaves the others as they are', async () => {
      const [form, table] = { postgresql: ['vesselForm', 'vessels'], mariadb: ['treeForm', 'trees'] }[kind];
      for (const id of [1, 2]) {
        const record = await app.admin.load(form, { id });
        await app.admin.save(form, [{ ...record, name: 'Changed' }]);
        assert.equal(database.query(`select name from ${table} where id = ${id}`), 'Changed');
        await app.admin.save(form, [record]);
      }
      assert.deepEqual(rowsOf(database), rows);
    });

    it('creates a record through each kind of key', async () => {
      for (const [entity, row, query] of NEW_ROWS[kind]) {
        await app.admin.create(`${entity}Form`, { ...row, $new: true });
        assert.equal(database.query(`select count(*) from ${query}`), '1', entity);
      }
    });

    it('gives an empty database the whole schema', async function () {
      await app.stop();
      const empty = createDatabase(this, kind);
      app = await start(project, empty);
      assert.equal(schemaOf(empty), schema);
    });
  });
