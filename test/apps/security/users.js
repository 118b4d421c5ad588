import assert from 'node:assert/strict';
import { Client, PASSWORD } from '../../support/application.js';

export const USERS = ['nobody', 'plain', 'clerk', 'boss', 'admin'];
export const LOGGED_IN = USERS.slice(1);
export const BOSSES = ['boss', 'admin'];

/** Ways to call `site.app`, which is started later. */
export function callersOf(site) {
  const as = (user, { url } = site.app) => new Client(url, user === 'nobody' ? null : user);
  const setAccount = (account) => site.app.admin.ok('security/accounts/save', { body: account });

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
    const response = await fetch(`${site.app.url}/api/security/login`, {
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

  return { as, setAccount, expectAdmitted, cookiesOf, statusWith };
}
