import assert from 'node:assert/strict';
import { fresh } from '../../support/field-service.js';
import { createArticle, createQuote, inJava, RESULTS, SUMS } from './support.js';

const pick = (row, keys) => keys.split(' ').map((key) => row[key]);

export function describeComputedFields(app) {
  describe('computed fields', () => {
    const netOf = async ({ id }) => (await app.admin.load('quoteForm', { id })).net;

    for (const [inputs, expected] of SUMS)
      it(`gives the same in the database and in Java for ${JSON.stringify(inputs)}`, async () => {
        const row = await app.admin.create('sumsForm', inputs);
        assert.equal(RESULTS.map((key) => String(row[key])).join(' '), expected);
        assert.equal((await inJava(app, 'getters', row.id)).join(' '), expected);
      });

    it('sums the rounded amounts of the items, in the answer of the save', async () => {
      const extras = [{ value: (await createArticle(app, 4)).id }];
      const items = [
        [1, 0.115, '2024-03-01'],
        [3, 0.1, '2024-05-01'],
        [2, null],
      ];
      const quote = await createQuote(app, items, { extras });
      assert.deepEqual(
        quote.items.map(({ amount }) => amount),
        [0.12, 0.3, null],
      );
      const totals = pick(quote, 'net itemCount cheapest lastDay average weight extrasPrice');
      assert.deepEqual(totals, [0.42, 3, 0.12, '2024-05-01', 0.14, 12, 4]);
    });

    it('has a sum and a count of 0 without items, and nothing else', async () => {
      for (const quote of [await createQuote(app, []), await app.admin.ok('quoteForm/blank')])
        assert.deepEqual(pick(quote, 'net itemCount cheapest lastDay average'), [0, 0, null, null, null]);
    });

    it('follows an item, a record that it refers to, and plain SQL', async () => {
      const quote = await createQuote(app, [[1, 5]]);
      const [{ id, article }] = quote.items;
      assert.deepEqual(
        pick(await app.admin.create('quoteItemGrid', { id, quantity: 2 }), 'amount quote_net'),
        [10, 10],
      );
      await app.admin.create('articleForm', { id: article, price: 7 });
      assert.equal(await netOf(quote), 14);
      await inJava(app, 'sql', id);
      assert.equal(await netOf(quote), 70);
      await app.admin.save('quoteItemGrid', [{ id, $delete: true }]);
      assert.equal(await netOf(quote), 0);
    });

    it('is current in the getter while Java changes, adds, moves and deletes items', async () => {
      const quote = await createQuote(app, [[1, 5]]);
      assert.deepEqual(await inJava(app, 'items', quote.id), ['5', '15', '6', '8', '2', '6', '0', '0']);
      assert.equal(await netOf(quote), 0);
    });

    it('is read from a detached record, by a finder and by JPQL', async () => {
      const { id } = await createQuote(app, [[2, 4.5]]);
      assert.deepEqual(await inJava(app, 'detached', id), ['9', '1']);
      assert.deepEqual(await inJava(app, 'queries', id), ['9', 'true', 'false']);
    });

    it('is sorted, filtered and exported, and names its record', async () => {
      const last = fresh('Buyer');
      const buyer = await app.admin.create('buyerForm', { first: 'Ada', last });
      for (const price of [9, 100, 20.5]) await createQuote(app, [[1, price]], { buyer: buyer.id });
      const search = (filter, sorting) => ({ filter: { buyer: buyer.id, ...filter }, sorting });
      const nets = async (...given) =>
        (await app.admin.search('quoteGrid', search(...given))).results.map(({ net }) => net);
      assert.deepEqual(await nets(), [100, 20.5, 9]);
      assert.deepEqual(await nets({}, { ref: 'net', type: 'asc' }), [9, 20.5, 100]);
      assert.deepEqual(await nets({ net: { from: 9.01, to: 100 }, itemCount: 1 }), [100, 20.5]);
      assert.deepEqual(await nets({ net: 20.5, buyer_quoted: { from: 129.5 } }), [20.5]);
      const { text } = await app.admin.request('quoteGrid/export', { query: { search: search({ net: 9 }) } });
      assert.match(text, new RegExp(`Ada ${last},129\\.50,9\\.00,1,`));
      assert.equal((await app.admin.rows('buyerGrid', { fullName: `a ${last}` })).length, 1);
    });

    it('is empty behind a reference that is', async () => {
      const { number } = await createQuote(app, []);
      assert.deepEqual(pick((await app.admin.rows('quoteGrid', { number }))[0], 'net buyer_quoted'), [0, null]);
    });

    it("stands in a grid's query", async () => {
      const { items } = await createQuote(app, [
        [1, 1],
        [1, 3],
      ]);
      const listed = (await app.admin.rows('largeQuoteItemGrid')).map(({ id }) => id);
      assert.deepEqual(
        items.map(({ id }) => listed.includes(id)),
        [false, true],
      );
    });

    it('is closed with its inputs, unless it has a rule of its own', async () => {
      const { id, items } = await createQuote(app, [[2, 5]]);
      const seenBy = async (user) => {
        const quote = await app.as(user).load('quoteForm', { id });
        return [...pick(quote, 'net itemCount'), ...pick(quote.items[0], 'amount article_price')];
      };
      assert.deepEqual(await seenBy('office'), [10, 1, 10, 5]);
      assert.deepEqual(await seenBy('dispatcher'), [10, 1, 10, undefined]);
      assert.deepEqual(await seenBy('tech1'), [undefined, 1, undefined, undefined]);
      assert.notEqual(
        (await app.as('tech1').request('quoteGrid/search', { body: { filter: { net: 10 } } })).status,
        200,
      );

      const related = (user) =>
        app.as(user).ok('quoteForm/related/items.article', { query: { key: items[0].article } });
      assert.deepEqual([await related('office'), await related('dispatcher')], [{ article_price: 5 }, {}]);
    });

    it('reads the fields and items that a subclass inherits', async () => {
      const gift = await app.admin.create('giftVoucherForm', {
        worth: 10,
        bonus: 1,
        uses: [{ position: 1, amount: 4 }],
      });
      assert.deepEqual(pick(gift, 'rest withBonus'), [6, 7]);
    });
  });
}
