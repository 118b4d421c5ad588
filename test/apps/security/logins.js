import assert from 'node:assert/strict';
import { PASSWORD, start } from '../../support/application.js';
import { callersOf } from './users.js';

export function describeLogins(site) {
  const { as, setAccount, cookiesOf, statusWith } = callersOf(site);
  let project, database, app, twin;

  before(() => ({ project, database, app, twin } = site));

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
    assert.deepEqual([await statusWith(first, twin), (await cookiesOf('temp', 'another password')).status], [401, 401]);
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
}
