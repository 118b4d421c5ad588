import assert from 'node:assert/strict';
import { assertAccessible } from '../../support/axe.js';
import { button, columnValues, editor, eventually, rowAt, save, screenshot, visit } from '../../support/browser.js';
import { createOrder, createPart, technicianOf } from '../../support/field-service.js';
import { fileOf, png } from '../../support/pictures.js';
import { freshWord } from './routes.js';

const PHONE = { width: 390, height: 760 };

export function describeAppearance(app) {
  if (!app.hasScreens) return;
  let page, order;
  const word = freshWord();
  const orderForm = () => `workOrderForm?key={"id":${order.id}}`;
  const styleOf = (selector, property) =>
    page.locator(selector).evaluate((element, name) => getComputedStyle(element)[name], property);

  async function check(screen) {
    await assertAccessible(page, screen);
    await screenshot(page, `screens-${screen.replaceAll(' ', '-')}`);
  }

  async function open(address, ready) {
    await page.goto(`${app.url}/#/${address}`);
    await page.locator(ready).first().waitFor();
  }

  before(async () => {
    order = await createOrder(app, {
      title: word,
      technician: (await technicianOf(app, 'tech1')).id,
      lines: [{ part: (await createPart(app)).id, quantity: 2, price: 10 }],
      photos: [{ caption: 'Flue', image: fileOf(png(400, 300), 'flue.png', 'image/png') }],
    });
    await app.admin.save('meterForm', [
      { name: `${word} a`, visits: 1, memo: 'leaks' },
      { name: `${word} b`, visits: 2 },
    ]);
    page = await app.tab('admin');
  });

  after(() => page?.context().close());
  afterEach(() => assert.deepEqual(page?.faults ?? [], []));

  it('has no serious fault by axe-core in grids, forms and dialogs, light or dark', async () => {
    await visit(page, `workOrderGrid?q=${word}`);
    await rowAt(page, 0).getByRole('checkbox').check();
    await button(page, 'Columns').click();
    await button(page, 'Reset columns').waitFor();
    await check('grid');
    await button(page, 'Assign').click();
    await page.getByRole('dialog').getByRole('combobox').fill('Tech');
    await page.locator('.picker-list').getByRole('option').first().waitFor();
    await check('call dialog');

    await visit(page, `meterGrid?q=${word}`);
    await editor(rowAt(page, 1), 'visits').fill('many');
    await button(page, 'New').click();
    await button(page, 'Saved filters').click();
    await page.getByLabel('Save this filter as').waitFor();
    await check('editable grid');

    await visit(page, 'meterForm');
    await page.getByLabel('Visits').fill('many');
    await button(page, 'Save').click();
    await check('form with tabs');

    await visit(page, orderForm());
    await page.getByRole('region', { name: 'History' }).getByRole('listitem').first().waitFor();
    await check('form with history');
    await button(page, 'Delete').click();
    await check('question');
    await button(page, 'Cancel').click();
  });

  it('has none in the home page, the accounts, the tokens, an ISML page and the login', async () => {
    await open('', 'canvas');
    await check('home');
    await open('_accounts', 'tbody tr');
    await check('accounts');
    await button(page, 'New account').click();
    await check('account');
    await open('_tokens', 'h1:text-is("API tokens")');
    await button(page, 'New token').click();
    await page.getByLabel('What it is for').fill(word);
    await button(page, 'Create').click();
    await page.getByRole('cell', { name: word }).waitFor();
    await check('tokens');
    await page.getByRole('row', { name: word }).getByRole('button').click();
    await button(page.getByRole('dialog'), 'Revoke').click();
    await page.getByLabel('Find a page').fill('Take a reading');
    await page.keyboard.press('Enter');
    await page.getByLabel('Visits so far').first().waitFor();
    await check('ISML page');
    await page.context().clearCookies();
    await page.reload();
    await page.getByLabel('User name').waitFor();
    await check('login');
    await page.context().close();
    page = await app.tab('admin');
  });

  it('follows the system into the dark, where a theme still holds', async () => {
    await visit(page, `workOrderGrid?q=${word}`);
    assert.equal(await styleOf('.grid-panel', 'backgroundColor'), 'rgb(255, 255, 255)');
    await page.emulateMedia({ colorScheme: 'dark' });
    await eventually(() => styleOf('.grid-panel', 'backgroundColor'), 'rgb(26, 32, 44)');
    assert.equal(await styleOf('.sidebar', 'backgroundColor'), 'rgb(20, 36, 44)');
    await page.emulateMedia({ colorScheme: 'light' });
  });

  it('has cards on a phone, which can be filtered and sorted, and keeps Save in sight', async () => {
    const fits = () =>
      page.evaluate(() =>
        [...document.querySelectorAll('main, .table-scroll')].every((each) => each.scrollWidth <= each.clientWidth),
      );
    const isSaveInSight = async () => {
      const { y, height } = await button(page, 'Save').boundingBox();
      return y >= 0 && y + height <= PHONE.height;
    };
    await page.setViewportSize(PHONE);
    await visit(page, `meterGrid?q=${word}`);
    await page.getByRole('button', { name: 'Filter and sort' }).click();
    await page.getByLabel('Sort by').selectOption('-visits');
    await eventually(() => columnValues(page, 'visits'), ['2', '1']);
    await page.getByLabel('Filter Visits from').fill('2');
    await eventually(() => columnValues(page, 'visits'), ['2']);
    await editor(rowAt(page, 0), 'visits').fill('3');
    assert.deepEqual([await fits(), await isSaveInSight()], [true, true]);
    await check('phone grid');
    await button(page, 'Save').click();
    await page.getByText('Saved 1 change.').waitFor();

    await visit(page, orderForm());
    await page.getByLabel('Caption').fill('Flue, cleaned');
    assert.deepEqual([await fits(), await isSaveInSight()], [true, true]);
    await check('phone form');
    await save(page);
  });
}
