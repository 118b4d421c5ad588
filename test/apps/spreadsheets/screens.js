import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assertAccessible } from '../../support/axe.js';
import { button, columnValues, eventually, gridIsLoaded, screenshot, visit } from '../../support/browser.js';
import { REPOSITORY } from '../../support/environment.js';
import { partsOf } from '../../support/workbooks.js';
import { csv, freshMark, gauges } from './support.js';

export function describeScreens(app) {
  if (!app.hasScreens) return;
  let page, dialog;
  const status = () => dialog.getByRole('status').innerText();
  const give = (text) =>
    dialog.locator('input[type=file]').setInputFiles({ name: 'gauges.csv', mimeType: '', buffer: Buffer.from(text) });

  async function open(address) {
    await visit(page, address);
    await gridIsLoaded(page);
    await button(page, 'Import').click();
  }

  before(async () => {
    page = await app.tab('office');
    dialog = page.getByRole('dialog');
  });
  after(() => page?.context().close());

  it("imports the example's file, and exports its rows as a workbook", async () => {
    await open('partGrid?f.code=CMP-900');
    await dialog
      .locator('input[type=file]')
      .setInputFiles(join(REPOSITORY, 'examples/field-service/samples/parts.csv'));
    await eventually(status, 'New: 6 · Changed: 0 · Unchanged: 0');
    await screenshot(page, 'import');
    await button(dialog, 'Import').click();
    await page.getByText('Imported 6 rows.').waitFor();
    await eventually(() => columnValues(page, 'price'), ['1890.00']);

    await button(page, 'File formats').click();
    const downloaded = page.waitForEvent('download');
    await page.getByRole('link', { name: 'Excel workbook' }).click();
    assert.match(partsOf(readFileSync(await (await downloaded).path()))['xl/worksheets/sheet1.xml'], /<v>1890/);
  });

  it('asks what is ambiguous, lists the errors, and lets columns be matched anew', async () => {
    const mark = freshMark();
    await app.admin.create('gaugeGrid', { name: `${mark}a` });
    await open('gaugeGrid');
    await give('');
    await eventually(() => dialog.getByRole('alert').innerText(), 'The file is empty.');
    await give(csv('Bezeichnung;Factor;Digits', `${mark}a;1.234;five`, `${mark}b;2;six`));
    await dialog.getByLabel('Field for Bezeichnung').selectOption('Name');
    await eventually(status, 'Answer the questions above to go on.');
    await dialog.getByLabel('Decimal comma: it is 1234').check();
    const places = () => dialog.locator('tbody td:not(:last-child)').allInnerTexts();
    await eventually(places, ['2', 'Bezeichnung', '2', 'Digits', '3', 'Digits']);
    assert.ok(await button(dialog, 'Import').isDisabled());
    await assertAccessible(page, 'the import');

    await dialog.getByLabel('Field for Digits').selectOption('Notes');
    await dialog.getByLabel('What the rows do').selectOption('name');
    await eventually(status, 'New: 1 · Changed: 1 · Unchanged: 0');
    await button(dialog, 'Import').click();
    await dialog.waitFor({ state: 'detached' });
    assert.deepEqual(await gauges(app, mark, 'factor', 'notes'), [
      [1234, 'five'],
      [2, 'six'],
    ]);
  });
}
