import assert from 'node:assert/strict';
import { button, eventually, logIn, openTab, screenshot } from '../../support/browser.js';
import { stepsIn } from './steps.js';

export function describeWidgets(app) {
  const { animal, heading, open, press, visit } = stepsIn(app);

  describe('widgets', () => {
    before(async () => {
      await app.admin.save('toyGrid', [{ name: 'Ball' }, { name: 'Rope' }, { name: 'Tyre' }]);
      await app.admin.save('penGrid', [{ name: 'North' }, { name: 'South' }]);
    });

    it('show constraints at their fields', async () => {
      await app.page.getByLabel('Find a page').fill('keeper create');
      await app.page.keyboard.press('Enter');
      await app.page.getByLabel('Legs').fill('9');
      await app.page.getByLabel('Weight').fill('heavy');
      await app.page.getByLabel('Contact').fill('nobody');
      await app.page.getByLabel('Born').fill('2999-01-01');
      await press('Save');
      assert.deepEqual(await app.page.locator('.field-fault').allInnerTexts(), [
        'Required',
        'Must be less than or equal to 8',
        'Must be a number',
        'Must be a well-formed email address',
        'Must be a past date',
      ]);
    });

    it('each bind their value', async () => {
      const typed = {
        Secret: 'hunter2',
        Legs: '4',
        Weight: '12.5',
        Contact: 'a@example.com',
        Born: '2020-02-28',
        Chip: 'C-1',
        'Story text': 'one\ntwo',
      };
      await app.page.getByLabel('Name', { exact: true }).fill('Query');
      for (const [label, text] of Object.entries(typed)) await app.page.getByLabel(label).fill(text);
      await button(app.page.locator('.month'), '29').click();
      assert.equal(await app.page.locator('.formatted-date').innerText(), '29/02/2020');
      await app.page.getByLabel('Tame').check();
      assert.ok(await app.page.getByLabel('Mixed').isChecked());
      await app.page.getByLabel('Plants').check();
      await app.page.getByLabel('Pen', { exact: true }).selectOption('South');
      await app.page.getByLabel('Vet').selectOption('Third');
      await app.page.getByLabel('Toys', { exact: true }).selectOption(['Ball', 'Tyre']);
      await button(app.page.getByRole('group', { name: 'Available' }), 'Rope').click();
      await app.page.evaluate(() => document.querySelector('main').scrollTo(0, 0));
      await screenshot(app.page, 'pages-widgets');
      await app.page.getByText('<b>Gate</b>').waitFor();
      await app.page.getByRole('application', { name: 'Map' }).click({ position: { x: 200, y: 100 } });
      await app.page.getByText(/Selected: 4\.6.*No map tiles are configured/).waitFor();
      await app.page.getByText('Own widget').waitFor();
      assert.deepEqual(
        await app.page
          .locator('img.widget-media')
          .evaluateAll((images) => images.map((image) => [image.naturalWidth, image.width])),
        [
          [16, 16],
          [16, 20],
        ],
      );
      assert.equal(
        await app.page.getByRole('link', { name: 'Elsewhere' }).getAttribute('href'),
        'https://example.com/',
      );
      await screenshot(app.page, 'pages-map');
      await press('Save');

      await heading('Animal list');
      const stored = await animal('Query');
      const expected = {
        secret: 'hunter2',
        legs: 4,
        weight: 12.5,
        tame: true,
        born: '2020-02-29',
        diet: 'plants',
        story: 'one\ntwo',
        pen_name: 'South',
        vet_name: 'Third',
        chip_code: 'C-1',
      };
      assert.deepEqual({ ...stored, ...expected }, stored);
      assert.match(stored.place, /^4\.6\d+, -74\.0\d+$/);
      assert.deepEqual((await app.page.locator('tbody td').allInnerTexts()).slice(1, 4), ['Query', 'South', '2/1/C-1']);
    });

    it('never repeat a save on reload or Back', async () => {
      await app.page.reload();
      await heading('Animal list');
      await app.page.goBack();
      await heading('Edit animal');
      await app.page.goForward();
      await heading('Animal list');
      assert.equal((await app.admin.search('animalGrid')).total, 1);
    });

    it('save nothing on Cancel, and keep a password that is not typed again', async () => {
      const before = await animal('Query');
      await app.page.getByRole('link', { name: 'Edit', exact: true }).click();
      await app.page.getByLabel('Name', { exact: true }).fill('x');
      await app.page.getByLabel('Toys', { exact: true }).selectOption(['Rope']);
      await press('Cancel');
      assert.deepEqual(await animal('Query'), before);

      await app.page.getByLabel('Select row 1').check();
      await app.page.getByText('More').click();
      await press('Edit the chosen one');
      assert.equal(await app.page.getByLabel('Secret').inputValue(), '');
      await app.page.getByLabel('Toys', { exact: true }).selectOption(['Rope']);
      await app.page.getByLabel('Weight').fill('13');
      await app.page.getByLabel('Weight').press('Enter');
      await heading('Animal list');
      assert.deepEqual([(await animal('Query')).secret, (await animal('Query')).weight], ['hunter2', 13]);
      assert.match(await app.page.locator('tbody td').nth(3).innerText(), /^1\/1\//);
    });

    it('give an action the input of its own row, through an expression', async () => {
      await app.admin.create('animalGrid', { name: 'Other', legs: 1 });
      await visit('zoo.Keeper.listAll');
      const rows = app.page.locator('tbody tr');
      await rows.nth(0).getByLabel('Legs').fill('1');
      await rows.nth(1).getByLabel('Legs').fill('3');
      await press('Double', rows.nth(1));
      assert.deepEqual([(await animal('Query')).legs, (await animal('Other')).legs], [4, 6]);
      await screenshot(app.page, 'pages-table');
      await press('Remove', rows.nth(1));
      await eventually(() => rows.count(), 1);
      await app.page.getByText('More').click();
      await press('List again');
      assert.equal(await rows.count(), 1);
    });

    it("read and show numbers and dates in the browser's locale", async () => {
      const tab = await logIn(await openTab(app.browser, `${app.url}/#/till.Till.open`, { locale: 'de-DE' }));
      const [price, weight] = [tab.getByLabel('Price'), tab.getByLabel('Weight')];
      const outputs = () => tab.locator('output').allInnerTexts();
      assert.deepEqual([await price.inputValue(), await outputs()], ['1234,5', ['1234,5', '']]);
      await price.fill('1.250');
      const refused = tab.waitForResponse(/_pages\/act/);
      await button(tab, 'Total').click();
      assert.equal((await refused).status(), 400);
      await tab.getByText('Could mean 1250 or 1,25').waitFor();
      await screenshot(tab, 'pages-locale');
      await price.fill('1.250,00');
      await weight.fill('0,2');
      await weight.press('ArrowUp');
      assert.equal(await weight.inputValue(), '0,3');
      await tab.getByLabel('Rate').selectOption({ label: '2,5' });
      await tab.getByLabel('Day').fill('3.4.2024');
      await button(tab, 'Total').click();
      await eventually(outputs, ['1250,3', '03.04.2024']);
      assert.deepEqual(tab.faults, []);
      await tab.context().close();
    });

    it("follow the browser's language", async () => {
      const texts = async (language) =>
        Object.values((await open('zoo.Keeper.listAll', { headers: { 'Accept-Language': language } })).data)
          .slice(0, 2)
          .map(({ text }) => text);
      assert.deepEqual(
        [await texts('fr, es-MX;q=0.8'), await texts('de')],
        [
          ['Hola, "amigo"', 'untranslated'],
          ['Hello', 'untranslated'],
        ],
      );
    });
  });
}
