import assert from 'node:assert/strict';
import { once } from 'node:events';
import { get } from 'node:http';
import { PASSWORD } from '../../support/application.js';
import { callersOf } from './users.js';

export function describeProxy(site) {
  const { setAccount } = callersOf(site);
  let app, twin;

  before(() => ({ app, twin } = site));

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
}
