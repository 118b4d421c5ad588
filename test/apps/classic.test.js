import assert from 'node:assert/strict';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Client, ivifRun, maven, showLogOnFailure } from '../support/application.js';
import {
  button,
  columnValues,
  editor,
  eventually,
  launchBrowser,
  logIn,
  openEveryGrid,
  openTab,
  rowAt,
  save,
  screenshot,
  visit,
} from '../support/browser.js';
import { CLASSIC, oldIvifProject } from '../support/classic.js';
import { CORPUS, needCorpus, REPOSITORY } from '../support/environment.js';
import { GENERATED_JAVA } from '../support/project.js';
import { itRunsCodeWrittenForIvif } from './classic/api.js';

describe("IVIF's sample model, in an adopted project", () => {
  let project, browser, app, admin, password, page;

  async function run() {
    app = await ivifRun(project);
    password ??= app.password;
    admin = new Client(app.url, 'admin', password);
    page = await logIn(await openTab(browser, app.url), 'admin', password);
  }

  before(async function () {
    needCorpus(this);
    project = oldIvifProject();
    cpSync(join(CORPUS, 'ivif/model'), project.path('src/main/ivif'), { recursive: true });
    cpSync(join(CLASSIC, 'code'), project.root, { recursive: true });
    project.ok('new', '--yes');
    // No view of the model can create a user.
    project.write(
      'src/main/resources/db/migration/common/V1.1__rows.sql',
      `insert into TEST_PROFILE (id, NAME, description) values (1, 'editableName', 'The first');
       insert into TEST_USER (id, LAST_NAME, FIRST_NAME, PROFILE_ID, version) values (7, 'Last', 'First', 1, 0);`,
    );
    browser = await launchBrowser();
  });

  showLogOnFailure(() => app);
  afterEach(() => assert.deepEqual(page?.faults.splice(0) ?? [], []));
  after(() => browser?.close());

  describe('as a WAR with AngularJS', () => {
    before(run);
    after(() => app?.stop());

    it("has IVIF's layout, and opens every grid", async () => {
      assert.ok(project.has('target/shop.war'));
      assert.match(project.read('src/main/webapp/WEB-INF/jboss-web.xml'), /<security-domain>harbour</);
      for (const path of ['scripts/app.js', 'scripts/controllers/UserGridCtrl.js', 'templates/views/UserGrid.html'])
        assert.equal((await fetch(`${app.url}/${path}`)).headers.get('cache-control'), 'no-cache', path);
      assert.deepEqual(await page.evaluate(() => window.angular.module('test').requires.slice(1)), [
        'testImport1',
        'testImport2',
      ]);
      const model = JSON.parse(project.run('model', '--json').stdout);
      assert.equal(model.grids.length, 16);
      await openEveryGrid(page, model);
    });

    it('edits a row, shows its <code>, and follows its action', async () => {
      await visit(page, 'editableUserGrid');
      await page.getByText('Desc : The first').waitFor();
      await editor(rowAt(page, 0), 'status').selectOption('DIS');
      await editor(rowAt(page, 0), 'commentTemp').fill('needed');
      await screenshot(page, 'classic-users');
      await save(page);
      assert.equal((await admin.rows('editableUserGrid'))[0].status, 'DIS');
      await button(page, 'Open').click();
      await eventually(() => columnValues(page, 'name'), ['editableName']);
    });

    it('injects a service written by hand, whose own request brings a message', async () => {
      await visit(page, 'selectEditableAndButtonUserGrid');
      await rowAt(page, 0).press('Space');
      await button(page, 'Test service').click();
      assert.match(await page.getByRole('dialog', { name: 'Chosen' }).innerText(), /7 Not known/);
      await page.locator('.alert-warning', { hasText: 'Greetings from the server' }).waitFor();
    });

    it('manages accounts, and changes a password', async () => {
      await visit(page, 'userGrid');
      await page.getByRole('link', { name: 'Accounts' }).click();
      await button(page, 'New account').click();
      await page.getByLabel('User name').fill('newcomer');
      await page.getByLabel('Password').fill('first password');
      await page.getByLabel('manager').check();
      await button(page, 'Save').click();
      await page.getByRole('row', { name: 'newcomer manager Active' }).waitFor();
      await button(page, 'Log out').click();
      await logIn(page, 'newcomer', 'first password');
      await page.getByRole('link', { name: 'Change password' }).click();
      await page.getByLabel('Current password').fill('first password');
      for (const field of await page.getByLabel('New password').all()) await field.fill('second password');
      await button(page, 'Change password').click();
      await page.getByText('Your password is changed').waitFor();
    });

    itRunsCodeWrittenForIvif(() => admin);
  });

  describe('switched to Quarkus, with free AngularJS', () => {
    before(async () => {
      cpSync(join(CLASSIC, 'free'), project.root, { recursive: true });
      // The old project's own service shares no line with a scaffold, and needs no change.
      const service = 'src/main/java/com/iorga/ivif/test/service/ProfileService.java';
      const own = project.read(service);
      project.ok('generate', '--server', 'quarkus', '--force');
      project.write(service, own);
      await run();
    });
    after(() => app?.stop());

    it('has the rows and the accounts that WildFly stored', async () => {
      const [{ name, status }] = await admin.as('newcomer', 'second password').rows('editableUserGrid');
      assert.deepEqual([name, status], ['Last', 'DIS']);
      assert.equal((await fetch(`${app.url}/scripts/app.js`)).headers.get('cache-control'), 'no-cache');
    });

    itRunsCodeWrittenForIvif(() => admin);

    it('names an imported module that nothing defines', async () => {
      await eventually(
        () => page.locator('.alert-danger').allInnerTexts().then(String),
        /^[^,]*module undefinedModule[^]*main.ts.$/,
      );
    });

    it('runs any directive, filter and service', async () => {
      await visit(page, 'freeGrid');
      await page.getByLabel('Status').selectOption({ label: 'Not known' });
      await screenshot(page, 'classic-free');
      const free = page.locator('td.free');
      assert.deepEqual(
        [
          await page.title(),
          await page.locator('th').nth(1).innerText(),
          await page.locator('output').innerText(),
          (await free.innerText()).replace(/\s+/g, ''),
          await free.locator('i').evaluate(({ outerHTML }) => outerHTML),
          await free.evaluate((td) => getComputedStyle(td).color),
        ],
        ['Free! · Shop', 'Free!', '? at /freeGrid', 'FirstoffLast!19Profile', '<i>Last!</i>', 'rgb(1, 2, 3)'],
      );
      await free.getByRole('link', { name: 'Profile' }).click();
      await eventually(() => columnValues(page, 'name'), ['editableName']);
      await page.goBack();
      await button(page, 'Help').click();
      await page.getByRole('heading', { name: 'Help by hand' }).waitFor();
    });
  });

  describe('once the generator is installed in it', () => {
    it('is regenerated by Maven', () => {
      mkdirSync(project.path('node_modules'), { recursive: true });
      symlinkSync(REPOSITORY, project.path('node_modules/generator-ivif'));
      project.replace('src/main/ivif/Flags.xml', '</entity>', '<string name="colour"/>$&');
      maven(project, 'generate-sources', '-DskipWeb');
      assert.match(project.read(`${GENERATED_JAVA}/com/iorga/ivif/test/entity/QFlag.java`), /StringPath colour/);
    });
  });
});
