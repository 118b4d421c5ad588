import assert from 'node:assert/strict';
import { join } from 'node:path';
import { build, routeOf, showLogOnFailure, start } from '../support/application.js';
import { launchBrowser, logIn, openEveryGrid, openTab } from '../support/browser.js';
import { createDatabase, DATABASE_KINDS } from '../support/databases.js';
import { CORPUS, needCorpus, THOROUGH } from '../support/environment.js';
import { Project } from '../support/project.js';
import { describeAxelorDemo, ENCRYPTION_KEY } from './corpus/axelor-demo.js';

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
    app = await start(project, database, { IVIF_ENCRYPTION_KEY: ENCRYPTION_KEY });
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

  it('builds the ISML sandbox', () => {
    build(generate('isml/ISMLSandbox'), { web: true });
  });

  it("runs Axelor's test models", async function () {
    await run(this, generate('axelor/core', 'axelor/features'), 'h2');
    assert.doesNotMatch(
      JSON.stringify(await app.admin.create('userForm', { code: 'someone', name: 'Someone', password: 'hunter2' })),
      /hunter2/,
    );
    await app.admin.create('strategyJoinedChildForm', { myString: 'joined', myStringChild: 'child' });
    assert.deepEqual(
      (await app.admin.rows('strategyJoinedGrid')).map(({ myString }) => myString),
      ['joined'],
    );
  });
});

describeAxelorDemo();
