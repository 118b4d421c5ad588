// Builds examples/field-service once for each server, and runs two instances of it on one database.
//
// Each file in `field-service` is a part. Its default export is given `app` and declares tests. The folder of the same name
// in `test/fixtures/field-service` is copied over the example first, and an exported `prepare(project)` may then edit the
// generated project. Parts share the database, so each makes its own rows. IVIF_PARTS=history,tokens runs only those.
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, PASSWORD, showLogOnFailure, start } from '../support/application.js';
import { launchBrowser, logIn, openTab } from '../support/browser.js';
import { createDatabase, DATABASE_KINDS } from '../support/databases.js';
import { REPOSITORY } from '../support/environment.js';
import { Project } from '../support/project.js';

const USUAL_DATABASES = { quarkus: ['postgresql'], wildfly: ['mariadb'] };
const ACCOUNTS = { dispatcher: ['dispatcher'], office: ['office'], tech1: ['technician'], tech2: ['technician'] };

const names =
  process.env.IVIF_PARTS?.split(',') ??
  readdirSync(join(REPOSITORY, 'test/apps/field-service')).map((file) => basename(file, '.js'));
const parts = await Promise.all(names.map((name) => import(`./field-service/${name}.js`)));

const databasesOf = (server) =>
  process.env.IVIF_DATABASES?.split(',') ?? (process.env.IVIF_THOROUGH ? DATABASE_KINDS : USUAL_DATABASES[server]);

function createProject(server) {
  const project = Project.create('--server', server, '--package', 'com.example.fieldservice');
  const fixtures = names.map((name) => `test/fixtures/field-service/${name}`);
  for (const folder of ['examples/field-service', ...fixtures].map((path) => join(REPOSITORY, path)))
    if (existsSync(folder)) cpSync(folder, project.root, { recursive: true });
  project.ok('generate');
  for (const { prepare } of parts) prepare?.(project);
  return project;
}

for (const server of Object.keys(USUAL_DATABASES))
  for (const kind of databasesOf(server))
    describe(`the field service example, on ${server} with ${kind}`, () => {
      const env = Object.assign({}, ...parts.map((part) => part.env));
      let browser, twin;

      /** Also has `project`, `database`, and what `start` returns. */
      const app = {
        server,
        kind,
        /** The screens are the same on both servers, so they are built once. */
        hasScreens: server === 'quarkus' && parts.some((part) => part.usesBrowser),
        as: (user) => app.admin.as(user),
        startOn: (database) => start(app.project, database, env),
        /** A second instance, started at first use. H2's file takes only one. */
        twin: () => (kind === 'h2' ? app : (twin ??= app.startOn(app.database))),
        async loginPage(options) {
          browser ??= await launchBrowser();
          return openTab(browser, app.url, options);
        },
        tab: async (user, options) => logIn(await app.loginPage(options), user),
      };

      before(async function () {
        app.database = createDatabase(this, kind);
        app.project = createProject(server);
        build(app.project, { database: kind, web: app.hasScreens });
        Object.assign(app, await app.startOn(app.database));
        for (const [name, roles] of Object.entries(ACCOUNTS))
          await app.admin.ok('security/accounts/save', { body: { name, roles, isNew: true, password: PASSWORD } });
      });

      showLogOnFailure(() => app);
      after(() => Promise.all([browser?.close(), app.stop?.(), twin?.then(({ stop }) => stop())]));

      for (const part of parts) part.default(app);
    });
