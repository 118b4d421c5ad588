import assert from 'node:assert/strict';
import { BOSSES, callersOf, LOGGED_IN, USERS } from './users.js';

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
const ROUTES = { save: [], blank: undefined, 'choices/x': undefined, 'download/x': undefined };

export function describeRules(site) {
  const { as, expectAdmitted } = callersOf(site);
  let project, salary;

  before(() => ({ project, salary } = site));

  const probe = async (user, call) => (await as(user).request(`probe/${call}`)).text;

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
    for (const route of ['save', 'delete']) await expectAdmitted(['admin'], `security/accounts/${route}`, { body: {} });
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
}
