import assert from 'node:assert/strict';
import { assertAccessible } from '../../support/axe.js';
import { button, cell, eventually, gridIsLoaded, logIn, rowAt, screenshot, visit } from '../../support/browser.js';
import { createOrder, createPart, technicianOf } from '../../support/field-service.js';

export const usesBrowser = true;

export function prepare(project) {
  const file = 'src/main/ivif/languages/de.properties';
  project.replace(file, 'bundle.goodbye =', '$& Auf Wiedersehen');
  project.replace(file, 'page.Greeting =', '$& Begrüßung');
  project.replace(file, 'menu.Greet =', '$& Begrüßen');
  project.ok('generate');
}

const asking = (language, options) => ({ ...options, headers: { 'Accept-Language': language } });

export default function describeLanguages(app) {
  const refusal = (language, form, row, status = 400) =>
    app.admin.refused(status, `${form}/save`, asking(language, { body: [row] }));

  describe('the language of an answer', () => {
    it('is the best that the request accepts, and English for a script that names none', async () => {
      const detail = async (headers) =>
        (await app.admin.refused(404, 'partForm/load', { query: { key: { id: -1 } }, headers })).detail;
      const [english, german] = ['There is no such record.', 'Diesen Datensatz gibt es nicht.'];
      for (const [accepted, expected] of [
        ['*', english],
        ['de', german],
        ['fr-CH, de-CH;q=0.8, en;q=0.5', german],
        ['de;q=0.4, en-US', english],
        ['de;q=0, fr', english],
        // WildFly itself refuses a header that it cannot read.
        ...(app.server === 'quarkus' ? [['-;;q=x', english]] : []),
      ])
        assert.equal(await detail({ 'Accept-Language': accepted }), expected, accepted);
      assert.equal(await detail({ 'Accept-Language': 'en', Cookie: 'ivif-language=de' }), german);
      assert.equal(await detail({ 'Accept-Language': 'de', Cookie: 'ivif-language=xx' }), german);
    });

    it('is that of its own request, among others at the same time', async () => {
      const languages = Array.from({ length: 20 }, (_, index) => (index % 2 ? 'de' : 'en'));
      const answers = await Promise.all(languages.map((language) => refusal(language, 'customerForm', {})));
      assert.deepEqual(
        answers.map(({ errors }) => errors[0].message),
        languages.map((language) => (language === 'de' ? 'ist erforderlich' : 'is required')),
      );
    });

    it('holds for values, unique fields and access', async () => {
      const messages = ({ errors }) => Object.fromEntries(errors.map(({ field, message }) => [field, message]));
      const part = await createPart(app);
      assert.deepEqual(
        messages(await refusal('de', 'partForm', { code: 'x'.repeat(300), name: 'N', cost: 'x', price: -1 })),
        {
          code: 'darf höchstens 255 Zeichen haben',
          cost: 'muss eine Zahl sein',
          price: 'muss mindestens 0 sein',
        },
      );
      assert.deepEqual(messages(await refusal('de', 'partForm', { code: part.code, name: 'N', price: 1 }, 409)), {
        code: 'Ein anderer Datensatz hat schon diesen Wert.',
      });
      const { detail } = await app.as('tech1').refused(403, 'security/accounts', asking('de'));
      assert.equal(detail, 'Sie verwalten keine Konten.');
    });

    it("holds for the model's checks and states, and for the application's own code", async () => {
      const technician = await technicianOf(app, 'tech1');
      const { id, version, title } = await createOrder(app, { technician: technician.id });
      const { errors } = await refusal('de', 'workOrderForm', { id, version, discount: 5 });
      assert.equal(errors[0].message, 'Der Rabatt ist höher als die Summe der Positionen.');
      const { detail } = await refusal('de', 'workOrderForm', { id, version, status: 'DONE' });
      assert.equal(detail, `"${title}" kann nicht von „Offen“ zu „Erledigt“ wechseln.`);
      const [started] = await app.admin.ok('workOrderForm/save', { body: [{ id, version, status: 'STARTED' }] });
      const unbilled = await refusal('de', 'workOrderForm', { id, version: started.version, status: 'DONE' });
      assert.match(unbilled.detail, /^Erfassen Sie die Teile/);
    });

    it('holds for the titles and options of an export', async () => {
      const { title } = await createOrder(app);
      const exported = async (language) =>
        (
          await app.admin.request(
            'workOrderGrid/export',
            asking(language, { query: { search: { filter: { title } } } }),
          )
        ).text;
      assert.match(await exported('de'), /Nummer.Titel.Kunde.Standort.Techniker.Status.Fällig am.Gesamt\r\n.*Offen/);
      assert.match(await exported('*'), /Number.Title.Customer.Site.Technician.Status.Due on.Total\r\n.*Open/);
    });

    it('lets an export in one language be imported in another', async () => {
      const { code } = await createPart(app);
      const search = { filter: { code } };
      const { text } = await app.admin.request('partGrid/export', asking('de', { query: { search } }));
      assert.match(text, /Artikelnummer/);
      const { rows, unchanged, ignored } = await app.admin.ok('partGrid/import', {
        query: { updateBy: 'code' },
        body: text,
        headers: { 'Content-Type': 'text/csv' },
      });
      assert.deepEqual({ rows, unchanged, ignored }, { rows: 1, unchanged: 1, ignored: [] });
    });
  });

  if (!app.hasScreens) return;

  describe('the language of the screens', () => {
    const heading = (page) => page.locator('h1').innerText();
    const documentLanguage = (page) => page.locator('html').getAttribute('lang');
    let page, order;

    before(async () => {
      const part = await createPart(app);
      order = await createOrder(app, { dueOn: '2031-03-25', lines: [{ part: part.id, quantity: 1, price: 1234.5 }] });
    });

    afterEach(async () => {
      assert.deepEqual(page.faults, []);
      await page.context().close();
    });

    const showOrder = () => visit(page, `workOrderGrid?f.title=${encodeURIComponent(order.title)}`);
    const shown = async () => {
      await gridIsLoaded(page);
      return Promise.all(['status', 'dueOn', 'total'].map((key) => cell(rowAt(page, 0), key).innerText()));
    };

    it("is the browser's, from the login on", async () => {
      page = await app.loginPage({ locale: 'de-AT' });
      await page.getByLabel('Benutzername').fill('admin');
      await page.getByLabel('Passwort').fill('falsch');
      await button(page, 'Anmelden').click();
      await page.getByText('Der Benutzername oder das Passwort ist falsch.').waitFor();
      assert.equal(await documentLanguage(page), 'de');
      await screenshot(page, 'languages-login');
      await page.getByLabel('Sprache').selectOption('English');
      await button(page, 'Log in').waitFor();
      assert.equal(await documentLanguage(page), 'en');
    });

    it('is loaded only when it is chosen, changes what is on the page, and is remembered', async () => {
      page = await app.tab('admin');
      await showOrder();
      assert.deepEqual(await shown(), ['Open', '25 Mar 2031', '1,234.50']);
      const loadsGerman = () =>
        page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => /\/de-[^/]*\.js$/.test(name)));
      assert.equal(await loadsGerman(), false);

      await page.getByLabel('Language').selectOption('Deutsch');
      await eventually(() => heading(page), 'Aufträge');
      assert.equal(await loadsGerman(), true);
      assert.deepEqual(await shown(), ['Offen', '25.03.2031', '1.234,50']);
      await page.getByRole('navigation', { name: 'Menü' }).getByRole('link', { name: 'Aufträge' }).waitFor();
      await assertAccessible(page, 'a grid in German');
      await screenshot(page, 'languages-grid');

      await showOrder();
      assert.equal(await heading(page), 'Aufträge');
      assert.equal(await documentLanguage(page), 'de');
      const address = await page.locator('a[href*="/export"]').first().getAttribute('href');
      assert.match(await page.evaluate(async (url) => (await fetch(url)).text(), address), /Fällig am/);
    });

    it('holds for an ISML page, with texts from its bundles and from the file', async () => {
      page = await app.loginPage({ locale: 'de-DE' });
      await page.getByLabel('Sprache').selectOption('English');
      await logIn(page);
      await page.goto(`${app.url}/#/com.example.fieldservice.welcome.Reception.greet`);
      await eventually(() => page.locator('main').innerText(), /^Greeting\s+Hello\s+Goodbye/);
      await page.getByLabel('Language').selectOption('Deutsch');
      await eventually(() => page.locator('main').innerText(), /^Begrüßung\s+Hallo\s+Auf Wiedersehen/);
      await page.getByRole('link', { name: 'Begrüßen' }).waitFor();
    });

    it('asks before a switch discards an edit, and then reads numbers in its own way', async () => {
      page = await app.tab('admin');
      await visit(page, `workOrderForm?key=${JSON.stringify({ id: order.id })}`);
      await page.getByLabel('Discount').fill('7');
      await page.getByLabel('Language').selectOption('Deutsch');
      await button(page, 'Cancel').click();
      await eventually(() => page.getByLabel('Language').inputValue(), 'en');
      assert.equal(await page.getByLabel('Discount').inputValue(), '7');

      await page.getByLabel('Language').selectOption('Deutsch');
      await button(page, 'Discard changes').click();
      await page.getByLabel('Rabatt').fill('2.000,5');
      await page.getByText('Der Rabatt ist höher als die Summe der Positionen.').waitFor();
      await page.getByLabel('Rabatt').fill('34,5');
      await button(page, 'Speichern').click();
      await page.getByText('hat den Datensatz geändert').waitFor();
      assert.equal((await app.admin.load('workOrderForm', { id: order.id })).discount, 34.5);
      await button(page, 'Beginnen').waitFor();
      await page.getByRole('heading', { name: 'Summen' }).waitFor();
      await screenshot(page, 'languages-form');

      await button(page, 'Zuweisen').click();
      await page.getByRole('dialog', { name: 'Zuweisen' }).getByLabel('Techniker').waitFor();
      await button(page, 'Abbrechen').click();
      await page.goto(`${app.url}/#/overview`);
      await page.getByRole('heading', { name: 'Anstehende Aufträge' }).waitFor();
      const due = page.getByRole('group', { name: 'Als Nächstes fällig' });
      await due.getByRole('columnheader', { name: 'Fällig am' }).waitFor();
    });
  });
}
