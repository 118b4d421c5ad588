import assert from 'node:assert/strict';
import { assertAccessible } from '../../support/axe.js';
import { button, columnValues, editor, eventually, rowAt, screenshot } from '../../support/browser.js';

const tile = (page, name) => page.locator(`[data-tile="${name}"]`);
const wordsOf = async (locator) => (await locator.allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());

const requestsOf = (page) => page.evaluate(`performance.getEntriesByType('resource').map(({ name }) => name).join()`);

async function isDrawn(page) {
  await page.locator('.tile').first().waitFor();
  await eventually(() => page.locator('.tile[aria-busy="true"]').count(), 0);
}

async function open(page) {
  await page.evaluate(`location.hash = '#/usage'`);
  await tile(page, 'byDial').waitFor();
  await isDrawn(page);
}

const showsRows = (page, codes) => eventually(async () => (await columnValues(page, 'code')).join(''), codes);

export function describeScreens(app) {
  if (!app.hasScreens) return;
  describe('in the browser', () => {
    let page;
    before(async () => {
      page = await app.tab('office', { timezoneId: 'Europe/Paris' });
    });
    afterEach(() => assert.deepEqual(page?.faults ?? [], []));
    after(() => page?.context().close());

    it("starts on the project's own home page, or else on the home dashboard", async () => {
      await isDrawn(page);
      assert.match(page.url(), /#\/audit$/);
      const other = await app.tab('dispatcher');
      await isDrawn(other);
      assert.match(other.url(), /#\/overview$/);
      assert.deepEqual(
        [await other.locator('.tile').count(), await other.locator('.tile [role="alert"]').count()],
        [8, 0],
      );
      await assertAccessible(other, 'the home dashboard');
      await other.context().close();
    });

    it("lists the pages for anyone else, and counts the user's rows as they come into sight", async () => {
      const other = await app.tab('tech1', { viewport: { width: 820, height: 260 } });
      const entry = (title) =>
        other.locator('.home-entry', { has: other.getByRole('link', { name: title, exact: true }) });
      await other.locator('.home-count').first().waitFor();
      assert.doesNotMatch(await requestsOf(other), /dialGrid\/search/);
      for (const [title, count] of Object.entries({ Readings: 3, 'Checked readings': 1, Dials: 2 })) {
        await entry(title).scrollIntoViewIfNeeded();
        await eventually(() => wordsOf(entry(title)), [`${title} ${count}`]);
      }
      await other.context().close();
    });

    it('shows every digit of a figure, and opens its rows', async () => {
      await open(page);
      assert.match(await tile(page, 'amount').innerText(), /90,071,992,547,409,931\.37\s+kWh/);
      assert.equal(await tile(page, 'mine').getByRole('link').count(), 0);
      await screenshot(page, 'dashboard');
      await tile(page, 'checked').click();
      await showsRows(page, 'a');
      await page.getByRole('navigation', { name: 'Trail' }).getByRole('link', { name: 'Usage' }).click();
      await isDrawn(page);
    });

    it('opens the rows of the bar that is clicked, in the zone of the browser', async () => {
      const canvas = tile(page, 'byLocalMonth').locator('canvas');
      const { width, height } = await canvas.boundingBox();
      await canvas.click({ position: { x: width * 0.3, y: height * 0.5 } });
      await showsRows(page, 'ac');
      assert.match(await page.title(), /^By local month: Mar 2020/);
      await page.reload();
      await showsRows(page, 'ac');
    });

    it('leads the keyboard through the values of a chart', async () => {
      await open(page);
      await button(page, 'Table of By month').focus();
      // It passes over the two months without rows.
      for (const key of ['Tab', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
      await showsRows(page, 'bc');
    });

    it('has a table for each chart, with the options that have no rows', async () => {
      await open(page);
      await button(page, 'Table of By stage').click();
      const rows = ['Open 2', 'Started 0', 'Done 1', 'Not set 2'];
      assert.deepEqual(await wordsOf(tile(page, 'byStage').locator('tbody tr')), rows);
      await assertAccessible(page, 'a dashboard with every kind of tile');
      await tile(page, 'byStage').getByRole('link', { name: 'Not set' }).click();
      await showsRows(page, 'de');
    });

    it('lets an edit take a row out of the rows behind a value', async () => {
      await editor(rowAt(page, 1), 'stage').selectOption({ label: 'Started' });
      await button(page, 'Save').click();
      await showsRows(page, 'd');
    });

    it('shows the first rows of a grid, and opens one or all', async () => {
      await open(page);
      assert.deepEqual(await wordsOf(tile(page, 'latest').locator('td:first-child')), ['c', 'b']);
      await tile(page, 'latest').getByRole('link', { name: 'Show all 4' }).click();
      await showsRows(page, 'cbad');
      await page.goBack();
      await tile(page, 'latest').getByRole('link', { name: 'c', exact: true }).click();
      await eventually(() => page.getByLabel('Code').inputValue(), 'c');
    });

    it('loads the chart library only for a dashboard', async () => {
      await page.reload();
      await page.getByLabel('Code').waitFor();
      assert.doesNotMatch(await requestsOf(page), /ChartCanvas|dashboard|define-/i);
      await open(page);
      assert.match(await requestsOf(page), /ChartCanvas/);
    });

    it('lets one tile fail and try again by itself', async () => {
      await page.route(/tiles\/fees/, (route) => route.abort(), { times: 1 });
      await button(page, 'Refresh').click();
      await button(tile(page, 'fees'), 'Try again').click();
      await eventually(() => tile(page, 'fees').innerText(), /31\.50/);
    });

    it('leaves out what is closed to the user, and fits a phone', async () => {
      const phone = await app.tab('tech1');
      await phone.setViewportSize({ width: 390, height: 800 });
      await open(phone);
      assert.equal(await tile(phone, 'pulses').count(), 0);
      assert.deepEqual(
        (await tile(phone, 'latest').locator('th').allTextContents()).map((text) => text.trim()),
        ['Code', 'Dial', 'Stage'],
      );
      assert.ok(await phone.locator('main').evaluate((main) => main.scrollWidth <= main.clientWidth));
      await screenshot(phone, 'dashboard-phone');
      await phone.context().close();
    });
  });
}
