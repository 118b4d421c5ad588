import assert from 'node:assert/strict';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { build, Client, PASSWORD, showLogOnFailure, start } from '../support/application.js';
import { button, eventually, launchBrowser, openTab, screenshot } from '../support/browser.js';
import { createDatabase } from '../support/databases.js';
import { REPOSITORY } from '../support/environment.js';
import { Project } from '../support/project.js';

const USERS = ['nobody', 'plain', 'clerk', 'boss', 'admin'];
const LOGGED_IN = USERS.slice(1);
const BOSSES = ['boss', 'admin'];

/** Who gets past the rules of each view; see the fixture's security.xml. */
const VIEWS = {
  noticeGrid: USERS,
  noticeForm: ['clerk', 'admin'],
  closedGrid: [],
  employeeGrid: LOGGED_IN,
  payGrid: BOSSES,
  salaryGrid: BOSSES,
  salaryForm: BOSSES,
};
const ROOT_PATH = '/shop';
const REALM = 'src/main/wildfly/security-realm.yml';
const ROUTES = { save: [], blank: undefined, 'choices/x': undefined, 'download/x': undefined };

for (const server of ['quarkus', 'wildfly'])
  describe(`security, on two instances of ${server} under ${ROOT_PATH}, with one PostgreSQL database`, () =>
    describeSecurity(server));

function describeSecurity(server) {
  let project, database, app, twin, browser, salary;

  const as = (user, { url } = app) => new Client(url, user === 'nobody' ? null : user);
  const setAccount = (account) => app.admin.ok('security/accounts/save', { body: account });
  const probe = async (user, call) => (await as(user).request(`probe/${call}`)).text;

  async function expectAdmitted(admitted, path, options) {
    for (const user of USERS) {
      const { status, json } = await as(user).request(path, options);
      const refusal = status === 401 || (status === 403 && !/not editable/.test(json.detail)) ? status : undefined;
      assert.ok(status < 500, `${path} as ${user}`);
      assert.equal(
        refusal,
        admitted.includes(user) ? undefined : user === 'nobody' ? 401 : 403,
        `${path} as ${user}: ${status}`,
      );
    }
  }

  async function cookiesOf(username, password = PASSWORD) {
    const response = await fetch(`${app.url}/api/security/login`, {
      method: 'POST',
      body: new URLSearchParams({ username, password }),
    });
    const cookies = response.headers.getSetCookie();
    return {
      status: response.status,
      cookies,
      headers: { Cookie: cookies.map((cookie) => cookie.split(';')[0]).join('; ') },
    };
  }

  const statusWith = async ({ headers }, instance, path = 'security/currentRoles') =>
    (await as('nobody', instance).request(path, { headers })).status;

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
    for (const name of ['plain', 'clerk', 'boss'])
      await setAccount({ name, isNew: true, password: PASSWORD, roles: name === 'plain' ? [] : [name] });
    salary = await app.admin.create('salaryForm', { name: 'top', amount: 100 });
    await app.admin.create('noticeForm', { text: 'Open on Monday' });
    browser = await launchBrowser();
  });

  showLogOnFailure(() => app);

  after(async () => {
    await browser?.close();
    await Promise.all([app?.stop(), twin?.stop()]);
  });

  describe('rules', () => {
    it('hold on every route of every view, for each role and for nobody', async () => {
      const { grids, forms } = JSON.parse(project.run('model', '--json').stdout);
      assert.deepEqual(
        [...grids, ...forms].map(({ name }) => name.toLowerCase()).sort(),
        Object.keys(VIEWS)
          .map((name) => name.toLowerCase())
          .sort(),
      );
      for (const [view, admitted] of Object.entries(VIEWS)) {
        const own = view.endsWith('Grid') ? { search: {}, export: undefined } : { load: undefined };
        for (const [route, body] of Object.entries({ ...ROUTES, ...own }))
          await expectAdmitted(admitted, `${view}/${route}`, { body });
      }
      await expectAdmitted(BOSSES, 'employeeGrid/search', { body: { filter: { openStaff: {} } } });
    });

    it('hold on every other route', async () => {
      for (const path of ['security/currentUser', 'security/currentRoles', '_pages/map', '/q/openapi'])
        await expectAdmitted(LOGGED_IN, path);
      for (const path of ['security/password', '_pages/open', '_pages/act', '_pages/show'])
        await expectAdmitted(LOGGED_IN, path, { body: {} });
      await expectAdmitted(['admin'], 'security/accounts');
      for (const route of ['save', 'delete'])
        await expectAdmitted(['admin'], `security/accounts/${route}`, { body: {} });
      await expectAdmitted(USERS, '/q/health');
    });

    it('guard an entity in pickers, references and Persistence', async () => {
      await expectAdmitted(BOSSES, 'employeeGrid/choices/salary');
      await expectAdmitted(BOSSES, 'employeeGrid/save', { body: [{ name: 'new', salary: salary.id }] });
      await expectAdmitted(BOSSES, '_pages/open', { body: { entry: 'desk.Desk.payslips' } });
      const [employee] = await as('plain').rows('employeeGrid');
      assert.equal((await as('plain').create('employeeGrid', { ...employee, name: 'renamed' })).name, 'renamed');
    });

    it("of an operation override its class's", async () => {
      await expectAdmitted(BOSSES, 'probe/count');
      await expectAdmitted(BOSSES, 'probe/save');
      await expectAdmitted(['clerk', 'admin'], 'probe/finder');
      await expectAdmitted(BOSSES, 'probe/0');
      await expectAdmitted([], 'probe/wipe');
      await expectAdmitted(USERS, '_pages/open', { body: { entry: 'desk.Desk.welcome' } });
      await expectAdmitted(['clerk', ...BOSSES], '_pages/open', { body: { entry: 'desk.Desk.tray' } });
      const { token } = await as('clerk').ok('_pages/open', { body: { entry: 'desk.Desk.tray' } });
      await as('clerk').refused(403, '_pages/act', { body: { token, offer: 0 } });
    });

    it('let a service run as a role, and only while it runs', async () => {
      assert.equal(await probe('clerk', 'total'), '100');
      await as('clerk').refused(403, 'probe/totalThenCount');
    });

    it('hold when a controller or a service calls itself', async () => {
      for (const entry of ['desk.Desk.shortcut', 'desk.Desk.peek'])
        await expectAdmitted(BOSSES, '_pages/open', { body: { entry } });
    });

    it('come with checks of arguments, and a transaction', async () => {
      assert.equal(await probe('boss', 'null'), 'amount is required');
      assert.equal((await as('boss').refused(400, 'probe/11')).detail, 'Too much.');
      assert.deepEqual([await probe('boss', '5'), await probe('admin', 'total')], ['done', '105']);
    });

    it('are printed', () => {
      const printed = project.ok('model', '--format', 'access');
      for (const line of [
        /PayGrid +boss/,
        /ClosedGrid +no one/,
        /Payroll.total +clerk, running as boss/,
        /Desk.welcome +anyone\n/,
      ])
        assert.match(printed, line);
    });
  });

  describe('logins', () => {
    it('are served by both instances in turn, until a logout on either', async () => {
      const login = await cookiesOf('boss');
      for (const cookie of login.cookies) assert.match(cookie, /(?=.*HttpOnly).*SameSite=Strict/i);
      const { headers } = login;
      const { token } = await as('nobody').ok('_pages/open', { body: { entry: 'desk.Desk.tray' }, headers });
      assert.match(
        JSON.stringify(await as('nobody', twin).ok('_pages/act', { body: { token, offer: 0 }, headers })),
        /approved/,
      );
      await as('nobody', twin).request('security/logout', { body: {}, headers });
      assert.equal(await statusWith(login, app), 401);
    });

    it('lose a withdrawn role, and end with a disabled account or a new password', async () => {
      await setAccount({ name: 'temp', isNew: true, password: PASSWORD, roles: ['boss'] });
      const [first, second] = [await cookiesOf('temp'), await cookiesOf('temp')];
      assert.equal(await statusWith(first, twin, 'payGrid/export'), 200);
      await setAccount({ name: 'temp', roles: [] });
      assert.equal(await statusWith(first, twin, 'payGrid/export'), 403);
      await as('nobody').request('security/password', {
        body: { current: PASSWORD, password: 'another password' },
        headers: first.headers,
      });
      assert.deepEqual([await statusWith(first, twin), await statusWith(second, twin)], [200, 401]);
      await setAccount({ name: 'temp', disabled: true });
      assert.deepEqual(
        [await statusWith(first, twin), (await cookiesOf('temp', 'another password')).status],
        [401, 401],
      );
      assert.match(database.query("select password_hash from ivif_account where name = 'temp'"), /^\$2a\$10\$/);
    });

    it('are throttled over both instances, whether or not the name exists', async () => {
      await setAccount({ name: 'guessed', isNew: true, password: PASSWORD });
      for (const name of ['guessed', 'unknown']) {
        for (const instance of [app, twin, app, twin, app])
          await instance.admin.as(name, 'wrong').refused(401, 'security/currentRoles');
        await twin.admin.as(name, PASSWORD).refused(429, 'security/currentRoles');
      }
      assert.equal((await cookiesOf('guessed')).status, 429);
      database.query('update ivif_login_failure set failed_at = failed_at - 60000');
      assert.equal((await cookiesOf('guessed')).status, 200);
    });

    it('are refused with 401, however long or incomplete', async () => {
      const long = 'x'.repeat(2100);
      assert.deepEqual([(await cookiesOf(long)).status, (await cookiesOf('plain', long)).status], [401, 401]);
      for (const body of ['username=plain', long, `${'a=b&'.repeat(1100)}username=nobody&password=x`]) {
        const headers = { 'Content-Type': 'application/x-www-form-urlencoded' };
        assert.equal((await as('nobody').request('security/login', { body, headers })).status, 401, body);
      }
    });

    it('take a password of 72 bytes, and say why not a longer one', async () => {
      const account = (letters) => ({ name: 'ivan', isNew: true, password: 'ж'.repeat(letters) });
      const { detail } = await app.admin.refused(400, 'security/accounts/save', { body: account(42) });
      assert.match(detail, /at most 72 bytes, and this one has 84/);
      await setAccount(account(36));
      assert.equal((await cookiesOf('ivan', 'ж'.repeat(36))).status, 200);
    });

    it('cannot be used from another origin', async () => {
      const save = (headers) => app.admin.request('noticeForm/save', { body: [], headers });
      const headers = [
        { Origin: 'https://example.com' },
        { Origin: 'null' },
        { 'Sec-Fetch-Site': 'same-site' },
        { Origin: new URL(app.url).origin },
        { Origin: 'https://trusted.example' },
      ];
      assert.deepEqual(
        (await Promise.all(headers.map(save))).map(({ status }) => status),
        [403, 403, 403, 200, 200],
      );
      assert.match((await fetch(app.url)).headers.get('content-security-policy'), /^default-src 'self'/);
    });

    it('keep their manager from locking themselves out', async () => {
      for (const change of [{ disabled: true }, { managesAccounts: false }, { password: 'short' }, { roles: ['*'] }])
        await app.admin.refused(400, 'security/accounts/save', { body: { name: 'admin', ...change } });
      await app.admin.refused(400, 'security/accounts/delete', { body: { name: 'admin' } });
    });

    it('need a session key', async () => {
      await assert.rejects(start(project, database, { IVIF_SESSION_KEY: undefined }), /Set IVIF_SESSION_KEY/);
    });
  });

  describe('behind a proxy', () => {
    /** Linux answers on every address of 127/8. */
    async function statusFrom(localAddress, { url }, [name, password], headers = {}) {
      const options = { localAddress, agent: false, auth: `${name}:${password}`, headers };
      const [response] = await once(get(`${url}/api/security/currentRoles`, options), 'response');
      return response.resume().statusCode;
    }

    async function guessSixTimes(guess) {
      const statuses = [];
      for (let count = 0; count < 6; count++) statuses.push(await guess(`198.51.100.${count}`));
      assert.deepEqual(statuses, [401, 401, 401, 401, 401, 429]);
    }

    it('or not, wrong passwords lock out only their own address, whatever they claim to come from', async () => {
      await setAccount({ name: 'owner', isNew: true, password: PASSWORD });
      const [right, wrong] = [PASSWORD, 'wrong'].map((password) => ['owner', password]);
      await guessSixTimes((claimed) => statusFrom('127.0.0.2', app, wrong, { 'X-Forwarded-For': claimed }));
      assert.deepEqual(
        [await statusFrom('127.0.0.2', app, right), await statusFrom('127.0.0.3', app, right)],
        [429, 200],
      );

      const through = (login, hops) => statusFrom('127.0.0.1', twin, login, { 'X-Forwarded-For': hops });
      await guessSixTimes((claimed) => through(wrong, `${claimed}, 192.0.2.1`));
      assert.deepEqual([await through(right, '192.0.2.1'), await through(right, '192.0.2.1, 192.0.2.2')], [429, 200]);
    });

    it('takes the origin that the browser saw, and marks cookies as Secure', async () => {
      const headers = {
        Origin: 'https://shop.example',
        'X-Forwarded-Host': 'shop.example',
        'X-Forwarded-Proto': 'https',
      };
      const body = new URLSearchParams({ username: 'boss', password: PASSWORD });
      const response = await fetch(`${twin.url}/api/security/login`, { method: 'POST', body, headers });
      assert.deepEqual(
        response.headers.getSetCookie().map((cookie) => /; Secure/i.test(cookie)),
        [true, true],
      );
    });
  });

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

  describe('in Chromium', () => {
    let page;
    const menu = () => page.getByRole('navigation', { name: 'Menu' }).getByRole('link').allInnerTexts();

    async function logIn(name, password) {
      await page.getByLabel('User name').fill(name);
      await page.getByLabel('Password').fill(password);
      await button(page.locator('.login'), 'Log in').click();
      await page.locator('.account').getByText(name).waitFor();
    }

    it('shows a visitor the public pages', async () => {
      page = await openTab(browser, `${app.url}/#/noticeGrid`);
      await page.getByText('Open on Monday').waitFor();
      assert.deepEqual(await menu(), ['Notices', 'Welcome']);
    });

    it('manages accounts', async () => {
      await button(page, 'Log in').click();
      await logIn('admin', PASSWORD);
      await page.getByRole('link', { name: 'Accounts' }).click();
      await button(page, 'New account').click();
      await page.getByLabel('User name').fill('newcomer');
      await page.getByLabel('Password').fill('first password');
      await page.getByLabel('clerk').check();
      await screenshot(page, 'security-account');
      await button(page, 'Save').click();
      await page.getByRole('row', { name: 'newcomer clerk Active' }).waitFor();
      await screenshot(page, 'security-accounts');
    });

    it('hides what a user may not do, and changes their password', async () => {
      await button(page, 'Log out').click();
      await logIn('newcomer', 'first password');
      assert.deepEqual(await menu(), ['Notices', 'Employees', 'Welcome', 'Tray', 'Payslips', 'Shortcut', 'Peek']);
      assert.equal(await page.getByRole('link', { name: 'Accounts' }).count(), 0);
      await page.getByRole('navigation', { name: 'Menu' }).getByRole('link', { name: 'Tray' }).click();
      await eventually(() => page.locator('.widgets').getByRole('button').allInnerTexts(), ['Leave']);
      await page.getByRole('link', { name: 'Change password' }).click();
      await page.getByLabel('Current password').fill('first password');
      for (const field of await page.getByLabel('New password').all()) await field.fill('second password');
      await button(page, 'Change password').click();
      await page.getByText('Your password is changed').waitFor();
      assert.deepEqual(await app.admin.as('newcomer', 'second password').ok('security/currentRoles'), ['clerk']);
      assert.deepEqual(page.faults, []);
    });
  });
}
