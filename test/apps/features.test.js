import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { build, start } from '../support/application.js';
import { createDatabase, DATABASE_KINDS } from '../support/databases.js';
import { REPOSITORY } from '../support/environment.js';
import { Project } from '../support/project.js';
import { describeBrowser } from './features/browser.js';
import { describeDomain } from './features/domain.js';
import { describeProtocol } from './features/protocol.js';
import { describeQueries } from './features/queries.js';
import { describeSaving } from './features/saving.js';

describe('an application with every feature', () => {
  let project;

  before(() => {
    project = Project.create();
    cpSync(join(REPOSITORY, 'test/fixtures/features'), project.root, { recursive: true });
    project.ok('generate');
    project.replace(
      'src/main/java/com/acme/entity/BookOperations.java',
      /throw .*describe.*/,
      'return prefix + self.getTitle();',
    );
  });

  for (const kind of DATABASE_KINDS) {
    describe(`on ${kind}`, () => {
      const app = {};

      before(async function () {
        const database = createDatabase(this, kind);
        build(project, { database: kind, web: kind === 'h2' });
        Object.assign(app, await start(project, database));
      });

      afterEach(function () {
        const log = app.takeLog();
        if (this.currentTest.state === 'failed') console.log(log.replace(/^\s+at .*\n/gm, ''));
      });

      after(() => app.stop?.());

      describeProtocol(app);
      describeSaving(app);
      describeQueries(app);
      describeDomain(app);
      if (kind === 'h2') describeBrowser(app);
    });
  }
});
