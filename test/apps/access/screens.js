import assert from 'node:assert/strict';
import { button, editor, eventually, rowAt, save, screenshot, visit } from '../../support/browser.js';
import { createOrder, createPart, fresh, technicianOf } from '../../support/field-service.js';

export function describeScreens(app) {
  if (!app.hasScreens) return;
  let page;
  const headings = (tab) => tab.locator('thead tr:first-child th:not(.row-buttons)').allInnerTexts();
  const toolbar = (tab) => tab.getByRole('toolbar').locator('a, button:not([aria-expanded])').allInnerTexts();

  before(async () => {
    page = await app.tab('tech1');
  });

  afterEach(() => assert.deepEqual(page?.faults ?? [], []));

  it('leave out the columns and the buttons that a user cannot use', async () => {
    await createPart(app);
    await visit(page, 'partGrid');
    await screenshot(page, 'access-parts');
    assert.deepEqual([await headings(page), await toolbar(page)], [['Name', 'Code', 'Sales price'], ['Export']]);
    assert.equal(await page.locator('tbody').locator('input, button').count(), 0);

    const office = await app.tab('office');
    await visit(office, 'partGrid');
    assert.ok((await headings(office)).includes('Cost price'));
    await visit(office, 'workerGrid');
    assert.ok((await toolbar(office)).includes('Pay'));
    await visit(page, 'workerGrid');
    assert.ok(!(await toolbar(page)).includes('Pay'));
  });

  it('edit a field only in the rows where the rules let them', async () => {
    const desk = fresh('Desk');
    await app.admin.save(
      'workerForm',
      ['tech1', 'tech2'].map((login) => ({ login, desk, diagnosis: 'Flu', grade: 'A' })),
    );
    await visit(page, `workerGrid?f.desk=${encodeURIComponent(desk)}`);
    await screenshot(page, 'access-workers');
    const editors = (index) =>
      Promise.all(['diagnosis', 'grade'].map((key) => editor(rowAt(page, index), key).count()));
    assert.deepEqual(
      [await editors(0), await editors(1)],
      [
        [1, 0],
        [0, 0],
      ],
    );
  });

  it('let a technician work on an order, but not add or delete one', async () => {
    const order = await createOrder(app, { technician: (await technicianOf(app, 'tech1')).id });
    await visit(page, 'workOrderGrid');
    assert.ok(!(await toolbar(page)).includes('New'));
    await page.goto(`${app.url}/#/workOrderForm?key=${encodeURIComponent(JSON.stringify({ id: order.id }))}`);
    await page.getByLabel('Notes').fill('Filter changed');
    await screenshot(page, 'access-order');
    assert.equal(await button(page.getByRole('toolbar'), 'Delete').count(), 0);
    await save(page);
    await eventually(async () => (await app.admin.load('workOrderForm', { id: order.id })).notes, 'Filter changed');
  });

  it('go on to the next record for a user who can create but not read', async () => {
    await page.goto(`${app.url}/#/complaintForm`);
    await page.getByLabel('Text').fill('The van is cold');
    await save(page);
    await eventually(() => page.getByLabel('Text').inputValue(), '');
  });
}
