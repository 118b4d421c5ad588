import assert from 'node:assert/strict';
import {
  button,
  columnValues,
  editor,
  eventually,
  gridIsLoaded,
  pick,
  rowAt,
  save,
  visit,
} from '../../support/browser.js';
import { createOrder, createSite } from '../../support/field-service.js';
import { fileOf, png } from '../../support/pictures.js';
import { freshWord } from './routes.js';

export function describeGrids(app) {
  if (!app.hasScreens) return;
  let page;
  const word = freshWord();
  const headings = (tab) => tab.locator('thead tr:first-child th:not(.row-buttons)').allInnerTexts();
  const firstHeadings = async (tab) => (await headings(tab)).slice(0, 3);
  const total = () => page.locator('[data-total="visits"]').innerText();
  const search = () => page.getByRole('searchbox', { name: 'Search' });
  const heading = () => page.getByRole('heading', { level: 1 }).innerText();
  const lit = () => page.locator('.menu [aria-current]').allInnerTexts();

  before(async () => {
    const rows = Array.from({ length: 30 }, (_, index) => ({ name: `${word} no${index + 10}`, visits: index + 1 }));
    await app.admin.save('meterForm', rows);
    page = await app.tab('office');
  });

  after(() => page?.context().close());
  afterEach(() => assert.deepEqual(page?.faults ?? [], []));

  it('keep the search, the filters, the order and the page in the address, with totals over all pages', async () => {
    await visit(page, 'meterGrid');
    await search().fill(word);
    await eventually(total, '465');
    await page.getByLabel('Filter Visits from').fill('3');
    await eventually(total, '462');
    await button(page, 'Visits').click();
    await page.locator('th[aria-sort]').waitFor();
    await button(page, 'Next page').click();
    await eventually(() => page.url().split('?')[1], `q=${word}&f.visits.from=3&sort=visits&page=2`);
    await page.reload();
    await eventually(() => columnValues(page, 'visits'), ['28', '29', '30']);
    assert.equal(await search().inputValue(), word);
    await editor(rowAt(page, 2), 'visits').fill('130');
    await save(page);
    await eventually(total, '562');
    await page.evaluate(() => history.go(-3));
    await eventually(total, '565');
    await page.goBack();
    await eventually(() => search().inputValue(), '');
  });

  it('hide and move columns by keyboard and by dragging, and have them so in another browser', async () => {
    await visit(page, 'meterGrid');
    await button(page, 'Columns').press('Enter');
    await page.getByRole('checkbox', { name: 'Picture' }).press('Space');
    await button(page, 'Move Band up').press('Enter');
    await eventually(() => firstHeadings(page), ['Name', 'Band', 'Remark']);
    for (const key of ['Enter', 'Enter']) await page.keyboard.press(key);
    await eventually(() => firstHeadings(page), ['Band', 'Name', 'Remark']);
    const item = (name) => page.locator('.drop-list li', { hasText: name });
    await item('Site').dragTo(item('Band'));
    await page.getByRole('checkbox', { name: 'Name' }).uncheck();
    await page.keyboard.press('Escape');
    assert.equal(await page.evaluate(() => document.activeElement.ariaLabel), 'Columns');
    await eventually(async () => (await app.as('office').ok('_preferences/meterGrid')).columns.hidden.length, 2);

    const other = await app.tab('office');
    await visit(other, 'meterGrid');
    assert.deepEqual(await firstHeadings(other), ['Site', 'Band', 'Remark']);
    await button(other, 'New').click();
    await eventually(() => firstHeadings(other), ['Site', 'Band', 'Name']);
    await other.context().close();
    await button(page, 'Columns').click();
    await button(page, 'Reset columns').click();
    await eventually(() => firstHeadings(page), ['Name', 'Picture', 'Remark']);
  });

  it('save a filter by name, and pass over what the grid no longer has', async () => {
    await visit(page, `meterGrid?q=${word}&f.visits.to=2&sort=-visits`);
    await button(page, 'Saved filters').click();
    await page.getByLabel('Save this filter as').fill('Rarely read');
    await page.keyboard.press('Enter');
    await button(page, 'Saved filters: Rarely read').waitFor();
    const stale = { q: `${word} no39`, 'f.gone': 'x', sort: 'gone', action: 'gone' };
    await app.as('office').ok('_preferences/meterGrid/filters/save', { body: { name: 'Stale', query: stale } });
    await app
      .as('office')
      .ok('_preferences/meterGrid/columns', { body: { order: ['gone', 'band'], hidden: ['lost'] } });

    await visit(page, 'meterGrid?f.name=nothing');
    assert.deepEqual(await firstHeadings(page), ['Band', 'Name', 'Picture']);
    for (const [name, visits] of Object.entries({ 'Rarely read': ['2', '1'], Stale: ['130'] })) {
      await page.getByRole('button', { name: 'Saved filters' }).click();
      await button(page, name).click();
      await eventually(() => columnValues(page, 'visits'), visits);
    }
    await page.getByRole('button', { name: 'Saved filters' }).click();
    await button(page, 'Delete Stale').click();
    await eventually(() => page.locator('.drop-choice').allInnerTexts(), ['Rarely read']);
    await app.as('office').ok('_preferences/meterGrid/columns', { body: { order: [], hidden: [] } });
  });

  it('have one New button, whose row can go on in the form, which is headed by its name', async () => {
    const site = await createSite(app);
    await visit(page, 'meterGrid');
    assert.deepEqual(await page.getByText(/^(New|Add row)/).allInnerTexts(), ['New']);
    await button(page, 'New').click();
    await editor(page.locator('tr.is-new'), 'name').fill('Boiler room');
    await pick(page, editor(rowAt(page, 0), 'site'), site.name);
    await button(page, 'Continue in the form').click();
    await eventually(heading, 'New Meter');
    await page.getByLabel('Flow').fill('2');
    await save(page);
    await eventually(heading, 'Boiler room');
    await page.getByLabel('Name').fill('Plant room');
    await save(page);
    await eventually(() => page.title(), /^Plant room · /);
    assert.deepEqual([await lit(), await page.getByLabel('Site').inputValue()], [['Meters'], site.name]);

    const { id, title } = await createOrder(app);
    await visit(page, `workOrderForm?key={"id":${id}}`);
    await eventually(heading, title);
    assert.deepEqual(await lit(), ['Work orders']);
  });

  it('show pictures as thumbnails, and fetch no photo for them', async () => {
    const name = freshWord();
    await app.admin.save('meterForm', [
      { name, picture: fileOf(png(1600, 1200), 'dial.png', 'image/png') },
      { name, picture: fileOf(Buffer.from('%PDF'), 'manual.pdf', 'application/pdf') },
    ]);
    const asked = [];
    page.on('request', (request) => asked.push(...(request.url().match(/download|thumbnail/) ?? [])));
    await visit(page, `meterGrid?q=${name}`);
    const widths = () => page.locator('img.thumbnail').evaluateAll((all) => all.map((each) => each.naturalWidth));
    await eventually(widths, [320]);
    assert.deepEqual(asked, ['thumbnail']);
    await rowAt(page, 1).getByRole('link', { name: 'Open form' }).click();
    const chosen = { name: 'new.png', mimeType: 'image/png', buffer: png(500, 500) };
    await page.locator('.record-form input[type=file]').setInputFiles(chosen);
    await eventually(widths, [500]);
    await save(page);
    await eventually(widths, [320]);
  });

  it('take an error away when the next action succeeds', async () => {
    const errors = () => page.locator('.message-alerts .alert-danger').count();
    const fail = async (visits) => {
      await page.route(/\/save/, (route) => route.abort(), { times: 1 });
      await editor(rowAt(page, 0), 'visits').fill(visits);
      await button(page, 'Save').click();
      await eventually(errors, 1);
    };
    await visit(page, `meterGrid?q=${word}`);
    await fail('7');
    await save(page);
    assert.equal(await errors(), 0);
    await fail('8');
    await page.getByRole('navigation', { name: 'Menu' }).getByRole('link', { name: 'Parts' }).click();
    assert.equal(await errors(), 1);
    await button(page, 'Discard changes').click();
    await gridIsLoaded(page);
    await eventually(errors, 0);
  });
}
