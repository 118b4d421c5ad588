import assert from 'node:assert/strict';
import { createOrder } from '../../support/field-service.js';
import { inJava, on } from './support.js';

/** In the zone that the servers are started in. */
const YEAR = new Date().toLocaleDateString('en-US', { year: 'numeric', timeZone: 'Pacific/Auckland' });
const voucher = (number) => `V-${YEAR}-${String(number).padStart(2, '0')}`;

export function describeNumbers(app) {
  describe('numbers', () => {
    const created = async () => (await app.admin.create('voucherForm', {})).number;

    // A part that calls every route has taken some numbers already.
    before(() => inJava(app, 'anew'));

    it('has no gaps or repeats from the first of a year on, with two instances and rollbacks', async () => {
      await inJava(app, 'earlier');
      const clients = [app.admin, (await app.twin()).admin];
      const attempts = [
        (client) => client.refused(400, 'calculations/abandoned', on()).then(() => []),
        (client) => client.refused(400, 'voucherForm/save', { body: [{ worth: 1 }, { worth: -1 }] }).then(() => []),
        (client) => client.ok('calculations/voucher', on()),
        async (client) => (await client.save('voucherForm', [{}, {}])).map(({ number }) => number),
        async (client) => [(await client.create('giftVoucherForm', { number: 'mine' })).number],
      ];
      const given = await Promise.all(
        Array.from({ length: 40 }, (_, index) => attempts[index % attempts.length](clients[index % 2])),
      );
      const wanted = Array.from({ length: 32 }, (_, index) => voucher(index + 1));
      assert.deepEqual(given.flat().sort(), wanted);
      const stored = await app.admin.rows('voucherGrid', { number: `V-${YEAR}` });
      assert.deepEqual(stored.map(({ number }) => number).sort(), wanted);
    });

    it('never gives the number of a deleted record again', async () => {
      const { id, number } = await app.admin.create('voucherForm', {});
      await app.admin.save('voucherForm', [{ id, $delete: true }]);
      assert.deepEqual([number, await created()], [voucher(33), voucher(34)]);
    });

    it('goes on after a number that came past the counter, and grows beyond its digits', async () => {
      await inJava(app, 'imported', 35);
      assert.equal(await created(), voucher(36));
      const rows = await app.admin.save('voucherForm', Array(64).fill({}));
      assert.equal(rows.at(-1).number, voucher(100));
    });

    it('starts after the highest of the rows that were there before', async () => {
      await inJava(app, 'older');
      assert.equal((await app.admin.create('quoteForm', {})).number, 'Q_042/x');
    });

    it('numbers a record that a page saves', async () => {
      const { token } = await app.admin.ok('_pages/open', {
        body: { entry: 'com.example.fieldservice.entity.Quoting.start' },
      });
      const { data } = await app.admin.ok('_pages/act', { body: { token, offer: 0, values: {} } });
      assert.match(JSON.stringify(data), /Q_043\/x of 0 items, found 1/);
    });

    it("follows a sequence of Axelor's, which leaves a given value alone", async () => {
      const rows = await app.admin.save('hullForm', [{}, { mark: 'own' }, {}]);
      assert.deepEqual(
        rows.map(({ mark }) => mark),
        ['H0100', 'own', 'H0110'],
      );
    });

    it('keeps the number of an order that is changed', async () => {
      const { id, version, number } = await createOrder(app);
      assert.match(number, new RegExp(`^WO-${YEAR}-\\d{4}$`));
      const changed = await app.admin.create('workOrderForm', { id, version, number: 'mine', notes: 'changed' });
      assert.deepEqual([changed.number, changed.notes], [number, 'changed']);
    });
  });
}
