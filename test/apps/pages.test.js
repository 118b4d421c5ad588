import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { build, showLogOnFailure, start } from '../support/application.js';
import { button, eventually, launchBrowser, logIn, openTab, screenshot } from '../support/browser.js';
import { createDatabase } from '../support/databases.js';
import { CORPUS, needCorpus, REPOSITORY } from '../support/environment.js';
import { Project } from '../support/project.js';
import { describePageSaves } from './pages/saving.js';

/** One application holds the project's own ISML and, where there is a corpus, its projects too. */
describe('controllers and pages', () => {
  let app, browser, page;

  const open = (entry, options) => app.admin.ok('_pages/open', { body: { entry }, ...options });
  const labels = ({ data }) =>
    Object.values(data)
      .flat()
      .flatMap((turn) =>
        Object.values(turn)
          .map((widget) => widget?.text)
          .filter(Boolean),
      );
  const animal = async (name) => (await app.admin.rows('animalGrid', { name }))[0];
  const heading = (name) => page.getByRole('heading', { name, level: 1 }).waitFor();

  async function press(name, scope = page) {
    const answered = page.waitForResponse(/_pages\/act/);
    await button(scope, name).click();
    await answered;
    await page.locator('.widgets[aria-busy="false"]').waitFor();
  }

  async function visit(entry) {
    await page.goto('about:blank');
    await page.goto(`${app.url}/#/${entry}`);
    await page.locator('.widgets').first().waitFor();
  }

  before(async function () {
    const project = Project.create();
    cpSync(join(REPOSITORY, 'test/fixtures/pages'), project.root, { recursive: true });
    for (const name of CORPUS ? ['Bank', 'companytest', 'PrenatISML'] : [])
      cpSync(join(CORPUS, 'isml', name), project.path(`src/main/ivif/${name}`), { recursive: true });
    if (CORPUS) {
      // The two mistakes of that project, mended.
      project.replace(
        'src/main/ivif/PrenatISML/controller/co/edu/javeriana/DietaManager.isml',
        /RestaurantMapViewUsu/g,
        'RestaurantMapView',
      );
      project.replace(
        'src/main/ivif/PrenatISML/service/co/edu/javeriana/DietaPersonal.isml',
        'if(dieta.almuerzo',
        'if(null != dieta.almuerzo',
      );
    }
    project.write(
      'src/main/java/com/acme/Guest.java',
      `package com.acme;
      @jakarta.enterprise.context.Dependent class Guest { static void add(@jakarta.enterprise.event.Observes jakarta.enterprise.event.Startup event, com.iorga.ivif.ja.security.Accounts accounts) { accounts.create("guest", "guest"); } }`,
    );
    const fields = ['title:string:required', 'paid:boolean', 'on:date', 'diet:Diet', 'pen:Pen', 'notes:text'];
    project.ok('entity', 'Visit', ...fields.flatMap((field) => ['--field', field]));
    project.ok('controller', 'Visits', '--entity', 'Visit');
    project.ok('entity', 'Guide', '--field', 'nickname:string');
    project.ok('grid', 'GuideGrid', '--title', 'Guides', '--yes');
    project.replace(
      'src/main/java/zoo/Logic.java',
      /throw .*handWritten.*/,
      'return zoo.pages.Results.show(java.util.List.of("by hand"));',
    );
    build(project, { web: true });
    app = await start(project, createDatabase(this, 'h2'));
    browser = await launchBrowser();
    page = await logIn(await openTab(browser, app.url));
  });

  showLogOnFailure(() => app);
  afterEach(() => assert.deepEqual(page.faults.splice(0), []));

  after(async () => {
    await browser?.close();
    await app?.stop();
  });

  describe('actions and services', () => {
    it('compute with generics, overloads and inheritance', async () => {
      assert.deepEqual(labels(await open('zoo.Logic.compute')), [
        '120 12 -3.0 3',
        'overridden double creature animal',
        'toys animals true false',
        '13 Meat true true',
      ]);
    });

    it('stop an endless chain and an endless loop', async () => {
      assert.match(
        (await app.admin.refused(500, '_pages/open', { body: { entry: 'zoo.Logic.endless' } })).detail,
        /without end/,
      );
      assert.match(
        (await app.admin.refused(500, '_pages/open', { body: { entry: 'zoo.Logic.spin' } })).detail,
        /did not end/,
      );
    });

    it('run what is native once it is written, and say so until then', async () => {
      assert.deepEqual(labels(await open('zoo.Logic.handWritten')), ['by hand']);
      assert.equal(
        (await app.admin.refused(400, '_pages/open', { body: { entry: 'zoo.Logic.callNative' } })).detail,
        'Counting.unwritten is not written yet.',
      );
    });

    it('are one transaction, and store only what they save', async () => {
      await app.admin.create('vetGrid', { name: 'first' });
      await app.admin.refused(400, '_pages/open', { body: { entry: 'zoo.Logic.halfDone' } });
      await open('zoo.Logic.unsaved');
      assert.deepEqual(
        (await app.admin.rows('vetGrid')).map(({ name, fee }) => [name, fee]),
        [
          ['first', null],
          ['saved', 7.5],
        ],
      );
    });

    it('refuse a stale edit of a record that has no version', async () => {
      const { token } = await open('zoo.Logic.firstVet');
      const next = await app.admin.ok('_pages/act', { body: { token, offer: 0, values: { 0: 'second' } } });
      await app.admin.refused(409, '_pages/act', { body: { token, offer: 0, values: { 0: 'late' } } });
      await app.admin.ok('_pages/act', { body: { token: next.token, offer: 0, values: { 0: 'Third' } } });
      assert.equal((await app.admin.rows('vetGrid'))[0].name, 'Third');
    });
  });

  describePageSaves(() => app);

  describe('widgets', () => {
    before(async () => {
      await app.admin.save('toyGrid', [{ name: 'Ball' }, { name: 'Rope' }, { name: 'Tyre' }]);
      await app.admin.save('penGrid', [{ name: 'North' }, { name: 'South' }]);
    });

    it('show constraints at their fields', async () => {
      await page.getByLabel('Find a page').fill('keeper create');
      await page.keyboard.press('Enter');
      await page.getByLabel('Legs').fill('9');
      await page.getByLabel('Weight').fill('heavy');
      await page.getByLabel('Contact').fill('nobody');
      await page.getByLabel('Born').fill('2999-01-01');
      await press('Save');
      assert.deepEqual(await page.locator('.field-fault').allInnerTexts(), [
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
      await page.getByLabel('Name', { exact: true }).fill('Query');
      for (const [label, text] of Object.entries(typed)) await page.getByLabel(label).fill(text);
      await button(page.locator('.month'), '29').click();
      assert.equal(await page.locator('.formatted-date').innerText(), '29/02/2020');
      await page.getByLabel('Tame').check();
      assert.ok(await page.getByLabel('Mixed').isChecked());
      await page.getByLabel('Plants').check();
      await page.getByLabel('Pen', { exact: true }).selectOption('South');
      await page.getByLabel('Vet').selectOption('Third');
      await page.getByLabel('Toys', { exact: true }).selectOption(['Ball', 'Tyre']);
      await button(page.getByRole('group', { name: 'Available' }), 'Rope').click();
      await page.evaluate(() => document.querySelector('main').scrollTo(0, 0));
      await screenshot(page, 'pages-widgets');
      await page.getByText('<b>Gate</b>').waitFor();
      await page.getByRole('application', { name: 'Map' }).click({ position: { x: 200, y: 100 } });
      await page.getByText(/Selected: 4\.6.*No map tiles are configured/).waitFor();
      await page.getByText('Own widget').waitFor();
      assert.deepEqual(
        await page
          .locator('img.widget-media')
          .evaluateAll((images) => images.map((image) => [image.naturalWidth, image.width])),
        [
          [16, 16],
          [16, 20],
        ],
      );
      assert.equal(await page.getByRole('link', { name: 'Elsewhere' }).getAttribute('href'), 'https://example.com/');
      await screenshot(page, 'pages-map');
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
      assert.deepEqual((await page.locator('tbody td').allInnerTexts()).slice(1, 4), ['Query', 'South', '2/1/C-1']);
    });

    it('never repeat a save on reload or Back', async () => {
      await page.reload();
      await heading('Animal list');
      await page.goBack();
      await heading('Edit animal');
      await page.goForward();
      await heading('Animal list');
      assert.equal((await app.admin.search('animalGrid')).total, 1);
    });

    it('save nothing on Cancel, and keep a password that is not typed again', async () => {
      const before = await animal('Query');
      await page.getByRole('link', { name: 'Edit', exact: true }).click();
      await page.getByLabel('Name', { exact: true }).fill('x');
      await page.getByLabel('Toys', { exact: true }).selectOption(['Rope']);
      await press('Cancel');
      assert.deepEqual(await animal('Query'), before);

      await page.getByLabel('Select row 1').check();
      await page.getByText('More').click();
      await press('Edit the chosen one');
      assert.equal(await page.getByLabel('Secret').inputValue(), '');
      await page.getByLabel('Toys', { exact: true }).selectOption(['Rope']);
      await page.getByLabel('Weight').fill('13');
      await page.getByLabel('Weight').press('Enter');
      await heading('Animal list');
      assert.deepEqual([(await animal('Query')).secret, (await animal('Query')).weight], ['hunter2', 13]);
      assert.match(await page.locator('tbody td').nth(3).innerText(), /^1\/1\//);
    });

    it('give an action the input of its own row, through an expression', async () => {
      await app.admin.create('animalGrid', { name: 'Other', legs: 1 });
      await visit('zoo.Keeper.listAll');
      const rows = page.locator('tbody tr');
      await rows.nth(0).getByLabel('Legs').fill('1');
      await rows.nth(1).getByLabel('Legs').fill('3');
      await press('Double', rows.nth(1));
      assert.deepEqual([(await animal('Query')).legs, (await animal('Other')).legs], [4, 6]);
      await screenshot(page, 'pages-table');
      await press('Remove', rows.nth(1));
      await eventually(() => rows.count(), 1);
      await page.getByText('More').click();
      await press('List again');
      assert.equal(await rows.count(), 1);
    });

    it("read and show numbers and dates in the browser's locale", async () => {
      const tab = await logIn(await openTab(browser, `${app.url}/#/till.Till.open`, { locale: 'de-DE' }));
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

  describe('trust', () => {
    const act = (screen, offer, values) => ({ body: { token: screen.token, offer, values } });

    it('lets the browser run only what its page offered to its user', async () => {
      const screen = await open('zoo.Keeper.listAll');
      await app.admin.as(null).refused(401, '_pages/open', { body: { entry: 'zoo.Keeper.listAll' } });
      await app.admin.refused(404, '_pages/open', { body: { entry: 'zoo.Keeper.remove' } });
      await app.admin.as('guest', 'guest').refused(400, '_pages/act', act(screen, 0, {}));
      const flipped = screen.token.slice(0, 30) + (screen.token[30] === 'A' ? 'B' : 'A') + screen.token.slice(31);
      for (const token of [flipped, '', 'AAAA', '%']) await app.admin.refused(400, '_pages/act', act({ token }, 0, {}));
      for (const offer of [99, -1, 'remove']) await app.admin.refused(400, '_pages/act', act(screen, offer, {}));
      for (const values of [{ 99: 1 }, { secret: 'x' }])
        await app.admin.refused(400, '_pages/act', act(screen, 0, values));
      const { data } = screen;
      const choice = Object.values(data).find((widget) => widget.input?.choices).input.id;
      const edit = Object.values(data).find((widget) => widget.offer !== undefined).offer;
      assert.equal(
        (await app.admin.refused(400, '_pages/act', act(screen, edit, { [choice]: 1 }))).errors[0].message,
        'must be one of the choices',
      );
    });

    it('sends only what the page shows', async () => {
      const screen = await open('zoo.Keeper.listAll');
      assert.doesNotMatch(
        JSON.stringify(screen.data) + Buffer.from(screen.token, 'base64url').toString('latin1'),
        /hunter2|example\.com|zoo\.animal|Third/,
      );
    });

    it('refuses a stale edit, and keeps the input', async () => {
      await page.getByRole('link', { name: 'Edit', exact: true }).click();
      await page.getByLabel('Weight').fill('99');
      await app.admin.create('animalGrid', { ...(await animal('Query')), legs: 2 });
      await press('Save');
      await page.getByText('Someone else has changed this record').waitFor();
      assert.deepEqual([await page.getByLabel('Weight').inputValue(), (await animal('Query')).weight], ['99', 13]);
    });

    it('binds what is joined into a query', async () => {
      const find = async (text) =>
        labels(await app.admin.ok('_pages/act', act(await open('zoo.Logic.search'), 0, { 0: text, 1: 2 })));
      assert.deepEqual([await find('Qu'), await find("' or '' like '")], [['Query'], []]);
      assert.deepEqual(labels(await open('zoo.Logic.lookUp')), ['1 1 true', '1 true true']);
    });
  });

  describe('from "ivif controller"', () => {
    it('create, show and delete a record', async () => {
      await visit('com.acme.controller.Visits.listVisit');
      await press('New');
      await page.getByLabel('Title').fill('School');
      await page.getByLabel('Paid').check();
      await page.getByLabel('Diet').selectOption('Meat');
      await page.getByLabel('Pen', { exact: true }).selectOption('North');
      await press('Save');
      assert.match((await page.locator('tbody td').allInnerTexts()).join(), /^School,.*Meat,North/);
      await press('View');
      await screenshot(page, 'pages-scaffold');
      await press('Delete');
      assert.equal(await page.locator('tbody tr').count(), 0);
    });

    it('list 25 records at a time', async () => {
      const visits = Array.from({ length: 27 }, (_, index) => ({ title: `Visit ${index + 1}` }));
      await app.admin.save('visitForm', visits);
      await visit('com.acme.controller.Visits.listVisit');
      assert.deepEqual([await page.locator('tbody tr').count(), await button(page, 'Previous').count()], [25, 0]);
      await press('Next');
      assert.deepEqual(await page.locator('tbody td:first-child').allInnerTexts(), ['Visit 26', 'Visit 27']);
      assert.equal(await button(page, 'Next').count(), 0);
      await press('Previous');
      await page.getByText('1 to 25 of 27').waitFor();
    });
  });

  describe('from "ivif grid"', () => {
    it('create a record from a read-only grid, in the default form that was kept', async () => {
      await page.getByRole('link', { name: 'Guides', exact: true }).click();
      await heading('Guides');
      await page.getByRole('link', { name: 'New in form' }).click();
      await page.getByLabel('Nickname').fill('Ada');
      await button(page, 'Save').click();
      await eventually(async () => (await app.admin.rows('guideGrid'))[0]?.nickname, 'Ada');
    });
  });

  describe('of the corpus', () => {
    before(function () {
      needCorpus(this);
    });

    const firstCells = () => page.locator('tbody tr td:first-child').allInnerTexts();

    it('deposits and withdraws', async () => {
      await visit('bank.AccountManager.start');
      for (const [action, amount] of [
        ['Deposit', '100'],
        ['Withdraw', '30'],
      ]) {
        await page.getByLabel('Amount').fill(amount);
        await press(action);
      }
      await page.reload();
      await eventually(() => page.locator('.widget-label').last().innerText(), '70');
    });

    it('creates a company, adds a new and an existing person, and removes one', async () => {
      await visit('test.PersonManager.createPerson');
      await page.getByLabel('Name', { exact: true }).fill('Existing');
      await press('Save');
      await visit('test.CompanyManager.listAll');
      await page.getByRole('link', { name: 'Create company' }).click();
      await page.getByLabel('Name', { exact: true }).fill('Acme');
      await page.getByLabel('Nit').fill('42');
      await press('Add New Person');
      await page.getByLabel('Name', { exact: true }).fill('New');
      await press('Save');
      await press('Add Existing Person');
      await press('Select', page.getByRole('row', { name: 'Existing' }));
      assert.deepEqual((await firstCells()).sort(), ['Existing', 'New']);
      assert.equal(await page.getByLabel('Name', { exact: true }).inputValue(), 'Acme');
      await screenshot(page, 'pages-company');
      await press('Save');
      assert.deepEqual(await firstCells(), ['Acme']);

      await press('Edit');
      await press('Remove', page.getByRole('row', { name: 'New' }));
      await press('Save');
      await press('View');
      await press('Employees');
      assert.deepEqual(await firstCells(), ['Existing']);
      await visit('test.PersonManager.listAll');
      assert.deepEqual((await firstCells()).sort(), ['Existing', 'New']);
    });
  });
});
