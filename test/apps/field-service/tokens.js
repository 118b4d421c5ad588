import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { Client, PASSWORD } from '../../support/application.js';
import { button, eventually, screenshot } from '../../support/browser.js';

export const usesBrowser = true;

function bearing(token, { url }) {
  return Object.assign(new Client(url, null), { authorization: { Authorization: `Bearer ${token}` } });
}

export default function describeTokens(app) {
  const saveAccount = (body) => app.admin.ok('security/accounts/save', { body });
  const rolesOf = (client) => client.ok('security/currentRoles');

  /** A new account, with a token. */
  async function issue(request = {}) {
    const name = `user-${randomUUID().slice(0, 8)}`;
    await saveAccount({
      name,
      roles: ['dispatcher', 'office'],
      isNew: true,
      password: PASSWORD,
      managesAccounts: true,
    });
    const owner = app.as(name);
    const { id, token } = await owner.ok('security/tokens/create', { body: { name: 'Export', ...request } });
    return { name, owner, id, token, script: bearing(token, app) };
  }

  describe('an API token', () => {
    it('acts as its user, on every instance, until it is revoked', async () => {
      const { name, owner, id, token, script } = await issue({ days: 30 });
      const elsewhere = bearing(token, await app.twin());
      assert.equal((await elsewhere.ok('security/currentUser')).name, name);
      assert.deepEqual(await rolesOf(script), ['dispatcher', 'office']);
      await script.create('customerForm', { name });

      const [listed] = await owner.ok('security/tokens');
      assert.deepEqual(Object.keys(listed), ['id', 'name', 'roles', 'created', 'expires', 'lastUsed']);
      assert.equal(Math.round((Date.parse(listed.expires) - Date.parse(listed.lastUsed)) / 86_400_000), 30);
      await app.admin.refused(404, 'security/tokens/revoke', { body: { id } });
      assert.deepEqual(await owner.ok('security/tokens/revoke', { body: { id } }), []);
      for (const client of [script, elsewhere, bearing('ivif_unknown', app)])
        await client.refused(401, 'security/currentUser');
    });

    it('has only the roles that it was given and that its user still has', async () => {
      const { name, owner, script } = await issue({ roles: ['dispatcher'] });
      assert.deepEqual(await rolesOf(script), ['dispatcher']);
      await owner.search('payslipGrid');
      await script.refused(403, 'payslipGrid/search', { body: {} });
      await owner.refused(403, 'security/tokens/create', { body: { name: 'More', roles: ['technician'] } });
      await saveAccount({ name, roles: ['office', 'technician'] });
      assert.deepEqual(await rolesOf(script), []);
    });

    it('cannot manage tokens or accounts', async () => {
      const { name, owner, script } = await issue();
      await owner.ok('security/accounts');
      await script.refused(403, 'security/accounts/save', { body: { name, roles: ['technician'] } });
      await script.refused(403, 'security/tokens/create', { body: { name: 'Offspring' } });
    });

    it('ends with its account, and when someone else sets the password', async () => {
      const { name, script } = await issue();
      await saveAccount({ name, disabled: true });
      await script.refused(401, 'security/currentUser');
      await saveAccount({ name, disabled: false });
      await script.ok('security/currentUser');
      await saveAccount({ name, password: 'another password' });
      await script.refused(401, 'security/currentUser');
      const deleted = await issue();
      await app.admin.ok('security/accounts/delete', { body: { name: deleted.name } });
      await saveAccount({ name: deleted.name, isNew: true, password: PASSWORD });
      await deleted.script.refused(401, 'security/currentUser');
    });

    it('is stored hashed, and expires', async function () {
      if (!app.database.query) this.skip();
      const { id, token, script } = await issue({ days: 1 });
      const stored = app.database.query(`select * from ivif_token where id = '${id}'`);
      assert.ok(stored.includes('Export') && !stored.includes(token.slice(5)));
      app.database.query(`update ivif_token set expires_at = ${Date.now() - 1} where id = '${id}'`);
      await script.refused(401, 'security/currentUser');
    });

    it('is refused a bad name, list of roles or lifetime', async () => {
      const bad = [
        { name: ' ' },
        { name: 'a\0b' },
        { name: 'x'.repeat(101) },
        { roles: 'office' },
        { days: 0 },
        { days: 1.5 },
      ];
      for (const fields of bad)
        await app.admin.refused(400, 'security/tokens/create', { body: { name: 'Fine', ...fields } });
      await app.as(null).refused(401, 'security/tokens');
    });

    if (app.hasScreens)
      it('is made, shown once and revoked on a screen', async () => {
        const page = await app.tab((await issue()).name);
        await page.getByRole('link', { name: 'API tokens' }).click();
        await button(page, 'New token').click();
        await page.getByLabel('What it is for').fill('Nightly invoices');
        await page.getByLabel('dispatcher').uncheck();
        await button(page, 'Create').click();
        const script = bearing(await page.getByText(/^ivif_/).innerText(), app);
        assert.deepEqual(await rolesOf(script), ['office']);
        const row = page.getByRole('row', { name: /Nightly invoices/ });
        await row.waitFor();
        await screenshot(page, 'field-service-tokens');

        await button(row, 'Revoke').click();
        await button(page.locator('dialog'), 'Revoke').click();
        await eventually(() => row.count(), 0);
        await script.refused(401, 'security/currentUser');
        assert.equal(await page.getByText(/^ivif_/).count(), 0);
        assert.deepEqual(page.faults, []);
      });
  });
}
