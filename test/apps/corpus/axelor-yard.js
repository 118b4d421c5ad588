import assert from 'node:assert/strict';
import { button, columnValues, editor, eventually, rowAt, save, screenshot, visit } from '../../support/browser.js';

// Tests of test/fixtures/axelor-yard, in an application that is running.

export function itServesTheYard(running) {
  const refusal = async (form, row) =>
    (await running().app.admin.refused(400, `${form}/save`, { body: [row] })).errors[0];

  it('computes fields from audit fields, local times, selections and constants', async () => {
    const { app } = running();
    const boat = await app.admin.create('boatForm', { name: 'Ada', hull: 2, launchedAt: '2024-03-01T10:00:00Z' });
    const year = Number(new Date().toLocaleDateString('en', { year: 'numeric', timeZone: 'Pacific/Auckland' }));
    assert.deepEqual([boat.entryYear, boat.checkAt, boat.material], [year, '2024-03-03T10:00:00Z', 'dry steel']);
  });

  it('takes only the values of a selection, and shows a stored value that is not among them', async () => {
    const { app } = running();
    assert.equal((await refusal('boatForm', { name: 'X', hull: 7 })).field, 'hull');
    assert.equal((await refusal('boatForm', { name: 'X', state: 'sunk' })).field, 'state');
    const { id, version, hull } = await app.admin.create('boatForm', { name: 'Bea' });
    const [saved] = await app.admin.save('boatForm', [{ id, version, hull: 1, $original: { hull } }]);
    assert.deepEqual([hull, saved.hull], [0, 1]);
    assert.match((await app.admin.request('boatGrid/export')).text, /Bea,Wood,On land/);
  });

  it("narrows a menu item's grid to its domain", async () => {
    const names = async (grid) => (await running().app.admin.rows(grid)).map(({ name }) => name);
    assert.deepEqual([await names('boatGrid'), await names('yardSteelGrid')], [['Bea', 'Ada'], ['Ada']]);
  });

  it('locks a field once its condition is stored', async () => {
    const { app } = running();
    assert.equal((await refusal('boatForm', { name: 'Cy', sold: true })).field, 'buyer');
    const { id, version } = await app.admin.create('boatForm', { name: 'Cy', sold: true, buyer: 'First' });
    const { status } = await app.admin.request('boatForm/save', { body: [{ id, version, buyer: 'Second' }] });
    assert.ok(status === 400 || status === 403, `${status}`);
  });

  it("enforces a constraint on a subclass's columns", async () => {
    const { app } = running();
    const moored = { name: 'Di', pier: 'A', berth: 1 };
    await app.admin.create('mooredBoatForm', moored);
    await app.admin.refused(409, 'mooredBoatForm/save', { body: [moored] });
  });

  it("gives the user's code its finders, constants and AuditableModel", async () => {
    const { app } = running();
    await app.admin.create('kiteBaseGrid', { name: 'Base' });
    await app.admin.create('kiteSeqGrid', { name: 'Seq' });
    await app.admin.create('kiteGrid', { name: 'Kite' });
    const { id, sails } = await app.admin.create('boatForm', { name: 'Eve', sails: [{ name: 'Jib' }] });
    const found = await app.admin.ok('yard', { query: { boat: id, sail: sails[0].id } });
    assert.deepEqual(found, [id, 'admin', ['Eve'], true, 2, 1, 1]);
  });

  it('encrypts a field, and keeps the history of those that are tracked', async () => {
    const { app, database } = running();
    const { id, version } = await app.admin.create('boatForm', { name: 'Fay', lockCode: 'open sesame' });
    const [saved] = await app.admin.save('boatForm', [{ id, version, name: 'Faye', state: 'wet' }]);
    assert.equal(saved.lockCode, 'open sesame');
    assert.match(database.query(`select lock_code from YARD_BOAT where id = ${id}`), /^(?!.*sesame).{20,}$/);
    const history = JSON.stringify(await app.admin.ok('boatForm/history', { query: { key: { id } } }));
    assert.match(history, /wet|Afloat/);
    assert.doesNotMatch(history, /Fay|sesame/);
  });

  it('opens the tab that has an error, and marks each that has one', async () => {
    const { page } = running();
    const tab = (name) => page.getByRole('tab', { name });
    const marked = () => page.locator('[role="tab"]:has(.icon-error)').allInnerTexts();
    await visit(page, 'boatForm');
    await page.getByRole('region', { name: 'Boat' }).getByLabel('Name').fill('Flo');
    await page.getByLabel('Hull').selectOption('Steel');
    await page.getByLabel('Sold').check();
    await tab('Sale').press('ArrowRight');
    await button(page, 'Add row').click();
    await editor(rowAt(page, 0), 'area').fill('12');
    await button(page, 'Save').click();
    await eventually(() => page.evaluate(() => document.activeElement.closest('[data-field]')?.dataset.field), 'buyer');
    assert.deepEqual(
      (await marked()).map((title) => title.trim()),
      ['Sale', 'Sails'],
    );
    await screenshot(page, 'form-tabs');

    await page.getByLabel('Buyer').fill('Someone');
    await button(page, 'Save').click();
    await eventually(() => tab('Sails').getAttribute('aria-selected'), 'true');
    await editor(rowAt(page, 0), 'name').fill('Main');
    await save(page);
    assert.deepEqual(await marked(), []);
    await visit(page, 'yardSteelGrid');
    assert.deepEqual(await columnValues(page, 'hull'), ['Steel', 'Steel']);
  });

  it('opens the tab of an error that only the server finds', async () => {
    const { page } = running();
    await visit(page, 'boatForm');
    await page.getByLabel('Name').fill('Gus');
    await page.getByLabel('Buyer').fill('\0');
    await page.getByRole('tab', { name: 'Sails' }).click();
    await button(page, 'Save').click();
    await page.locator('[data-field="buyer"] .field-fault').waitFor();
  });
}
