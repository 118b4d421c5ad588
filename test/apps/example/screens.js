import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Client, ivifRun, maven } from '../../support/application.js';
import { assertAccessible } from '../../support/axe.js';
import {
  button,
  cell,
  columnValues,
  editor,
  eventually,
  gridIsLoaded,
  launchBrowser,
  logIn,
  newButton,
  openTab,
  pick,
  rowAt,
  save,
  screenshot,
  visit,
} from '../../support/browser.js';
import { Project } from '../../support/project.js';
import { describeRecipes, followRecipes, recipeTests } from './recipes.js';

export function describeExample(server, ui) {
  let project, stop, url, password, browser, page;

  before(async () => {
    const names = ['--name', 'Harbour Roastery', '--package', 'com.example.roastery'];
    project = Project.create('--example', ...names, '--server', server, '--ui', ui);
    followRecipes(project, server, ui);
    ({ url, password, stop } = await ivifRun(project));
    browser = await launchBrowser();
    page = await openTab(browser, url);
  });

  after(async () => {
    await browser?.close();
    await stop?.();
  });

  afterEach(() => assert.deepEqual(page.faults, []));

  it('refuses a wrong password, and takes the one that it printed', async () => {
    await page.getByLabel('User name').fill('admin');
    await page.getByLabel('Password').fill('wrong');
    await button(page, 'Log in').click();
    await page.getByText('The user name or the password is wrong.').waitFor();
    await screenshot(page, `example-${ui}-login`);
    await logIn(page, 'admin', password);
    await screenshot(page, `example-${ui}-home`);
    if (ui === 'vue') await assertAccessible(page, 'the list of pages');
    assert.deepEqual(await new Client(url, 'admin', password).ok('security/currentRoles'), [
      'manager',
      'roaster',
      'sales',
    ]);
    const [cookie] = await page.context().cookies();
    assert.deepEqual([cookie.httpOnly, cookie.sameSite], [true, 'Strict']);
  });

  it('filters, sorts, edits and saves, and has the change after a reload', async () => {
    await page.getByRole('navigation', { name: 'Menu' }).getByRole('link', { name: 'Customers' }).click();
    await gridIsLoaded(page);
    await screenshot(page, `example-${ui}-customers`);
    await page.getByLabel('Filter City').fill('bris');
    await eventually(() => columnValues(page, 'name'), ['Anchor Street Coffee', 'Fig and Fennel', 'Ropewalk Offices']);
    await button(page, 'Name').click();
    await page.locator('th[aria-sort="ascending"]').waitFor();
    await button(page, 'Name').click();
    await eventually(() => columnValues(page, 'name'), ['Ropewalk Offices', 'Fig and Fennel', 'Anchor Street Coffee']);
    await editor(rowAt(page, 1), 'name').fill('Fig and Thyme');
    await editor(rowAt(page, 1), 'creditLimit').fill('1234.5');
    await save(page);
    await page.reload();
    await eventually(() => columnValues(page, 'name'), ['Ropewalk Offices', 'Fig and Thyme', 'Anchor Street Coffee']);
    assert.equal((await columnValues(page, 'creditLimit'))[1], '1234.50');
    assert.equal(await page.getByLabel('Filter City').inputValue(), 'bris');
  });

  it('pages, and goes back', async () => {
    await visit(page, 'orderGrid');
    await screenshot(page, `example-${ui}-orders`);
    await button(page, 'Next page').click();
    await page.getByText('26–36 of 36').waitFor();
    await eventually(async () => (await columnValues(page, 'id')).length, 11);
    await page.goBack();
    await page.getByText('1–25 of 36').waitFor();
  });

  it('adds a row from the keyboard alone, and shows its faults at their cells', async () => {
    await visit(page, 'productGrid');
    await newButton(page).press('Enter');
    await eventually(() => page.evaluate(() => document.activeElement.ariaLabel), 'Code');
    await page.keyboard.type('BL-01');
    await page.keyboard.press('Control+s');
    await eventually(() => cell(rowAt(page, 0), 'name').innerText(), /Required/);
    await page.keyboard.type('Kirinyaga');
    await page.keyboard.press('Tab');
    await page.keyboard.type('ken');
    await page.getByRole('option', { name: 'Kenya' }).waitFor();
    await screenshot(page, `example-${ui}-products`);
    for (const key of ['Enter', 'Tab', 'Tab']) await page.keyboard.press(key);
    await page.keyboard.type('39.5');
    await page.keyboard.press('Control+s');
    await eventually(() => cell(rowAt(page, 0), 'code').innerText(), /Another record has this value already/);
    await page.keyboard.press('Control+a');
    await page.keyboard.type('KE-02');
    await eventually(() => page.locator('.field-fault').count(), 0);
    await page.keyboard.press('Enter');
    assert.equal(await page.evaluate(() => document.activeElement.value), 'BL-01');
    await page.keyboard.press('Control+s');
    await page.getByText('Saved 1 change.').waitFor();
    await visit(page, 'productGrid?f.name=kirin');
    assert.deepEqual(await columnValues(page, 'origin'), ['Kenya']);
  });

  it('deletes a row, but not one that others refer to', async () => {
    await button(rowAt(page, 0), 'Delete row').click();
    await save(page);
    await page.getByText('No rows match the filters').waitFor();
    await screenshot(page, `example-${ui}-empty`);
    await button(page, 'Clear filters').click();
    await button(rowAt(page, 0), 'Delete row').click();
    await button(page, 'Save').click();
    await page.getByText('Other records still refer to this one.').waitFor();
  });

  it('opens the orders of a customer, and an order with its lines', async () => {
    await visit(page, 'customerGrid?f.name=windmill');
    await button(rowAt(page, 0), 'Open').click();
    await page.getByRole('heading', { name: 'Orders' }).waitFor();
    await gridIsLoaded(page);
    await newButton(page).click();
    await eventually(async () => (await columnValues(page, 'customer'))[0], 'Windmill Tearoom');
    await save(page);
    await page
      .locator('tbody tr', { has: page.getByRole('combobox', { name: 'Customer' }) })
      .first()
      .getByRole('link', { name: 'Open form' })
      .click();
    await page.getByRole('region', { name: 'Lines' }).getByRole('button', { name: 'Add row' }).click();
    const line = page.locator('tr.is-new');
    await pick(page, editor(line, 'product'), 'Yirgacheffe');
    await editor(line, 'quantity').fill('4');
    await editor(line, 'price').fill('36.2');
    await save(page);
    await eventually(() => page.locator('[data-field="total"] .field-text').innerText(), '144.80');
    await screenshot(page, `example-${ui}-order`);
    await page.getByRole('navigation', { name: 'Trail' }).getByRole('link', { name: 'Customers' }).click();
    await eventually(() => columnValues(page, 'name'), ['Windmill Tearoom']);
  });

  it('exports what is filtered', async () => {
    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: 'Export' }).click();
    assert.match(
      readFileSync(await (await download).path(), 'utf8'),
      /^\uFEFFName,Kind,City,.*\r\nWindmill Tearoom,Café,Norwich,.*\r\n$/,
    );
  });

  it('says so when rows cannot be loaded, and tries again', async () => {
    await page.route(/search/, (route) => route.abort(), { times: 1 });
    await visit(page, 'roastingListGrid');
    await page.getByText('The server cannot be reached.').waitFor();
    await button(page, 'Try again').click();
    await rowAt(page, 0).waitFor();
  });

  if (ui === 'vue')
    it('records a batch through its controller', async () => {
      await page.getByRole('link', { name: 'Roast log' }).first().click();
      await button(page, 'Record a batch').click();
      await page.getByLabel('Coffee').selectOption({ index: 1 });
      await page.getByLabel('Green beans').fill('12');
      await screenshot(page, `example-${ui}-page`);
      await button(page, 'Add to stock').click();
      await page.getByRole('heading', { name: 'Roast log', level: 1 }).waitFor();
      const [, coffee, green, stock] = await page.locator('tbody td').allInnerTexts();
      await visit(page, 'productGrid');
      const row = (await columnValues(page, 'name')).indexOf(coffee);
      assert.deepEqual([green, (await columnValues(page, 'stock'))[row]], ['12', stock]);
    });

  it('fits a phone', async () => {
    await page.setViewportSize({ width: 390, height: 760 });
    await visit(page, 'customerGrid');
    await screenshot(page, `example-${ui}-phone`);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
    await button(page, 'Menu').click();
  });

  it('logs out', async () => {
    await button(page, 'Log out').click();
    await page.getByLabel('User name').waitFor();
    assert.equal((await page.request.get(`${url}/api/security/currentRoles`)).status(), 401);
  });

  describeRecipes(ui, () => ({ url, password, browser }));

  describe('at the end', () => {
    it('stops with its command, and frees the port', async () => {
      assert.equal(await stop(), 0);
      await assert.rejects(fetch(url));
    });

    it('passes the tests that it came with, and those of the recipes', () => {
      const log = maven(project, server === 'wildfly' ? 'verify' : 'test', '-DskipWeb');
      const passed = (count, name) =>
        new RegExp(`Tests run: ${count}, Failures: 0, Errors: 0, Skipped: 0, .* in [\\w.]+\\.${name}`);
      assert.match(log, passed(3, 'Application'));
      for (const name of recipeTests(server)) assert.match(log, passed(1, name));
    });
  });
}
