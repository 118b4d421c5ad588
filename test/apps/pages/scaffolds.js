import assert from 'node:assert/strict';
import { button, eventually, screenshot } from '../../support/browser.js';
import { stepsIn } from './steps.js';

export function describeScaffolds(app) {
  const { heading, press, visit } = stepsIn(app);

  describe('from "ivif controller"', () => {
    it('create, show and delete a record', async () => {
      await visit('com.acme.controller.Visits.listVisit');
      await press('New');
      await app.page.getByLabel('Title').fill('School');
      await app.page.getByLabel('Paid').check();
      await app.page.getByLabel('Diet').selectOption('Meat');
      await app.page.getByLabel('Pen', { exact: true }).selectOption('North');
      await press('Save');
      assert.match((await app.page.locator('tbody td').allInnerTexts()).join(), /^School,.*Meat,North/);
      await press('View');
      await screenshot(app.page, 'pages-scaffold');
      await press('Delete');
      assert.equal(await app.page.locator('tbody tr').count(), 0);
    });

    it('list 25 records at a time', async () => {
      const visits = Array.from({ length: 27 }, (_, index) => ({ title: `Visit ${index + 1}` }));
      await app.admin.save('visitForm', visits);
      await visit('com.acme.controller.Visits.listVisit');
      assert.deepEqual(
        [await app.page.locator('tbody tr').count(), await button(app.page, 'Previous').count()],
        [25, 0],
      );
      await press('Next');
      assert.deepEqual(await app.page.locator('tbody td:first-child').allInnerTexts(), ['Visit 26', 'Visit 27']);
      assert.equal(await button(app.page, 'Next').count(), 0);
      await press('Previous');
      await app.page.getByText('1 to 25 of 27').waitFor();
    });
  });

  describe('from "ivif grid"', () => {
    it('create a record from a read-only grid, in the default form that was kept', async () => {
      await app.page.getByRole('link', { name: 'Guides', exact: true }).click();
      await heading('Guides');
      await button(app.page, 'New').click();
      await app.page.getByLabel('Nickname').fill('Ada');
      await button(app.page, 'Save').click();
      await eventually(async () => (await app.admin.rows('guideGrid'))[0]?.nickname, 'Ada');
    });
  });
}
