import assert from 'node:assert/strict';
import { eventually, screenshot } from '../../support/browser.js';
import { needCorpus } from '../../support/environment.js';
import { stepsIn } from './steps.js';

export function describeCorpus(app) {
  const { press, visit } = stepsIn(app);

  describe('of the corpus', () => {
    before(function () {
      needCorpus(this);
    });

    const firstCells = () => app.page.locator('tbody tr td:first-child').allInnerTexts();

    it('deposits and withdraws', async () => {
      await visit('bank.AccountManager.start');
      for (const [action, amount] of [
        ['Deposit', '100'],
        ['Withdraw', '30'],
      ]) {
        await app.page.getByLabel('Amount').fill(amount);
        await press(action);
      }
      await app.page.reload();
      await eventually(() => app.page.locator('.widget-label').last().innerText(), '70');
    });

    it('creates a company, adds a new and an existing person, and removes one', async () => {
      await visit('test.PersonManager.createPerson');
      await app.page.getByLabel('Name', { exact: true }).fill('Existing');
      await press('Save');
      await visit('test.CompanyManager.listAll');
      await app.page.getByRole('link', { name: 'Create company' }).click();
      await app.page.getByLabel('Name', { exact: true }).fill('Acme');
      await app.page.getByLabel('Nit').fill('42');
      await press('Add New Person');
      await app.page.getByLabel('Name', { exact: true }).fill('New');
      await press('Save');
      await press('Add Existing Person');
      await press('Select', app.page.getByRole('row', { name: 'Existing' }));
      assert.deepEqual((await firstCells()).sort(), ['Existing', 'New']);
      assert.equal(await app.page.getByLabel('Name', { exact: true }).inputValue(), 'Acme');
      await screenshot(app.page, 'pages-company');
      await press('Save');
      assert.deepEqual(await firstCells(), ['Acme']);

      await press('Edit');
      await press('Remove', app.page.getByRole('row', { name: 'New' }));
      await press('Save');
      await press('View');
      await press('Employees');
      assert.deepEqual(await firstCells(), ['Existing']);
      await visit('test.PersonManager.listAll');
      assert.deepEqual((await firstCells()).sort(), ['Existing', 'New']);
    });
  });
}
