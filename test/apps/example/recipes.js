import assert from 'node:assert/strict';
import { Client, PASSWORD } from '../../support/application.js';
import {
  button,
  editor,
  eventually,
  gridIsLoaded,
  logIn,
  openTab,
  rowAt,
  save,
  screenshot,
  visit,
} from '../../support/browser.js';
import { codeBlocks } from '../../support/manual.js';

const NIGHTLY_JOB = 'src/main/java/com/example/roastery/NightlyJob.java';
const EVERY_SECOND = {
  quarkus: ['"0 0 2 * * ?"', '"* * * * * ?"'],
  wildfly: ['hour = "2"', 'hour = "*", minute = "*", second = "*"'],
};
/** The manual mentions such a route, and shows none. */
const OWN_ROUTE =
  "router.addRoute({ path: '/hello/:name', component: { render() { return `Good day, ${this.$route.params.name}`; } } });";

/** Each block of code in the recipes names its file in its first line, and the target that it is for, if only one. */
function recipeFiles(targets) {
  return ['server-code', 'browser-code']
    .flatMap(codeBlocks)
    .filter(({ language }) => language !== 'sh')
    .map(({ code }) => {
      const [, path, target] =
        /^(?:\/\/|<!--) ([\w/.]+)(?:, on (\w+))?(?: -->)?\n/.exec(code) ?? assert.fail(`No file is named in ${code}`);
      return { path, code, isWanted: !target || targets.includes(target.toLowerCase()) };
    })
    .filter(({ isWanted }) => isWanted);
}

/** Does what the manual tells its reader to do, except that the nightly job runs every second. */
export function followRecipes(project, server, ui) {
  const files = recipeFiles([server, ui]);
  const isModel = ({ path }) => path.startsWith('src/main/ivif/');
  for (const { path, code } of files.filter(isModel)) project.write(path, code);
  project.ok('generate');
  assert.match(project.read('src/main/webapp/services/sales.ts'), /show: notWritten/);

  for (const { path, code } of files.filter((file) => !isModel(file))) {
    if (path === 'pom.xml') project.replace(path, /^ {4}<dependencies>\n/m, `$&${code}`);
    else if (project.has(path) && project.read(path).includes('@Stateless'))
      project.write(
        path,
        code
          .replace('enterprise.context.ApplicationScoped', 'ejb.Stateless')
          .replace('@ApplicationScoped', '@Stateless'),
      );
    else project.write(path, code);
  }
  project.replace(NIGHTLY_JOB, ...EVERY_SECOND[server]);
  if (ui === 'vue')
    project.replace(
      'src/main/webapp/main.ts',
      /const \{ app \}([^]*)app.mount/,
      `const { app, router }$1${OWN_ROUTE}\napp.mount`,
    );
}

/** The classes of tests that the recipes add. */
export function recipeTests(server) {
  return recipeFiles([server]).flatMap(({ path }) => /^src\/test\/.*\/(\w+)\.java$/.exec(path)?.[1] ?? []);
}

const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);

/** `running` gives the `url`, the `password` of admin and the `browser`, once the application has started. */
export function describeRecipes(ui, running) {
  describe("the manual's recipes", () => {
    let admin, page;

    const tabOf = async (user, password, address = '') =>
      logIn(await openTab(running().browser, running().url + address), user, password);

    before(async () => {
      admin = new Client(running().url, 'admin', running().password);
      for (const [name, role] of [
        ['sam', 'sales'],
        ['rita', 'roaster'],
      ])
        await admin.ok('security/accounts/save', { body: { name, isNew: true, password: PASSWORD, roles: [role] } });
      page = await tabOf('admin', running().password);
    });

    afterEach(() => assert.deepEqual(page.faults, []));

    it('refuse a save and a delete by a rule, in the grid and in the form', async () => {
      const shipped = await admin.load('orderForm', { id: 1001 });
      for (const view of ['orderGrid', 'orderForm']) {
        const refusal = async (change) =>
          JSON.stringify(
            await admin.refused(400, `${view}/save`, { body: [{ id: 1001, version: shipped.version, ...change }] }),
          );
        assert.match(await refusal({ shippedOn: '2020-01-01' }), /cannot be shipped before it is placed/);
        assert.match(await refusal({ $delete: true }), /A shipped order cannot be deleted/);
      }
      assert.deepEqual(await admin.load('orderForm', { id: 1001 }), shipped);
    });

    it('know the current user and their roles', async () => {
      const sam = admin.as('sam', PASSWORD);
      const withCredit = { name: 'Lantern Café', creditLimit: 500 };
      assert.match(
        JSON.stringify(await sam.refused(400, 'customerForm/save', { body: [withCredit] })),
        /Only a manager/,
      );
      assert.equal((await admin.create('customerForm', withCredit)).notes, 'Signed up by admin');
      assert.equal((await sam.create('customerForm', { name: 'Mooring Café' })).notes, 'Signed up by sam');
    });

    it('show a message, and save all the same', async () => {
      await visit(page, 'productGrid?f.name=cajamarca');
      await editor(rowAt(page, 0), 'stock').fill('7');
      await save(page);
      await page.getByText('Cajamarca is running low.').waitFor();
      assert.equal((await admin.rows('productGrid', { name: 'Cajamarca' }))[0].stock, 7);
    });

    it('answer at a REST endpoint, to its roles only', async () => {
      const { id: product, name } = await admin.create('productGrid', {
        code: 'XX-01',
        name: 'Harbour Blend',
        price: 20,
      });
      const order = (status, quantity) => ({
        customer: 1,
        status,
        shippedOn: daysAgo(-2),
        lines: [{ product, quantity, price: 20 }],
      });
      await admin.save('orderForm', [order('SHIPPED', 100), order('SHIPPED', 50), order('OPEN', 7)]);

      assert.deepEqual((await admin.as('sam', PASSWORD).ok('sales'))[0], { product: name, kilograms: 150 });
      await admin.as('rita', PASSWORD).refused(403, 'sales');
      assert.equal((await admin.as(null).request('sales')).status, 401);
    });

    it('run a job, which cancels only the stale orders', async () => {
      const orders = await admin.save(
        'orderForm',
        [95, 85].map((days) => ({ customer: 1, orderedOn: daysAgo(days) })),
      );
      const statuses = () => Promise.all(orders.map(async ({ id }) => (await admin.load('orderForm', { id })).status));
      await eventually(statuses, ['CANCELLED', 'OPEN']);
    });

    it('call a client service from a button', async () => {
      await visit(page, 'stockGrid?f.name=harbour');
      await rowAt(page, 0).click();
      await button(page, 'How much sold?').click();
      await page.getByText('We have shipped 150 kg.').waitFor();
    });

    if (ui !== 'vue') return;

    const heading = (tab) => tab.getByRole('heading', { level: 1 }).innerText();
    const menuEntry = (tab) =>
      tab.getByRole('navigation', { name: 'Menu' }).getByRole('link', { name: 'Best sellers' });

    it('start on a Vue page, which is in the menu and stays after a reload', async () => {
      const tab = await tabOf('sam', PASSWORD);
      await tab.getByText('Hello, sam.').waitFor();
      await eventually(() => tab.locator('.sale').first().innerText(), /^Harbour Blend\s+150 kg$/);
      await screenshot(tab, 'recipe-page');
      await tab.getByRole('link', { name: 'Open the orders' }).click();
      await gridIsLoaded(tab);
      await menuEntry(tab).click();
      await eventually(() => heading(tab), 'Best sellers');
      await tab.reload();
      await eventually(() => tab.title(), 'Best sellers · Harbour Roastery');
      assert.deepEqual(tab.faults, []);
    });

    it('open a route that main.ts adds, from its address', async () => {
      await page.goto('about:blank');
      await page.goto(`${running().url}/#/hello/Ada`);
      await page.getByText('Good day, Ada').waitFor();
    });

    it('keep the Vue page from other roles, who start on the list of pages', async () => {
      const tab = await tabOf('rita', PASSWORD, '/#/bestSellers');
      await tab.getByText('You do not have access to this page').waitFor();
      await tab.getByRole('link', { name: 'Harbour Roastery' }).click();
      await eventually(() => heading(tab), 'Harbour Roastery');
      assert.equal(await menuEntry(tab).count(), 0);
    });
  });
}
