import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { build, showLogOnFailure, start } from '../support/application.js';
import { launchBrowser, logIn, openTab } from '../support/browser.js';
import { createDatabase } from '../support/databases.js';
import { CORPUS, REPOSITORY } from '../support/environment.js';
import { Project } from '../support/project.js';
import { describeActions } from './pages/actions.js';
import { describeCorpus } from './pages/corpus.js';
import { describePageSaves } from './pages/saving.js';
import { describeScaffolds } from './pages/scaffolds.js';
import { describeStorage } from './pages/storage.js';
import { describeTrust } from './pages/trust.js';
import { describeWidgets } from './pages/widgets.js';

/** One application holds the project's own ISML and, where there is a corpus, its projects too. */
describe('controllers and pages', () => {
  const app = {};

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
    Object.assign(app, await start(project, createDatabase(this, 'h2')));
    app.browser = await launchBrowser();
    app.page = await logIn(await openTab(app.browser, app.url));
  });

  showLogOnFailure(() => app);
  afterEach(() => assert.deepEqual(app.page.faults.splice(0), []));

  after(async () => {
    await app.browser?.close();
    await app.stop?.();
  });

  describeActions(app);
  describePageSaves(app);
  describeWidgets(app);
  describeTrust(app);
  describeScaffolds(app);
  describeStorage(app);
  describeCorpus(app);
});
