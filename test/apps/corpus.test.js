import assert from 'node:assert/strict';
import { join } from 'node:path';
import { build, routeOf, showLogOnFailure, start } from '../support/application.js';
import {
  button,
  columnValues,
  editor,
  launchBrowser,
  logIn,
  openEveryGrid,
  openTab,
  pick,
  rowAt,
  save,
  screenshot,
  visit,
} from '../support/browser.js';
import { createDatabase, DATABASE_KINDS } from '../support/databases.js';
import { CORPUS, needCorpus, THOROUGH } from '../support/environment.js';
import { Project } from '../support/project.js';

describe('the corpus', () => {
  let browser, app, page;

  before(async function () {
    needCorpus(this);
    browser = await launchBrowser();
  });

  showLogOnFailure(() => app);
  afterEach(async () => {
    await page?.context().close();
    await app?.stop();
    assert.deepEqual(page?.faults ?? [], []);
    page = app = undefined;
  });

  after(() => browser?.close());

  const generate = (...folders) => Project.create(...folders.flatMap((folder) => ['--model', join(CORPUS, folder)]));

  /** Builds and starts a project, and has each of its grids and forms answer. */
  async function run(context, project, kind, web = false) {
    const database = createDatabase(context, kind);
    build(project, { database: kind, web });
    app = await start(project, database);
    const model = JSON.parse(project.run('model', '--json').stdout);
    for (const { name } of model.grids) assert.deepEqual((await app.admin.search(routeOf(name))).results, []);
    for (const { name } of model.forms) await app.admin.ok(`${routeOf(name)}/blank`);
    if (web) page = await logIn(await openTab(browser, app.url));
    return { model, database };
  }

  it("runs IVIF's sample model unchanged", async function () {
    const { model } = await run(this, generate('ivif/model'), 'h2', true);
    assert.equal(model.grids.length, 14);
    await app.admin.create('editableProfileGrid', { id: 1, name: 'admin' });
    assert.deepEqual(await app.admin.rows('profileGrid', { openProfileGridFromUser: { profileId: 1 } }), [
      { id: 1, name: 'admin' },
    ]);
    assert.deepEqual(await app.admin.rows('computerGrid', { openComputerGridFromUser: { userId: 1 } }), []);
    await openEveryGrid(page, model);
  });

  describe('with awkward names', () => {
    let project;
    before(() => (project = generate('awkward')));

    for (const kind of THOROUGH ? DATABASE_KINDS : ['h2']) {
      it(`runs on ${kind}`, async function () {
        const { model } = await run(this, project, kind, kind === 'h2');
        const group = { id: '9007199254740993', key: '<b>', value: '\\', default: true };
        assert.deepEqual(await app.admin.create('groupGrid', group), group);
        const order = await app.admin.create('orderGrid', { day: '2024-01-01', case: 'a\\b', URL: 'u', eMail: 'e' });
        assert.deepEqual(
          [order.day, order.case, order.URL, order.eMail, order.group_key],
          ['2024-01-01', 'a\\b', 'u', 'e', null],
        );
        await app.admin.create('entityGrid', { code: 'c' });
        assert.deepEqual(await app.admin.create('recordGrid', { entity_code: 'c', line: 1, class: 'x' }), {
          entity_code: 'c',
          line: 1,
          class: 'x',
        });
        if (page) await openEveryGrid(page, model);
      });
    }
  });

  describe("Axelor's demo", () => {
    let project;
    before(() => (project = generate('axelor/core', 'axelor/demo')));

    it('has a contact with its addresses created in the browser', async function () {
      await run(this, project, 'h2', true);
      await app.admin.create('countryGrid', { code: 'FR', name: 'France' });
      await screenshot(page, 'axelor-home');
      await page.getByLabel('Find a page').fill('contacts');
      await page.keyboard.press('Enter');
      await page.getByRole('link', { name: 'New in form' }).click();
      await page.getByLabel('First name').fill('First');
      await page.getByLabel('Last name').fill('Last');
      const addresses = page.getByRole('region', { name: 'Addresses' });
      for (const [index, street] of ['1 High Street', '2 Low Street'].entries()) {
        await button(addresses, 'Add row').click();
        await editor(rowAt(addresses, index), 'street').fill(street);
        await pick(page, editor(rowAt(addresses, index), 'country'), 'France');
      }
      await save(page);
      await screenshot(page, 'axelor-contact');
      await visit(page, 'addressGrid');
      assert.deepEqual(
        [await columnValues(page, 'street'), await columnValues(page, 'contact')],
        [
          ['1 High Street', '2 Low Street'],
          ['First Last', 'First Last'],
        ],
      );
      await screenshot(page, 'axelor-addresses');
    });

    for (const kind of THOROUGH ? ['postgresql', 'mariadb'] : ['postgresql']) {
      it(`runs on ${kind}, in Axelor's tables`, async function () {
        const { model, database } = await run(this, project, kind);
        for (const { name } of model.forms)
          await app.admin.refused(404, `${routeOf(name)}/load`, { query: { key: { id: 1 } } });
        const contact = await app.admin.create('contactForm', {
          firstName: 'A',
          lastName: 'B',
          emails: [{ email: 'a@example.com' }],
          addresses: [{ street: 's' }],
        });
        assert.deepEqual([contact.fullName, contact.email], ['A B', 'a@example.com']);
        assert.equal(
          database.query('select full_name from CONTACT_CONTACT c join CONTACT_ADDRESS a on a.contact = c.id'),
          'A B',
        );
        assert.doesNotMatch(
          JSON.stringify(await app.admin.create('userForm', { code: 'someone', name: 'Someone', password: 'hunter2' })),
          /hunter2/,
        );
      });
    }
  });

  it('builds the ISML sandbox', () => {
    build(generate('isml/ISMLSandbox'), { web: true });
  });

  it("runs Axelor's test models", async function () {
    await run(this, generate('axelor/core', 'axelor/features'), 'h2');
    await app.admin.create('strategyJoinedChildForm', { myString: 'joined', myStringChild: 'child' });
    assert.deepEqual(
      (await app.admin.rows('strategyJoinedGrid')).map(({ myString }) => myString),
      ['joined'],
    );
  });
});
