import assert from 'node:assert/strict';
import { createOrder, createPart } from '../../support/field-service.js';
import { createArticle, createQuote, on } from './support.js';

const BACKWARDS = 'A quote cannot end before it starts.';
const CROWDED = 'A quote takes only three items.';
const NO_CREDIT = "The buyer's credit is used up.";
const FULL = Array(3).fill([1, 1]);

export function describeChecks(app) {
  describe('checks', () => {
    const errorsOf = async (view, ...rows) => (await app.admin.refused(400, `${view}/save`, { body: rows })).errors;
    const at = (row, message, field = null) => [{ row, field, message }];
    const reloaded = ({ id }) => app.admin.load('quoteForm', { id });

    it('refuses a save at the row that breaks one, and holds where a date is empty', async () => {
      const rows = [{ validFrom: '2024-02-02' }, { validFrom: '2024-02-02', validTo: '2024-02-01' }];
      assert.deepEqual(await errorsOf('quoteForm', ...rows), at(1, BACKWARDS));
      await app.admin.create('quoteForm', rows[0]);
    });

    it("lays an item's own check at the item, and that of its owner at the owner", async () => {
      const { id, version } = await createQuote(app, FULL);
      assert.deepEqual(await errorsOf('quoteForm', { id, version, items: [{}] }), at(0, CROWDED));
      const items = [{}, { quantity: null }];
      assert.deepEqual(await errorsOf('quoteForm', { items }), at(0, 'An item needs a quantity.', 'items[1]'));
    });

    it('looks at the record as the whole save leaves it', async () => {
      const { id, version, items } = await createQuote(app, FULL);
      const saved = await app.admin.create('quoteForm', {
        id,
        version,
        items: [{}, { id: items[0].id, $delete: true }],
      });
      assert.equal(saved.itemCount, 3);
    });

    it('holds when an item alone is added, or moved from another record', async () => {
      const [full, other] = [await createQuote(app, FULL), await createQuote(app, [[1, 1]])];
      assert.deepEqual(await errorsOf('quoteItemGrid', { quote: full.id }), at(0, CROWDED));
      assert.deepEqual(await errorsOf('quoteItemGrid', { id: other.items[0].id, quote: full.id }), at(0, CROWDED));
      assert.equal((await reloaded(full)).itemCount, 3);
    });

    it('holds when the item of an item is changed, deleted or moved away', async () => {
      const buyer = await app.admin.create('buyerForm', { credit: 10 });
      const prices = [
        [1, 12],
        [1, -2],
      ];
      const [dear, refund] = (await createQuote(app, prices, { buyer: buyer.id })).items;
      const elsewhere = (await createQuote(app, [])).id;
      for (const row of [
        { id: dear.id, quantity: 2 },
        { id: refund.id, $delete: true },
        { id: refund.id, quote: elsewhere },
      ])
        assert.deepEqual(await errorsOf('quoteItemGrid', row), at(0, NO_CREDIT));
    });

    it('holds for links, and for the records that are linked', async () => {
      const [cheap, dear] = [await createArticle(app, 1), await createArticle(app, 999)];
      const { id, version } = await createQuote(app, [], { extras: [{ value: cheap.id }] });
      const refusal = at(0, 'The extras cost too much.');
      assert.deepEqual(await errorsOf('quoteForm', { id, version, extras: [{ value: dear.id }] }), refusal);
      assert.deepEqual(await errorsOf('articleForm', { id: cheap.id, price: 1000 }), refusal);
    });

    it('holds for Java that only changes a record or adds an item, and for a page', async () => {
      const quote = await createQuote(app, FULL);
      assert.equal((await app.admin.refused(400, 'calculations/backwards', on(quote.id))).detail, BACKWARDS);
      assert.equal((await app.admin.refused(400, 'calculations/crowded', on(quote.id))).detail, CROWDED);
      const { validFrom, itemCount } = await reloaded(quote);
      assert.deepEqual([validFrom, itemCount], [null, 3]);

      const { token } = await app.admin.ok('_pages/open', {
        body: { entry: 'com.example.fieldservice.entity.Quoting.start' },
      });
      const body = { token, offer: 0, values: { 0: '2024-02-02', 1: '2024-02-01' } };
      assert.equal((await app.admin.refused(400, '_pages/act', { body })).detail, BACKWARDS);
    });

    it('lets only as many items through as fit, when two instances add them at once', async () => {
      const { id } = await app.admin.create('giftVoucherForm', { worth: 10 });
      const clients = [app.admin, (await app.twin()).admin];
      const answers = await Promise.all(
        Array.from({ length: 12 }, (_, position) =>
          clients[position % 2].request('voucherUseGrid/save', { body: [{ voucher: id, position, amount: 3 }] }),
        ),
      );
      assert.deepEqual(answers.map(({ status }) => status).sort(), [...Array(3).fill(200), ...Array(9).fill(400)]);
      assert.equal((await app.admin.load('voucherForm', { id })).rest, 1);
    });

    it('refuses an order whose discount is more than its lines come to, and lets it be deleted', async () => {
      const lines = [{ part: (await createPart(app)).id, quantity: 1.5, price: 10.05 }];
      const { id, version, subtotal, total } = await createOrder(app, { lines, discount: 5 });
      assert.deepEqual([subtotal, total], [15.08, 10.08]);
      assert.match((await errorsOf('workOrderForm', { id, version, discount: 15.09 }))[0].message, /discount/);
      await app.admin.save('workOrderForm', [{ id, version, $delete: true }]);
    });
  });
}
