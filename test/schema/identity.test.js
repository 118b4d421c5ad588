import assert from 'node:assert/strict';
import { DIALECTS } from '../../dist/lib/cartridges/migrations/dialects.js';
import { migrationSql } from '../../dist/lib/cartridges/migrations/step-sql.js';
import { checkModel } from '../../dist/lib/check/link.js';
import { planMigrations } from '../../dist/lib/schema/plan.js';
import { createDatabase, DATABASE_KINDS } from '../support/databases.js';
import { openJdbc } from '../support/jdbc.js';

const check = (text, path = 'model.xml') => checkModel([{ path, bytes: Buffer.from(text) }]);
const entities = (xml) => check(`<entities>${xml}</entities>`);
const faultsOf = (xml) =>
  entities(xml)
    .diagnostics.map(({ message }) => message)
    .join('\n');

const tickets = (type, generator) => `
  <entity name="Ticket"><${type} name="id" id="true" generator="${generator}"/><string name="code"/></entity>
  <entity name="Reply"><long name="id" id="true" generator="identity"/><many-to-one name="ticket" ref="Ticket"/></entity>`;

describe('identity keys', () => {
  let jdbc;
  before(() => (jdbc = openJdbc()));
  after(() => jdbc.close());

  for (const kind of DATABASE_KINDS)
    it(`come, widen and go on ${kind}, and the rows keep their keys`, async function () {
      const database = createDatabase(this, kind);
      const run = (sql) => jdbc.run(database, sql);
      const history = [];
      const migrateTo = async (xml) => {
        const { migrations, refusals, losses } = planMigrations({ history, wanted: entities(xml).model.schema });
        assert.deepEqual([refusals, losses, migrations.length], [[], [], 1]);
        history.push(...migrations);
        for (const sql of migrationSql(migrations[0], DIALECTS[kind])) await run(sql);
      };
      const add = () => run("insert into Ticket (code) values ('new')");

      await migrateTo(tickets('integer', 'assigned'));
      await run('insert into Ticket (id) values (0), (41)');
      await run('insert into Reply (ticket_id) values (0), (41)');
      await migrateTo(tickets('integer', 'identity'));
      await add();
      await migrateTo(tickets('long', 'identity'));
      await add();
      await migrateTo(tickets('long', 'sequence'));
      await assert.rejects(add());
      const next = kind === 'postgresql' ? "nextval('Ticket_SEQ')" : 'next value for Ticket_SEQ';
      await run(`insert into Ticket (id) values (${next})`);
      await migrateTo(tickets('long', 'identity'));
      await add();

      assert.equal((await run('select id from Ticket order by id')).join(' '), '0 41 42 43 44 45');
      assert.equal((await run('select id, ticket_id from Reply order by id')).join(' '), '1,0 2,41');
      await assert.rejects(run('insert into Reply (ticket_id) values (7)'));
    });

  it('are the whole key of one table', () => {
    const key = '<long name="id" id="true" generator="identity"/>';
    assert.match(faultsOf(`<entity name="A">${key}<date name="day" id="true"/></entity>`), /part of a composite key/);
    assert.match(
      faultsOf(`<entity name="A" inheritance="table-per-class">${key}</entity><entity name="B" extends="A"/>`),
      /table-per-class/,
    );
  });

  it('can be said in ISML and in Axelor', () => {
    for (const { model } of [
      check('package shop; entity Ticket { Long id must be Identity; }', 'shop.isml'),
      check(
        '<domain-models xmlns="http://axelor.com/xml/ns/domain-models"><module name="shop" package="shop.db"/><entity name="Ticket" identity="true"/></domain-models>',
      ),
    ])
      assert.deepEqual([model.schema.tables[0].columns[0].identity, model.schema.sequences], [true, []]);
  });
});

describe('read-only entities', () => {
  it('need no key, get screens that only show, and as views get no table', () => {
    const { model, diagnostics } = entities(
      '<entity name="Log" readonly="true"><string name="line"/></entity><entity name="Total" view="true"><long name="amount"/></entity>',
    );
    assert.deepEqual(diagnostics, []);
    assert.deepEqual(
      [...model.grids, ...model.forms].map(({ editable }) => editable),
      [false, false, false, false],
    );
    assert.deepEqual(
      model.schema.tables.map(({ name, columns, primaryKey }) => [name, columns.length, primaryKey]),
      [['Log', 1, []]],
    );
  });

  it('cannot be referred to without one', () => {
    const xml =
      '<entity name="Log" readonly="true"><string name="line"/></entity><entity name="A"><long name="id" id="true"/><many-to-one name="log" ref="Log"/></entity>';
    assert.match(faultsOf(xml), /needs the key of Log/);
  });
});
