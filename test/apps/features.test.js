import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { AWKWARD_SECRET, build, showLogOnFailure, start } from '../support/application.js';
import { asIfHosted, createDatabase, DATABASE_KINDS } from '../support/databases.js';
import { REPOSITORY } from '../support/environment.js';
import { Project } from '../support/project.js';
import { describeBatches } from './features/batches.js';
import { describeBrowser } from './features/browser.js';
import { describeDatabases } from './features/databases.js';
import { describeDomain } from './features/domain.js';
import { describeManyRows } from './features/many-rows.js';
import { describeOperation } from './features/operation.js';
import { describeProtocol } from './features/protocol.js';
import { describeQueries } from './features/queries.js';
import { describeSaving } from './features/saving.js';
import { describeTyping } from './features/typing.js';
import { describeRegions, describeValues } from './features/values.js';

const TARGETS = [
  { server: 'quarkus', ui: 'vue' },
  { server: 'wildfly', ui: 'angularjs' },
];

for (const { server, ui } of TARGETS) {
  describe(`an application with every feature, on ${server} with ${ui}`, () => {
    let project;

    before(() => {
      project = Project.create('--server', server, '--ui', ui, '--database', 'postgresql');
      cpSync(join(REPOSITORY, 'test/fixtures/features'), project.root, { recursive: true });
      project.ok('generate');
      project.replace(
        'src/main/java/com/acme/entity/BookOperations.java',
        /throw .*describe.*/,
        'return prefix + self.getTitle();',
      );
      // One WAR runs on every database.
      if (server === 'wildfly') build(project, { web: true });
    });

    for (const kind of DATABASE_KINDS) {
      describe(`on ${kind}`, () => {
        const app = { server, ui, kind };

        before(async function () {
          const empty = createDatabase(this, kind);
          const isHosted = kind === 'mariadb';
          app.database = isHosted ? asIfHosted(empty, AWKWARD_SECRET) : empty;
          if (server === 'quarkus') build(project, { database: kind, web: kind === 'h2' });
          const env = isHosted ? { IVIF_ADMIN_PASSWORD: AWKWARD_SECRET } : {};
          app.start = async (more) => Object.assign(app, await start(project, app.database, { ...env, ...more }));
          await app.start();
        });

        showLogOnFailure(() => app);
        after(() => app.stop?.());

        describeProtocol(app);
        describeSaving(app);
        describeQueries(app);
        describeDomain(app);
        describeDatabases(app, kind);
        if (kind === 'h2') describeBrowser(app);
        if (kind === 'h2') describeTyping(app);
        describeValues(app);
        describeBatches(app);
        describeManyRows(app);
        describeOperation(app, kind);
        // Both servers store values through the same code, and WildFly is slow to start.
        if (server === 'quarkus') describeRegions(app);
      });
    }
  });
}
