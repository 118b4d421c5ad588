import assert from 'node:assert/strict';
import {
  button,
  columnValues,
  editor,
  eventually,
  pick,
  rowAt,
  save,
  screenshot,
  visit,
} from '../../support/browser.js';
import { createOrder, createPart } from '../../support/field-service.js';
import { createArticle, createQuote, RESULTS, SUMS } from './support.js';

export function describeScreens(app) {
  describe('calculations in the browser', () => {
    let page;
    const open = (form, { id }) => visit(page, `${form}?key=${encodeURIComponent(JSON.stringify({ id }))}`);
    const field = (key) => page.locator(`[data-field="${key}"]`);
    const shown = (...keys) => Promise.all(keys.map((key) => field(key).locator('.field-text').textContent()));
    const alerts = () => page.locator('.record-form > .alert, .row-fault').allInnerTexts();

    before(async () => (page = await app.tab('admin')));
    afterEach(() => assert.deepEqual(page.faults, []));
    after(() => page.context().close());

    it("updates an order's amounts and total as the user types, and shows its check", async () => {
      const part = await createPart(app);
      const order = await createOrder(app, { lines: [{ part: part.id, quantity: 1, price: 0.1 }] });
      await open('workOrderForm', order);
      const lines = page.getByRole('table', { name: 'Lines' });
      await editor(rowAt(lines, 0), 'quantity').fill('3');
      await eventually(() => shown('number', 'subtotal', 'total'), [order.number, '0.30', '0.30']);

      await button(page.getByRole('region', { name: 'Lines' }), 'Add row').click();
      await pick(page, editor(rowAt(lines, 1), 'part'), part.name);
      await editor(rowAt(lines, 1), 'quantity').fill('0.5');
      await editor(rowAt(lines, 1), 'price').fill('2000.01');
      await eventually(() => columnValues(lines, 'amount'), ['0.30', '1,000.01']);

      const message = 'The discount is more than the lines come to.';
      await field('discount').locator('input').fill('1001');
      await eventually(alerts, [message]);
      const refused = page.waitForResponse(/\/save/);
      await button(page, 'Save').click();
      assert.equal((await refused).status(), 400);
      await eventually(() => button(page, 'Save').isEnabled(), true);
      assert.deepEqual(await alerts(), [message]);
      await screenshot(page, 'calculations-order');

      await editor(rowAt(lines, 0), 'price').fill('1');
      await eventually(alerts, []);
      assert.deepEqual(await shown('subtotal', 'total'), ['1,003.01', '2.01']);
      await save(page);
      assert.deepEqual(await shown('subtotal', 'total'), ['1,003.01', '2.01']);
    });

    it('follows a chosen record, the owner and a deleted item', async () => {
      const other = await createArticle(app, 7);
      const quote = await createQuote(app, Array(2).fill([2, 5]));
      await open('quoteForm', quote);
      const items = page.getByRole('table', { name: 'Items' });
      await pick(page, editor(rowAt(items, 0), 'article'), other.name);
      await eventually(() => shown('net', 'cheapest'), ['24.00', '10.00']);
      await field('rebate').locator('input').fill('50');
      await eventually(() => columnValues(items, 'amount'), ['7.00', '5.00']);
      await rowAt(items, 1)
        .getByRole('button', { name: /Delete/ })
        .click();
      await eventually(() => shown('net', 'itemCount', 'average'), ['7.00', '1', '7.00']);
    });

    it('shows nothing in place of a value that it cannot be sure of', async () => {
      const extra = await createArticle(app, 3);
      await open('quoteForm', await createQuote(app, [[1, 5]]));
      await pick(page, page.getByLabel('Add to Extras'), extra.name);
      await editor(rowAt(page, 0), 'quantity').fill('1x');
      await eventually(() => shown('extrasPrice', 'net', 'itemCount'), ['', '', '1']);
      await editor(rowAt(page, 0), 'quantity').fill('2');
      await save(page);
      assert.deepEqual(await shown('extrasPrice', 'net'), ['3.00', '10.00']);
    });

    it("keeps the server's value for a user who cannot see an input, until another input changes", async () => {
      const admins = page;
      page = await app.tab('dispatcher');
      try {
        await open('quoteForm', await createQuote(app, [[2, 5]]));
        await editor(rowAt(page, 0), 'day').fill('01/02/2024');
        await eventually(() => shown('net', 'lastDay'), ['10.00', '1 Feb 2024']);
        await editor(rowAt(page, 0), 'quantity').fill('3');
        await eventually(() => shown('net', 'weight'), ['', '6']);
        await save(page);
        assert.deepEqual([await shown('net'), page.faults], [['15.00'], []]);
      } finally {
        await page.context().close();
        page = admins;
      }
    });

    it("updates a grid's row, and shows its check there", async () => {
      await createQuote(app, [[1, 31415]]);
      await visit(page, 'quoteItemGrid?f.amount.from=31415');
      await editor(rowAt(page, 0), 'quantity').fill('-2');
      await eventually(async () => (await columnValues(page, 'amount'))[0], '-62,830.00');
      assert.deepEqual(await alerts(), ['An item needs a quantity.']);
    });

    for (const [inputs] of SUMS)
      it(`shows before a save what the server gives after it, for ${JSON.stringify(inputs)}`, async () => {
        const { size, flag, day, ...typed } = { a: '', b: '', n: '', s: '', ...inputs };
        await open('sumsForm', await app.admin.create('sumsForm', { a: 9, b: 9, n: 9, s: 'x', size: 1, flag, day }));
        for (const [key, value] of Object.entries(typed)) await field(key).locator('input').fill(String(value));
        await field('size')
          .locator('select')
          .selectOption({ index: size ?? 0 });
        const live = await shown(...RESULTS);
        await save(page);
        assert.deepEqual(live, await shown(...RESULTS));
      });

    it('loads the decimal library only for a screen that calculates', async () => {
      const isLoaded = () =>
        page.evaluate(() =>
          performance.getEntriesByType('resource').some(({ name }) => /\/live-[\w-]+\.js/.test(name)),
        );
      await visit(page, 'quoteGrid');
      assert.equal(await isLoaded(), false);
      await visit(page, 'quoteForm');
      assert.equal(await isLoaded(), true);
    });
  });
}
