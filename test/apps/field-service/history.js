import assert from 'node:assert/strict';
import { button, eventually, save, screenshot, visit } from '../../support/browser.js';
import { addToService, createOrder, createPart, fresh, technicianOf } from '../../support/field-service.js';

export const usesBrowser = true;

const SERVICE = `
    @Override
    public Contract save(Contract contract) {
        Contract saved = super.save(contract);
        if ("doubled".equals(saved.getScribble())) {
            for (int time = 0; time < 2; time++) {
                saved.setFee(saved.getFee().add(saved.getFee()));
                saved.setHolder(time == 0 ? "someone" : null);
                entityManager.flush();
            }
            saved.setTerms("Set by Java");
            saved.getClauses().get(0).setWording("Reworded by Java");
            saved.setTopics(new java.util.HashSet<>(saved.getTopics().stream().skip(1).toList()));
        } else if ("refused".equals(saved.getScribble())) {
            entityManager.flush();
            throw new com.iorga.ivif.ja.Problem(400, "Refused after the flush.");
        }
        return saved;
    }`;

export function prepare(project) {
  project.ok('rename', 'Agreement', 'Contract');
  project.replace('src/main/ivif/Contracts.xml', 'name="heading"', 'name="title" renamed-from="heading"');
  project.replace('src/main/ivif/Contracts.xml', 'name="SKETCH"', 'name="DRAFT" renamed-from="SKETCH"');
  project.replace('src/main/ivif/Contracts.xml', 'default="SKETCH"', 'default="DRAFT"');
  project.ok('generate');
  addToService(project, 'Contract', SERVICE);
}

const file = (name, content) => ({ name, data: Buffer.from(content).toString('base64') });
const pairs = (changes) => Object.fromEntries(changes.map(({ field, from, to }) => [field, [from, to]]));
const itemsOf = ({ items }) => items.map(({ collection, kind, changes }) => [collection, kind, pairs(changes)]);

export default function describeHistory(app) {
  const historyOf = async (form, key, client = app.admin) =>
    (await client.ok(`${form}/history`, { query: { key } })).results;
  const entriesOf = ({ id }, client) => historyOf('contractForm', { id }, client);
  const create = (fields) => app.admin.create('contractForm', { title: fresh('Contract'), ...fields });
  const createTopic = () => app.admin.create('topicForm', { name: fresh('Topic') });

  /** Saves the fields, and resolves with the entry that this has added. */
  async function change({ id }, fields, client = app.admin) {
    const { version } = await client.load('contractForm', { id });
    await client.save('contractForm', [{ id, version, ...fields }]);
    return (await entriesOf({ id }, client))[0];
  }

  describe('the history', () => {
    it('has each of many records that were inserted in a batch', async () => {
      const titles = Array.from({ length: 8 }, () => fresh('Contract'));
      const rows = titles.map((title) => ({ title }));
      const entries = await Promise.all((await app.admin.save('contractForm', rows)).map((row) => entriesOf(row)));
      assert.deepEqual(
        entries.map((each) => each.map(({ changes }) => pairs(changes).title[1])),
        titles.map((title) => [title]),
      );
    });

    it('tells who changed which field from what to what, and when', async () => {
      const [first, second, began] = [await createTopic(), await createTopic(), Date.now()];
      const contract = await create({ title: 'Boiler', fee: 10, terms: 'Old terms', topic: first.id });
      const fields = { fee: 12.5, stage: 'SIGNED', terms: null, topic: second.id, period_ends: '2031-02-28' };
      await change(contract, { ...fields, scribble: 'Not recorded' }, app.as('office'));
      await change(contract, { scribble: 'Nor is this' });

      const [changed, created, ...others] = await entriesOf(contract);
      assert.deepEqual(others, []);
      assert.deepEqual([created.kind, created.by, changed.kind, changed.by], ['create', 'admin', 'update', 'office']);
      assert.ok(began <= Date.parse(created.at) && created.at <= changed.at && Date.parse(changed.at) <= Date.now());
      assert.deepEqual(pairs(created.changes).title, [null, 'Boiler']);
      assert.deepEqual(pairs(changed.changes), {
        stage: ['DRAFT', 'SIGNED'],
        fee: [10, 12.5],
        terms: ['Old terms', null],
        period_ends: [null, '2031-02-28'],
        topic: [first.id, second.id],
      });
      const { fromLabel, toLabel } = changed.changes.find(({ field }) => field === 'topic');
      assert.deepEqual([fromLabel, toLabel], [first.name, second.name]);
    });

    it('has the name and size of a file, also when only its content changes', async () => {
      const contract = await create({ scan: file('a.txt', 'one') });
      const [same, other] = [
        { name: 'a.txt', size: 3 },
        { name: 'b.txt', size: 5 },
      ];
      assert.deepEqual(pairs((await change(contract, { scan: file('a.txt', 'two') })).changes), { scan: [same, same] });
      assert.deepEqual(pairs((await change(contract, { scan: file('b.txt', 'three') })).changes), {
        scan: [same, other],
      });
    });

    for (const collection of ['clauses', 'remarks'])
      it(`has the ${collection} that are added, changed and removed`, async () => {
        const contract = await create({ [collection]: [{ wording: 'One' }, { wording: 'Two' }] });
        const [one, two] = contract[collection];
        assert.deepEqual(itemsOf((await entriesOf(contract))[0]), [
          [collection, 'add', { wording: [null, 'One'] }],
          [collection, 'add', { wording: [null, 'Two'] }],
        ]);
        const entry = await change(contract, {
          [collection]: [{ id: one.id, wording: 'First' }, { id: two.id, $delete: true }, { wording: 'Three' }],
        });
        assert.deepEqual(itemsOf(entry).toSorted(), [
          [collection, 'add', { wording: [null, 'Three'] }],
          [collection, 'remove', { wording: ['Two', null] }],
          [collection, 'update', { wording: ['One', 'First'] }],
        ]);
      });

    it('has a line that a view of its own moves to a record of a subclass', async () => {
      const contract = await create({ clauses: [{ wording: 'Moving' }] });
      const warranty = await app.admin.create('warrantyForm', { title: 'Pump', months: 24 });
      await app.admin.save('clauseForm', [{ id: contract.clauses[0].id, contract: warranty.id }]);
      assert.deepEqual(itemsOf((await entriesOf(contract))[0]), [['clauses', 'remove', { wording: ['Moving', null] }]]);
      const [moved, created] = await historyOf('warrantyForm', { id: warranty.id });
      assert.deepEqual(itemsOf(moved), [['clauses', 'add', { wording: [null, 'Moving'] }]]);
      assert.deepEqual(pairs(created.changes).months, [null, 24]);
      assert.equal(pairs((await entriesOf(warranty))[1].changes).months, undefined);
    });

    it('has the links of a many-to-many on both of its ends', async () => {
      const [first, second] = [await createTopic(), await createTopic()];
      const contract = await create({ topics: [{ value: first.id }] });
      const entry = await change(contract, { topics: [{ value: first.id, $delete: true }, { value: second.id }] });
      const links = ({ items }) => items.map(({ kind, label }) => `${kind} ${label}`);
      assert.deepEqual(links(entry), [`remove ${first.name}`, `add ${second.name}`]);
      assert.deepEqual((await historyOf('topicForm', { id: first.id })).map(links), [
        [`remove ${contract.title}`],
        [`add ${contract.title}`],
        [],
      ]);
    });

    it('sums up what Java changes over several flushes', async () => {
      const topics = [await createTopic(), await createTopic()].map(({ id }) => ({ value: id }));
      const contract = await create({ fee: 5, terms: 'Typed', clauses: [{ wording: 'Typed' }], topics });
      const entry = await change(contract, { scribble: 'doubled' });
      assert.deepEqual(pairs(entry.changes), { fee: [5, 20], terms: ['Typed', 'Set by Java'] });
      assert.deepEqual(itemsOf(entry), [
        ['clauses', 'update', { wording: ['Typed', 'Reworded by Java'] }],
        ['topics', 'remove', {}],
      ]);
      assert.equal((await entriesOf(contract)).length, 2);
    });

    it('keeps nothing of a transaction that fails', async () => {
      const contract = await create({ fee: 1 });
      await app.admin.refused(400, 'contractForm/save', { body: [{ ...contract, fee: 2, scribble: 'refused' }] });
      assert.deepEqual(
        (await entriesOf(contract)).map(({ kind }) => kind),
        ['create'],
      );
    });

    it('does not show the spare value by which two records swap a unique one', async () => {
      const [a, b] = [await create({ code: fresh('A') }), await create({ code: fresh('B') })];
      await app.admin.save('contractForm', [
        { ...a, code: b.code },
        { ...b, code: a.code },
      ]);
      assert.deepEqual(pairs((await entriesOf(a))[0].changes), { code: [a.code, b.code] });
      assert.deepEqual(pairs((await entriesOf(b))[0].changes), { code: [b.code, a.code] });
    });

    it('has the last values of a deleted record, for those who may read every record', async () => {
      const lines = { clauses: [{ wording: 'Gone' }], remarks: [{ wording: 'Too' }] };
      const { id, version, title } = await create({ holder: 'tech1', ...lines });
      await app.as('dispatcher').save('contractForm', [{ id, version, $delete: true }]);
      const [deleted] = await entriesOf({ id }, app.as('office'));
      assert.deepEqual(
        [deleted.kind, deleted.by, pairs(deleted.changes).title],
        ['delete', 'dispatcher', [title, null]],
      );
      assert.deepEqual(itemsOf(deleted).toSorted(), [
        ['clauses', 'remove', { wording: ['Gone', null] }],
        ['remarks', 'remove', { wording: ['Too', null] }],
      ]);
      await app.as('tech1').refused(404, 'contractForm/history', { query: { key: { id } } });
    });

    it('obeys the rules on rows and fields, and shows only what the form has', async () => {
      const contract = await create({ holder: 'tech1', fee: 3, margin: 7171, clauses: [{ penalty: 8181 }] });
      await change(contract, { margin: 7272, clauses: [{ id: contract.clauses[0].id, penalty: 8282 }] });
      const secrets = (entries) => JSON.stringify(entries).match(/"to":(7171|7272|8181|8282)\b/g) ?? [];
      assert.equal(secrets(await entriesOf(contract, app.as('office'))).length, 4);
      const own = await entriesOf(contract, app.as('tech1'));
      assert.deepEqual(
        own.map(({ kind }) => kind),
        ['create'],
      );
      assert.doesNotMatch(JSON.stringify(own), /margin|penalty/);
      const query = { key: { id: contract.id } };
      await app.as('tech2').refused(404, 'contractForm/history', { query });
      await app.as(null).refused(401, 'contractForm/history', { query });
      const [{ changes, items }] = await historyOf('contractFeeForm', query.key);
      assert.deepEqual([pairs(changes), items], [{ fee: [null, 3] }, []]);
    });

    it('records single fields, and keeps an earlier record with the same key from its new holder', async () => {
      const key = { series: fresh('S'), serial: 1 };
      await app.admin.create('keycardForm', { ...key, holder: 'tech2', note: 'Not recorded' });
      await app.admin.save('keycardForm', [{ ...key, $delete: true }]);
      await app.admin.create('keycardForm', { ...key, holder: 'tech1' });
      const changesFor = async (user) =>
        (await historyOf('keycardForm', key, app.as(user))).map(({ changes }) => pairs(changes));
      assert.deepEqual(await changesFor('tech1'), [{ holder: [null, 'tech1'] }]);
      assert.deepEqual(await changesFor('office'), [
        { holder: [null, 'tech1'] },
        { holder: ['tech2', null] },
        { holder: [null, 'tech2'] },
      ]);
    });

    it('is stored under the names from before the renames', async function () {
      if (!app.database.query) this.skip();
      const { id, title } = await create();
      const stored = app.database.query(
        `select new_values from ivif_history where entity_name = 'Agreement' and record_key = '${id}'`,
      );
      const { heading, stage } = JSON.parse(stored);
      assert.deepEqual([heading, stage], [title, 'SKETCH']);
    });

    it('comes in pages, refuses bad parameters, and is in the OpenAPI document', async () => {
      const contract = await create({ fee: 0 });
      for (const fee of [1, 2, 3]) await change(contract, { fee });
      const key = { id: contract.id };
      const { results, total } = await app.admin.ok('contractForm/history', { query: { key, limit: 2, offset: 1 } });
      assert.deepEqual([total, results.map(({ changes }) => changes[0].to)], [4, [2, 1]]);
      await app.admin.refused(400, 'contractForm/history', { query: { key, limit: -1 } });
      await app.admin.refused(400, 'contractForm/history');
      await app.admin.refused(404, 'contractForm/history', { query: { key: { id: 987_654 } } });
      await app.admin.refused(404, 'clauseForm/history', { query: { key } });
      const { paths } = await app.admin.ok('/q/openapi', { headers: { Accept: 'application/json' } });
      assert.ok(paths['/api/contractForm/history'] && !paths['/api/clauseForm/history']);
    });

    if (app.hasScreens)
      it('is a timeline under the form of a work order, which each save adds to', async () => {
        const [technician, part] = [await technicianOf(app, 'tech1'), await createPart(app)];
        const { id } = await createOrder(app, { lines: [{ part: part.id, quantity: 2, price: 10 }] });
        const { version, lines } = await app.admin.load('workOrderForm', { id });
        const edit = { id, version, technician: technician.id, lines: [{ id: lines[0].id, quantity: 3 }] };
        await app.as('dispatcher').save('workOrderForm', [edit]);

        const page = await app.tab('dispatcher');
        await visit(page, `workOrderForm?key=${encodeURIComponent(JSON.stringify({ id }))}`);
        const entries = page.getByRole('region', { name: 'History' }).getByRole('listitem');
        await eventually(() => entries.count(), 2);
        assert.match(
          await entries.first().innerText(),
          RegExp(`^dispatcher changed it.*${technician.name}.*2.*3`, 's'),
        );
        assert.match(await entries.last().innerText(), RegExp(`^admin created it.*Status\\s+Open.*${part.name}`, 's'));

        await page.getByLabel('Title').fill('Replace the pump');
        await save(page);
        await eventually(() => entries.count(), 3);
        assert.equal(await entries.first().locator('ins').innerText(), 'Replace the pump');
        assert.equal(await button(page, 'Show earlier changes').count(), 0);
        await entries.last().scrollIntoViewIfNeeded();
        await screenshot(page, 'field-service-history');
        assert.deepEqual(page.faults, []);
      });
  });
}
