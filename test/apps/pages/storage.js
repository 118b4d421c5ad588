import assert from 'node:assert/strict';
import { button, screenshot } from '../../support/browser.js';
import { labels, stepsIn } from './steps.js';

export function describeStorage(app) {
  const { open, press, visit } = stepsIn(app);
  const run = async (action) => labels(await open(`tours.Tours.${action}`));
  const towns = async () => (await app.admin.rows('haltGrid')).map((halt) => halt.position_town);

  describe("what ISML's entities store", () => {
    before(async () => {
      await app.admin.save('haltForm', [{ name: 'A' }, { name: 'B' }, { name: 'C' }]);
      await app.admin.save('ticketForm', [{ holder: 'x' }, { holder: 'y' }, { holder: 'z' }]);
    });

    it('is the order of an Array, and whatever an Any holds', async () => {
      await run('plan');
      assert.deepEqual(await run('describe'), ['C, A, B, C', 'z, x, y', '7, 8, 9']);
      await run('reverse');
      await app.admin.create('ticketForm', { holder: 'late', tour: 1 });
      assert.deepEqual(await run('describe'), ['B, A, C', 'y, x, z, late', '{sky=clear, degrees=21}']);
      const form = await app.admin.load('tourForm', { id: 1 });
      assert.deepEqual(
        form.halts.map(({ label }) => label),
        ['B', 'A', 'C'],
      );
    });

    it('is an embedded value, which changes only when its record is saved', async () => {
      assert.deepEqual(await run('survey'), ['before ', 'Bergen, 5 / Oslo, 5']);
      assert.deepEqual(await towns(), ['Bergen', null, null]);
    });

    it('is the key of a chosen record, and what is typed into an Any or an embedded value', async () => {
      await visit('tours.Tours.change');
      await app.page.getByLabel('Start').selectOption('B');
      await app.page.getByLabel('Note').fill('windy');
      await app.page.getByLabel('Town').fill('Llanfairpwllgwyngyll');
      await button(app.page, 'Keep').click();
      await app.page.locator('.field-fault').waitFor();
      await app.page.getByLabel('Town').fill('Bodø');
      await press('Keep');
      await visit('tours.Tours.change');
      await screenshot(app.page, 'pages-storage');
      assert.equal(await app.page.getByLabel('Start').locator('option:checked').innerText(), 'B');
      const { startId } = await app.admin.load('tourForm', { id: 1 });
      assert.deepEqual([startId, (await run('describe'))[2], (await towns())[2]], [2, 'windy', 'Bodø']);
    });
  });
}
