import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { build, Client, PASSWORD, showLogOnFailure, start } from '../support/application.js';
import { launchBrowser } from '../support/browser.js';
import { createDatabase } from '../support/databases.js';
import { REPOSITORY } from '../support/environment.js';
import { Project } from '../support/project.js';
import { describeLogins } from './security/logins.js';
import { describeProxy } from './security/proxy.js';
import { describeRules } from './security/rules.js';
import { describeScreens } from './security/screens.js';
import { BOSSES, callersOf } from './security/users.js';

const ROOT_PATH = '/shop';
const REALM = 'src/main/wildfly/security-realm.yml';

for (const server of ['quarkus', 'wildfly'])
  describe(`security, on two instances of ${server} under ${ROOT_PATH}, with one PostgreSQL database`, () =>
    describeSecurity(server));

function describeSecurity(server) {
  const site = {};
  const { as, setAccount, expectAdmitted, cookiesOf, statusWith } = callersOf(site);
  let project, database, app, twin;

  before(async function () {
    database = createDatabase(this, 'postgresql');
    project = Project.create('--server', server);
    cpSync(join(REPOSITORY, 'test/fixtures/security'), project.root, { recursive: true });
    if (server === 'wildfly') {
      cpSync(join(REPOSITORY, 'test/fixtures/security-wildfly'), project.root, { recursive: true });
      const outsider = "select 'outsider', password_hash, 0 from ivif_account where name = 'admin'";
      project.replace(
        REALM,
        'hash from ivif_account',
        `hash from (select name, password_hash, disabled from ivif_account union ${outsider}) a`,
      );
    }
    project.replace('src/main/resources/application.properties', /$/, 'ivif.trusted-origins=https://trusted.example\n');
    if (server === 'wildfly') project.replace('src/main/webapp/WEB-INF/jboss-web.xml', '>/<', `>${ROOT_PATH}<`);
    else project.replace('src/main/resources/application.properties', /$/, `quarkus.http.root-path=${ROOT_PATH}\n`);
    assert.doesNotMatch(project.ok('generate'), /warning/);
    const payroll = 'src/main/java/com/acme/service/Payroll.java';
    project.replace(
      payroll,
      /throw .*total.*/,
      'Total total = new Total(); total.setAmount(salaryService.findAll().get(0).getAmount()); return total;',
    );
    project.replace(
      payroll,
      /throw .*raise.*/,
      'salaryService.findAll().forEach(each -> each.setAmount(each.getAmount() + amount)); entityManager.flush(); if (amount > 10) throw new TooMuch("Too much.");',
    );
    // The rules must hold for what is overridden.
    project.replace(
      'src/main/java/com/acme/service/SalaryService.java',
      /\}\n$/,
      `@Override public long count() { return super.count(); }
       @Override public com.acme.entity.Salary save(com.acme.entity.Salary salary) { return super.save(salary); } }`,
    );
    build(project, { database: 'postgresql', web: true });
    [app, twin] = await Promise.all(
      [{}, { IVIF_BEHIND_PROXY: 'true' }].map(async (env) => {
        const instance = await start(project, database, env);
        return { ...instance, url: instance.url + ROOT_PATH, admin: new Client(instance.url + ROOT_PATH) };
      }),
    );
    Object.assign(site, { project, database, app, twin });
    for (const name of ['plain', 'clerk', 'boss'])
      await setAccount({ name, isNew: true, password: PASSWORD, roles: name === 'plain' ? [] : [name] });
    site.salary = await app.admin.create('salaryForm', { name: 'top', amount: 100 });
    await app.admin.create('noticeForm', { text: 'Open on Monday' });
    site.browser = await launchBrowser();
  });

  showLogOnFailure(() => app);

  after(async () => {
    await site.browser?.close();
    await Promise.all([app?.stop(), twin?.stop()]);
  });

  describe('rules', () => describeRules(site));
  describe('logins', () => describeLogins(site));
  describe('behind a proxy', () => describeProxy(site));

  it('leads from its root path to its page, and sets its headers below that path', async () => {
    const page = await fetch(`${app.url}?a=1`);
    assert.deepEqual([page.status, page.url], [200, `${app.url}/?a=1`]);
    assert.equal(page.headers.get('cache-control'), 'no-cache');
    assert.equal((await app.admin.request('security/currentRoles')).headers.get('cache-control'), 'no-store');
  });

  if (server === 'wildfly')
    describe("WildFly's own", () => {
      it('container enforces the roles, of generated EJBs and of those written by hand', async () => {
        await expectAdmitted(['clerk', 'admin'], 'ejb/audit');
        assert.equal((await as('clerk').request('ejb/audit')).text, 'clerk 1');
        await expectAdmitted(BOSSES, 'ejb/startup');
        assert.equal((await as('boss').request('ejb/startup')).text, 'refused, and as boss 0');
      });

      it('realm lets in whom its edited query finds', async () => {
        const { headers } = await cookiesOf('outsider');
        const { name, hasAccount } = await as('nobody', twin).ok('security/currentUser', { headers });
        assert.deepEqual([name, hasAccount, (await cookiesOf('outsider', 'wrong')).status], ['outsider', false, 401]);
        assert.equal(await statusWith({ headers: { Cookie: headers.Cookie.replace(/\.\d/, '.9') } }, twin), 401);
      });
    });

  it('does not start on a table that lacks a column', async () => {
    database.query('alter table notice rename column text to other');
    try {
      await assert.rejects(start(project, database), /missing column \[text\]/);
    } finally {
      database.query('alter table notice rename column other to text');
    }
  });

  describe('in Chromium', () => describeScreens(site));
}
