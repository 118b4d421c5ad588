import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, routeOf, showLogOnFailure, start } from '../../support/application.js';
import {
  button,
  columnValues,
  editor,
  gridIsLoaded,
  launchBrowser,
  logIn,
  openEveryGrid,
  newInForm,
  openTab,
  pick,
  rowAt,
  save,
  screenshot,
  visit,
} from '../../support/browser.js';
import { createDatabase } from '../../support/databases.js';
import { CORPUS, needCorpus, REPOSITORY, THOROUGH } from '../../support/environment.js';
import { Project } from '../../support/project.js';
import { itServesTheYard } from './axelor-yard.js';

export const ENCRYPTION_KEY = randomBytes(32).toString('base64');
const YARD = join(REPOSITORY, 'test/fixtures/axelor-yard');

/** The demo with its views and without Axelor's core, together with a module of ours that has what the demo lacks. */
export function describeAxelorDemo() {
  for (const kind of THOROUGH ? ['postgresql', 'mariadb', 'h2'] : ['postgresql'])
    describe(`Axelor's demo, on ${kind}`, () => {
      let browser, app, page, database, model;

      before(async function () {
        needCorpus(this);
        database = createDatabase(this, kind);
        const folders = [join(CORPUS, 'axelor/demo'), join(CORPUS, 'axelor-views'), YARD];
        const project = Project.create(...folders.flatMap((folder) => ['--model', folder]));
        project.write('src/main/java/com/acme/YardResource.java', readFileSync(join(YARD, 'YardResource.java')));
        model = JSON.parse(project.run('model', '--json').stdout);
        build(project, { database: kind, web: true });
        app = await start(project, database, { IVIF_ENCRYPTION_KEY: ENCRYPTION_KEY });
        browser = await launchBrowser();
        page = await logIn(await openTab(browser, app.url));
      });

      showLogOnFailure(() => app);
      afterEach(() => assert.deepEqual(page.faults, []));
      after(async () => {
        await browser?.close();
        await app?.stop();
      });

      it('has each grid and form answer', async () => {
        for (const { name } of model.grids) assert.deepEqual(await app.admin.rows(routeOf(name)), []);
        for (const { name, editable } of model.forms) {
          if (editable) await app.admin.ok(`${routeOf(name)}/blank`);
          await app.admin.refused(404, `${routeOf(name)}/load`, { query: { key: { id: 1 } } });
        }
        if (THOROUGH) await openEveryGrid(page, model);
      });

      it("has Axelor's menu, in its order", async () => {
        await screenshot(page, 'axelor-home');
        const groups = await page.locator('.home-groups .panel-title').allInnerTexts();
        assert.deepEqual(groups.slice(0, 4), [
          'Yard',
          'Address Book',
          'Address Book / Configuration',
          'Sales Management',
        ]);
        const links = await page.locator('.home-link').allInnerTexts();
        assert.deepEqual(links.slice(0, 3), ['All boats', 'Steel boats', 'Kites']);
      });

      it('has a contact created in the browser, who is then among the friends', async () => {
        await app.admin.create('countryForm', { code: 'FR', name: 'France' });
        await app.admin.create('circleForm', { code: 'friends', name: 'Friends' });
        await page.getByLabel('Find a page').fill('all contacts');
        await page.keyboard.press('Enter');
        await newInForm(page);
        await page.getByLabel('First name').fill('First');
        await page.getByLabel('Last name').fill('Last');
        await page.getByLabel('Business sector').selectOption('Logistics & Transport');
        await pick(page, page.getByLabel('Add to Circles'), 'Friends');
        const addresses = page.getByRole('region', { name: 'Addresses' });
        for (const [index, street] of ['1 High Street', '2 Low Street'].entries()) {
          await button(addresses, 'Add row').click();
          await editor(rowAt(addresses, index), 'street').fill(street);
          await pick(page, editor(rowAt(addresses, index), 'country'), 'France');
        }
        await save(page);
        await screenshot(page, 'axelor-contact');
        await visit(page, 'contactFriendsGrid');
        await gridIsLoaded(page);
        assert.deepEqual(await columnValues(page, 'fullName'), ['First Last']);
        assert.deepEqual(await app.admin.rows('contactFamilyGrid'), []);
        await visit(page, 'orderForm');
        await screenshot(page, 'axelor-order');
      });

      it("stores it in Axelor's tables", () => {
        assert.equal(
          database.query(`select concat(full_name, ' ', business_sector) from CONTACT_CONTACT c
            join CONTACT_ADDRESS a on a.contact = c.id where a.street = '1 High Street'`),
          'First Last logistics',
        );
      });

      it("has the platform's User built in, with the field that a module adds", async () => {
        const user = await app.admin.create('userForm', { code: 'someone', name: 'Someone' });
        assert.equal(user.defaultProject, null);
        assert.equal(database.query('select code from AUTH_USER'), 'someone');
      });

      it('shows users their own tasks', async () => {
        for (const code of ['admin', 'other']) {
          const { id } = await app.admin.create('userForm', { code, name: code });
          await app.admin.create('projectTaskForm', {
            name: `Of ${code}`,
            user: id,
            createDate: '2024-01-01T00:00:00Z',
          });
        }
        assert.deepEqual(
          (await app.admin.rows('projectTaskMyGrid')).map(({ name }) => name),
          ['Of admin'],
        );
      });

      itServesTheYard(() => ({ app, page, database }));
    });
}
