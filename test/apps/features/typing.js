import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import {
  button,
  cell,
  columnValues,
  editor,
  eventually,
  launchBrowser,
  logIn,
  openTab,
  rowAt,
  save,
  screenshot,
  visit,
} from '../../support/browser.js';

/** One parcel as it is typed and then shown, with a price that could mean two things. */
const LOCALES = {
  'en-US': {
    typed: ['1,500.25', '4/3/2024', '7/1/2024 5:30 pm', '9:05 am', '9,007,199,254,740,993', '0.5'],
    shown: ['1500.25', '04/03/2024', '07/01/2024 5:30 PM', '9:05 AM', '9007199254740993', '0.5'],
    fee: '1,300.00',
    doubtful: ['1,250', 'Could mean 1250 or 1.25: type one of these'],
    code: '€1,234.00|Apr 3, 2024|April',
  },
  'de-DE': {
    typed: ['1.500,25', '3.4.2024', '1.7.2024 17:30', '9:05', '9.007.199.254.740.993', '0,5'],
    shown: ['1500,25', '03.04.2024', '01.07.2024 17:30', '09:05', '9007199254740993', '0,5'],
    fee: '1.300,00',
    doubtful: ['1.250', 'Could mean 1250 or 1,25: type one of these'],
    code: '€1.234,00|03.04.2024|April',
  },
  'fr-FR': {
    typed: ['1\u202f500,25', '3/4/2024', '1/7/2024 17:30', '9:05', '9 007 199 254 740 993', '0,5'],
    shown: ['1500,25', '03/04/2024', '01/07/2024 17:30', '09:05', '9007199254740993', '0,5'],
    fee: '1\u202f300,00',
    doubtful: ['1.250', 'Could mean 1250 or 1,25: type one of these'],
    code: '€1\u202f234,00|3 avr. 2024|avril',
  },
  'de-CH': {
    typed: ['1’500.25', '3.4.2024', '1.7.2024 17:30', '9:05', "9'007'199'254'740'993", '0.5'],
    shown: ['1500.25', '03.04.2024', '01.07.2024 17:30', '09:05', '9007199254740993', '0.5'],
    fee: "1'300.00",
    doubtful: ['1,250', 'Could mean 1250 or 1.25: type one of these'],
    code: "€1'234.00|03.04.2024|April",
  },
};
const KEYS = ['price', 'sent', 'arrived', 'cutoff', 'serial', 'volume'];
const STORED = [1500.25, '2024-04-03', '2024-07-01T15:30:00Z', '09:05:00', '9007199254740993', 0.5];

/** Browsers differ in the apostrophe that they write for Switzerland. */
const textOf = async (element) => (await element.innerText()).trim().replaceAll('’', "'");

export function describeTyping(app) {
  describe('values in Chromium', () => {
    let browser, storageState, page;
    const field = (key, tab = page) => tab.locator(`[data-field="${key}"]`);
    const input = (key, tab) => field(key, tab).locator('input:not([hidden]), textarea');
    const stored = ({ id }) => app.admin.load('parcelForm', { id });
    const openForm = ({ id }, tab = page) => visit(tab, `parcelForm?key={"id":${id}}`);
    const faults = () => page.locator('.field-fault').allInnerTexts();

    async function browseIn(locale, timezoneId = 'Europe/Berlin') {
      await page?.context().close();
      page = await openTab(browser, app.url, { locale, timezoneId, storageState });
      storageState ??= await (await logIn(page)).context().storageState();
    }

    before(async () => {
      browser = await launchBrowser();
      await app.admin.create('ticketGrid', { subject: 'local', hours: 1234, due: '2024-04-03' });
    });

    after(() => browser?.close());
    afterEach(() => assert.deepEqual(page.faults.splice(0), []));

    for (const [locale, { typed, shown, fee, doubtful, code }] of Object.entries(LOCALES))
      it(`types and reads numbers and dates in ${locale}`, async () => {
        await browseIn(locale);
        await visit(page, 'parcelForm');
        await input('name').fill(locale);
        await input('price').fill(doubtful[0]);
        await button(page, 'Save').click();
        await eventually(faults, [doubtful[1]]);
        for (const [index, key] of KEYS.entries()) await input(key).fill(typed[index]);
        await button(page, 'Add row').click();
        await editor(rowAt(page, 0), 'worth').fill(typed[0]);
        await editor(rowAt(page, 0), 'made').pressSequentially(typed[1]);
        await save(page);
        const [row, ...others] = await app.admin.rows('parcelGrid', { name: locale });
        const parcel = await stored(row);
        const [{ worth, made }] = parcel.lines;
        assert.deepEqual([KEYS.map((key) => parcel[key]), [worth, made], others], [STORED, STORED.slice(0, 2), []]);
        assert.deepEqual(await Promise.all(KEYS.map((key) => input(key).inputValue())), shown);
        assert.equal(await textOf(field('fee').locator('.field-text')), fee);
        await screenshot(page, `values-${app.ui}-${locale}-form`);

        await visit(page, `parcelGrid?f.name=${locale}`);
        await page.getByLabel('Filter Price from').fill(doubtful[0]);
        await eventually(faults, [doubtful[1]]);
        await screenshot(page, `values-${app.ui}-${locale}-grid`);
        await page.getByLabel('Filter Price from').fill(typed[0]);
        await eventually(() => page.url(), /f\.price\.from=1500\.25/);
        await page.getByLabel('Filter Sent to').fill(typed[1]);
        await eventually(() => page.url(), /f\.sent\.to=2024-04-03/);
        await page.reload();
        await eventually(() => columnValues(page, 'price'), [shown[0]]);
        const filters = ['Filter Price from', 'Filter Sent to'].map((label) => page.getByLabel(label).inputValue());
        assert.deepEqual(await Promise.all(filters), shown.slice(0, 2));
        await editor(rowAt(page, 0), 'price').fill(`1234567890123456${typed[0].slice(-3)}`);
        await save(page);
        assert.equal((await stored(row)).price, '1234567890123456.25');

        await visit(page, 'localGrid');
        assert.equal(await textOf(page.locator('td.local')), code);
      });

    it('writes no field that was not edited', async () => {
      const texts = { address: 'a\r\nb', remarks: 'c\r\nd\re\n', cutoff: '10:00:07', volume: 0.1 + 0.2 };
      for (const [timezoneId, arrived, text] of [
        ['Europe/Berlin', '9999-12-31T23:59:59Z', '01.01.10000 00:59:59'],
        ['Europe/Berlin', '2024-10-27T01:30:00.123456Z', '27.10.2024 02:30 +01:00'],
        ['America/Los_Angeles', '0001-01-01T00:00:00Z', '31.12.0000 16:07:02'],
      ]) {
        await browseIn('de-DE', timezoneId);
        const parcel = await app.admin.create('parcelForm', { ...texts, arrived, sent: '1582-10-10' });
        await openForm(parcel);
        assert.deepEqual([await input('arrived').inputValue(), await input('sent').inputValue()], [text, '10.10.1582']);
        for (const key of [...Object.keys(texts), 'arrived', 'sent', 'price']) {
          for (const press of ['Control+End', '1', 'Backspace']) await input(key).press(press);
        }
        await input('name').fill('renamed');
        const sent = page.waitForRequest(/\/save/);
        await save(page);
        assert.deepEqual((await sent).postDataJSON()[0].$original, { name: null });
        const after = await stored(parcel);
        assert.deepEqual({ ...after, ...texts, arrived, sent: '1582-10-10', name: 'renamed' }, after);
      }
    });

    it('holds back the fault of a date until the typing pauses, and takes a day from the calendar', async () => {
      await browseIn('de-DE');
      const parcel = await app.admin.create('parcelForm', { arrived: '2024-07-01T15:30:00Z' });
      await openForm(parcel);
      await page.clock.install();
      await page.clock.pauseAt(Date.now() + 60_000);
      await input('sent').pressSequentially('3.4.');
      assert.deepEqual(await faults(), []);
      await page.clock.resume();
      await eventually(faults, ['Must be a date like 31.12.2024']);
      await input('sent').press('Escape');
      await field('arrived').getByTitle('Calendar').click();
      await eventually(() => field('arrived').locator('input:open').count(), 1);
      await field('arrived').locator('input[hidden]').fill('2024-07-02T17:30');
      await eventually(() => input('arrived').inputValue(), '02.07.2024 17:30');
    });

    it('leaves a picker with the exact match, or as it was', async () => {
      await browseIn('en-GB');
      const crowd = Array.from({ length: 25 }, (_, index) => `Alice ${index}`);
      await app.admin.save(
        'courierGrid',
        [...crowd, 'Li', 'Lima', 'Twin', 'Twin'].map((name) => ({ name })),
      );
      const parcel = await app.admin.create('parcelForm', {});
      await openForm(parcel);
      for (const [text, expected] of [
        ['Lim', ''],
        ['li', 'Li'],
        ['Twin', 'Li'],
      ]) {
        await input('courier').fill(text);
        await page.getByRole('option').first().waitFor();
        await page.keyboard.press('Tab');
        await eventually(() => input('courier').inputValue(), expected);
      }
      await save(page);
      assert.equal((await stored(parcel)).courier_$label, 'Li');

      // The save has to wait for a list that comes late.
      let release;
      const [released, saved] = [new Promise((resolve) => (release = resolve)), page.waitForResponse(/\/save/)];
      await page.route(/choices/, (route) => released.then(() => route.continue()));
      await input('courier').fill('Lima');
      await page.keyboard.press('Tab');
      await page.keyboard.press('Control+s');
      release();
      await saved;
      assert.equal((await stored(parcel)).courier_$label, 'Lima');
    });

    it("opens the form of a row's own class", async () => {
      await browseIn('en-GB');
      for (const [grid, form, row] of [
        ['vehicleGrid', 'bikeForm', { gears: 3 }],
        ['animalGrid', 'dogForm', { breed: 'pug' }],
        ['animalGrid', 'animalForm', {}],
        ['paymentGrid', 'draftForm', { branch: 'north' }],
      ]) {
        await app.admin.create(form, { name: form, ...row });
        await visit(page, `${grid}?f.name=${form}`);
        await page.getByRole('link', { name: 'Open form' }).click();
        await eventually(() => page.url(), new RegExp(`#/${form}\\?`));
        for (const [key, value] of Object.entries(row)) assert.equal(await input(key).inputValue(), String(value));
      }
    });

    it('keeps the name and type of a file', async () => {
      const parcel = await app.admin.create('parcelForm', {});
      for (const file of [
        { name: 'Plän 1,5.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF') },
        { name: 'empty.txt', mimeType: 'text/plain', buffer: Buffer.alloc(0) },
      ]) {
        await openForm(parcel);
        await field('plan').locator('input').setInputFiles(file);
        await save(page);
        assert.deepEqual((await stored(parcel)).plan, {
          name: file.name,
          type: file.mimeType,
          size: file.buffer.length,
        });
        await field('plan').getByText(file.name, { exact: true }).waitFor();
        const started = page.waitForEvent('download');
        await field('plan').getByRole('link').click();
        const download = await started;
        assert.deepEqual([download.suggestedFilename(), readFileSync(await download.path())], [file.name, file.buffer]);
      }
    });

    it("tells the second of two users who edit one record's lines, and keeps their input", async () => {
      const lines = Array.from({ length: 20 }, () => ({ worth: 1 }));
      const parcel = await app.admin.create('parcelForm', { lines });
      await openForm(parcel);
      await editor(rowAt(page, 19), 'worth').fill('2');
      await app.admin.create('parcelForm', { ...parcel, lines: [{ ...parcel.lines[0], worth: 3 }] });
      await page.keyboard.press('Control+s');
      const alert = page.getByRole('alert').filter({ hasText: 'Someone else has changed' });
      await eventually(async () => (await alert.boundingBox()).y > 0, true);
      await screenshot(page, `values-${app.ui}-conflict`);
      assert.equal(await cell(rowAt(page, 19), 'worth').locator('input').inputValue(), '2');
      await button(page, 'Discard').click();
      await eventually(() => columnValues(page, 'worth'), ['3.00', ...Array(19).fill('1.00')]);
    });
  });
}
