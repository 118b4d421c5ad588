import assert from 'node:assert/strict';
import { createOrder, createPart, fresh, technicianOf } from '../../support/field-service.js';

export function describeRules(app) {
  let tech, mine, theirs, part;
  const ids = (rows) => rows.map(({ id }) => id);
  const refusedSave = (status, view, row, client = tech) => client.refused(status, `${view}/save`, { body: [row] });
  const current = (order) => app.admin.load('workOrderForm', { id: order.id });

  async function orderOf(login, fields) {
    return createOrder(app, {
      technician: (await technicianOf(app, login)).id,
      lines: [{ part: part.id, quantity: 1, price: 10 }],
      photos: [{ image: { data: btoa(login) } }],
      ...fields,
    });
  }

  before(() => (tech = app.as('tech1')));

  describe('on rows', () => {
    before(async () => {
      part = await createPart(app);
      [mine, theirs] = [await orderOf('tech1'), await orderOf('tech2')];
    });

    it('keep pages and totals right, and add up over roles', async () => {
      const title = fresh('Paged');
      const orders = [];
      for (const [index, login] of ['tech2', 'tech1', 'tech2', 'tech1', 'tech1'].entries())
        orders.push(await orderOf(login, { title: `${title} ${index}` }));
      const search = { filter: { title }, sorting: { ref: 'title' }, limit: 2 };
      const [first, second] = [
        await tech.search('workOrderGrid', search),
        await tech.search('workOrderGrid', { ...search, offset: 2 }),
      ];
      assert.deepEqual(
        [first.total, ids(first.results), ids(second.results)],
        [3, ids([orders[1], orders[3]]), [orders[4].id]],
      );
      assert.equal((await app.admin.search('workOrderGrid', search)).total, 5);
    });

    it('answer for a record out of reach as for one that does not exist', async () => {
      for (const [path, { id }] of [
        ['workOrderForm/load', theirs],
        ['workOrderForm/download/photos.image', theirs.photos[0]],
      ])
        assert.deepEqual(
          await tech.refused(404, path, { query: { key: { id } } }),
          await tech.refused(404, path, { query: { key: { id: -1 } } }),
        );
      assert.deepEqual(
        await refusedSave(400, 'workOrderForm', { ...mine, site: theirs.site }),
        await refusedSave(400, 'workOrderForm', { ...mine, site: -1 }),
      );
    });

    it('let a technician change their own order and its lines', async () => {
      const order = await orderOf('tech1');
      assert.deepEqual((await tech.load('workOrderForm', { id: order.id })).$denied, undefined);
      const lines = [
        { id: order.lines[0].id, $delete: true },
        { part: part.id, quantity: 3, price: 10 },
      ];
      const saved = await tech.create('workOrderForm', { id: order.id, version: order.version, notes: 'Done', lines });
      assert.deepEqual([saved.notes, saved.lines.map(({ quantity }) => quantity)], ['Done', [3]]);
    });

    it('refuse a save that touches, creates, deletes or loses an order', async () => {
      const before = [await current(mine), await current(theirs)];
      const key = ({ id, version }) => ({ id, version });
      await refusedSave(403, 'workOrderForm', { ...key(theirs), notes: 'Mine now', technician: mine.technician });
      await refusedSave(403, 'workOrderForm', { ...key(mine), lines: [{ id: theirs.lines[0].id, quantity: 9 }] });
      await refusedSave(403, 'workOrderForm', { title: 'New', site: mine.site, technician: mine.technician });
      await refusedSave(403, 'workOrderForm', { ...key(mine), $delete: true });
      for (const technician of [theirs.technician, null]) {
        const { detail } = await refusedSave(403, 'workOrderForm', { ...key(mine), notes: 'Yours', technician });
        assert.match(detail, /out of your reach/);
      }
      assert.deepEqual([await current(mine), await current(theirs)], before);
    });

    it('name the one row among several that a save would lose', async () => {
      const orders = [await orderOf('tech1'), await orderOf('tech1'), await orderOf('tech1')];
      const rows = orders.map(({ id, version }) => ({ id, version, notes: 'Together' }));
      const body = rows.with(1, { ...rows[1], technician: theirs.technician });
      const { errors } = await tech.refused(403, 'workOrderForm/save', { body });
      assert.deepEqual(
        errors.map(({ row }) => row),
        [1],
      );
      assert.deepEqual(ids(await tech.save('workOrderForm', rows)), ids(orders));
    });

    it('tell in each row what cannot be done to it', async () => {
      const [name, dispatcher] = [fresh('Vendor'), app.as('dispatcher')];
      await app.admin.save(
        'vendorForm',
        ['north', 'south'].map((region) => ({ name, region })),
      );
      const [north, south] = await dispatcher.rows('vendorGrid', { name });
      assert.deepEqual([north.$denied, south.$denied], [['update'], undefined]);
      await refusedSave(403, 'vendorGrid', { ...north, name: 'Changed' }, dispatcher);
      await refusedSave(403, 'vendorGrid', { ...south, region: 'north' }, dispatcher);
      await dispatcher.save('vendorGrid', [north, { ...south, name: `${name} 2` }]);
    });

    it('let a user create what they cannot read', async () => {
      const { id, ...rest } = await tech.create('complaintForm', { text: 'Cold' });
      assert.deepEqual(rest, { $denied: ['read'] });
      await tech.refused(403, 'complaintGrid/search', { body: {} });
      await tech.refused(404, 'complaintForm/load', { query: { key: { id } } });
      assert.equal((await app.admin.load('complaintForm', { id })).text, 'Cold');
    });

    it("hold for a subclass in its parent's view, and for a key of several values", async () => {
      const subject = fresh('Memo');
      const own = await tech.create('privateMemoForm', { subject, author: 'tech1' });
      await refusedSave(403, 'privateMemoForm', { subject, author: 'tech2' });
      const office = await app.admin.create('officeMemoForm', { subject });
      assert.deepEqual(ids(await tech.rows('memoGrid', { subject })), [own.id]);
      await refusedSave(403, 'memoGrid', { id: office.id, $delete: true });
      await refusedSave(400, 'memoGrid', { id: own.id, answers: office.id });
      assert.equal((await tech.request('accessProbe/finder', { query: { of: subject } })).text, `[${own.id}]`);

      const vendor = (await app.admin.create('vendorForm', { name: 'Far', region: 'south' })).id;
      await app.admin.create('ratingForm', { vendor, round: 1 });
      const rating = await tech.create('ratingForm', { vendor, round: 1, verdict: 'Good' });
      assert.deepEqual([rating.verdict, rating.vendor_$label], ['Good', null]);
      await refusedSave(403, 'ratingForm', { vendor, round: 1, status: 'DONE' });
    });

    it('keep the references and the links that a user cannot see', async () => {
      const vendors = await app.admin.save(
        'vendorForm',
        ['north', 'south'].map((region) => ({ name: region, region })),
      );
      const { id } = await app.admin.create('memoForm', { workOrder: theirs.id, vendors: ids(vendors) });
      const seen = await tech.load('memoForm', { id });
      assert.deepEqual([seen.workOrder, seen.vendors], [null, [{ value: vendors[0].id, label: 'north' }]]);
      await tech.save('memoForm', [
        { ...seen, subject: 'Seen', vendors: ids(vendors).map((value) => ({ value, $delete: true })) },
      ]);
      await refusedSave(403, 'memoForm', { id, workOrder: mine.id });
      await refusedSave(400, 'memoForm', { id, vendors: [vendors[1].id] });
      const stored = await app.admin.load('memoForm', { id });
      assert.deepEqual(
        [stored.subject, stored.workOrder, stored.vendors.map(({ label }) => label)],
        ['Seen', theirs.id, ['south']],
      );
    });

    it('leave out the joined rows that are out of reach', async () => {
      const order = await orderOf('tech1', { notes: 'Mine' });
      await orderOf('tech2', { title: order.title, notes: 'Theirs' });
      await app.admin.create('memoForm', { subject: order.title });
      const notes = async (client) =>
        (await client.rows('memoOrderGrid', { subject: order.title })).map((row) => row.o_notes);
      assert.deepEqual([await notes(tech), await notes(app.admin)], [['Mine'], ['Mine', 'Theirs']]);
    });

    it("hold in the entity's service, unless Java lifts them", async () => {
      const call = async (name, query) => (await tech.request(`accessProbe/${name}`, { query })).text;
      const own = ids(await tech.rows('workOrderGrid')).sort((a, b) => a - b);
      assert.deepEqual([JSON.parse(await call('findAll')), await call('count')], [own, String(own.length)]);
      assert.deepEqual([await call('find', { of: mine.id }), await call('find', { of: theirs.id })], ['true', 'false']);
      await tech.refused(404, 'accessProbe/change', { query: { of: theirs.id } });
      for (const name of ['unassign', 'delete', 'banks'])
        await tech.refused(403, `accessProbe/${name}`, { query: { of: mine.id } });
      assert.equal((await current(mine)).technician, mine.technician);
      assert.equal(await call('change', { of: (await orderOf('tech1')).id }), 'done');

      const other = await orderOf('tech2');
      const lifted = (name) => call(name, { of: other.id, all: true });
      assert.deepEqual(
        [await lifted('find'), await lifted('banks'), await lifted('user'), await lifted('change')],
        ['true', 'true', 'tech1', 'done'],
      );
      assert.deepEqual([(await current(other)).notes, await call('find', { of: other.id })], ['from Java', 'false']);
    });

    it("give $user to a grid's query and a form's", async () => {
      const memo = await tech.create('myMemoGrid', { subject: fresh('Mine') });
      assert.equal(memo.author, 'tech1');
      const other = app.as('tech2');
      assert.deepEqual(await other.rows('myMemoGrid', { subject: memo.subject }), []);
      await other.refused(404, 'myMemoForm/load', { query: { key: { id: memo.id } } });
      await refusedSave(403, 'myMemoForm', { id: memo.id, subject: 'Taken' }, other);
    });
  });

  describe('on fields', () => {
    let workers, vendor, desk;
    const found = async (search, client = tech) =>
      ids((await client.search('workerGrid', { ...search, filter: { desk, ...search.filter } })).results);

    before(async () => {
      desk = fresh('Desk');
      vendor = await app.admin.create('vendorForm', { name: 'Far', region: 'south' });
      workers = await app.admin.save('workerForm', [
        { login: 'tech2', desk, wage: 10, diagnosis: 'Cold', grade: 'A', vendor: vendor.id, frozen: true },
        { login: 'tech1', desk, wage: 20, diagnosis: 'Flu', grade: 'B', nickname: 'Nick' },
        { login: 'tech3', desk, wage: 30, diagnosis: 'Asthma' },
      ]);
    });

    it('leave a closed field out of rows, exports and what a screen is told', async () => {
      const rows = await tech.rows('workerGrid', { desk });
      assert.deepEqual(
        Object.keys(rows[1]).filter((key) => /wage|bonus|bank|frozen/.test(key)),
        [],
      );
      assert.deepEqual(
        rows.map(({ diagnosis, $denied }) => [diagnosis, $denied]),
        [
          [null, ['update:diagnosis']],
          ['Flu', undefined],
          [null, ['update:diagnosis']],
        ],
      );
      assert.doesNotMatch((await tech.request('workerGrid/export')).text, /Wage|Bonus|Bank/);
      const { closed, fixedWhenStored } = await tech.ok('workerGrid/rights');
      assert.deepEqual(
        [closed.sort(), fixedWhenStored],
        [
          ['bank', 'bank_$label', 'bonus', 'frozen', 'wage'],
          ['grade', 'vendor_name'],
        ],
      );
    });

    it('tell nothing by a filter, an order or a parameter', async () => {
      const [first, own, last] = ids(workers);
      for (const body of [
        { filter: { wage: { from: 15 } } },
        { sorting: { ref: 'wage' } },
        { sorting: { ref: 'bonus' } },
      ])
        await tech.refused(403, 'workerGrid/search', { body });
      for (const [search, hidden, whole] of [
        [{}, [first, own, last], [last, own, first]],
        [{ sorting: { ref: 'diagnosis' } }, undefined, [last, first, own]],
        [{ filter: { diagnosis: 'l' } }, [own], [own, first]],
        [{ filter: { illness: 'Cold' } }, [], [first]],
        [{ filter: { illness: 'Flu' } }, [own], [own]],
        [{ filter: { earningOver: { least: 15 } } }, [], [last, own]],
        [{ filter: { workersOf: { vendor: vendor.id } } }, [], [first]],
        [{ filter: { vendor: vendor.id } }, [], [first]],
        [{ filter: { vendor_$label: 'Far' } }, [], [first]],
      ]) {
        const seen = await found(search);
        // Databases differ in where they sort what is empty.
        assert.deepEqual(
          hidden ? seen : seen.filter((id) => id !== own),
          hidden ?? [first, last],
          JSON.stringify(search),
        );
        assert.deepEqual(await found(search, app.admin), whole, JSON.stringify(search));
      }
      const blank = await tech.ok('workerGrid/blank', { query: { filter: { workersOf: { vendor: vendor.id } } } });
      assert.equal(blank.vendor_name, null);
    });

    it('keep what a user cannot see when they save, and refuse what they cannot change', async () => {
      const [other, own] = await tech.rows('workerGrid', { desk });
      await tech.save('workerGrid', [
        { ...own, diagnosis: 'Well', wage: null, $original: { wage: 1 } },
        { ...other, login: 'tech2b' },
      ]);
      for (const change of [
        { wage: 20 },
        { wage: 21 },
        { grade: 'A' },
        { id: other.id, diagnosis: 'Cold' },
        { id: other.id, vendor_name: 'Far' },
      ])
        await refusedSave(403, 'workerGrid', { id: own.id, ...change });
      await refusedSave(403, 'workerGrid', { login: 'tech2', diagnosis: 'Forged' });
      await refusedSave(400, 'workerGrid', { id: other.id, desk: 'The condition reads a closed field' });
      const stored = await app.admin.rows('workerGrid', { desk });
      assert.deepEqual(
        stored.map((row) => [row.wage, row.diagnosis, row.grade, row.vendor]),
        [
          [30, 'Asthma', null, null],
          [20, 'Well', 'B', null],
          [10, 'Cold', 'A', vendor.id],
        ],
      );
    });
  });
}
