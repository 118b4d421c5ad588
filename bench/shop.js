// Our application for the benchmarks of a running server: 10 entities, on Quarkus and PostgreSQL.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { build, Client, freePort, PASSWORD } from '../test/support/application.js';
import { createDatabase } from '../test/support/databases.js';
import { atExit } from '../test/support/environment.js';
import { warmUp } from './load.js';
import { newProject } from './measure.js';

export const ENTITIES = 10;
export const PAGE = 25;
export const COLUMNS = 'name, code, quantity, serial, price, active, startson, changedat, parent_id';

const RULES = `<security>
  <allow roles="manager" entity="Thing2"/>
  <allow roles="clerk" entity="Thing2"><where>$record.parent.name = $user</where></allow>
</security>`;

let built;

export function shopProject() {
  if (!built) {
    built = newProject(ENTITIES).project;
    built.write('src/main/ivif/security.xml', RULES);
    built.ok('generate');
    build(built, { database: 'postgresql' });
  }
  return built;
}

export const emptyDatabase = () =>
  createDatabase({ skip: () => assert.fail('PostgreSQL is not running') }, 'postgresql');

/** Gives a table rows, which refer in turn to the first `parents` rows of the table before it. */
export function fill(database, table, rows, parents, columns = COLUMNS) {
  database.query(`insert into ${table} (id, ${columns})
    select n, 'Thing ' || n, md5(n::text), n % 100, n, n % 1000, true, current_date, now(), 1 + n % ${parents}
    from generate_series(1, ${rows}) n`);
  database.query(`vacuum analyze ${table}`);
}

/** Starts a server with a heap of 256 MB and otherwise Java's own settings, and times it until `path` answers. */
export async function startJar(java, jar, path, environmentFor) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const started = performance.now();
  const child = spawn(java, ['-Xmx256m', '-jar', jar], { env: { ...process.env, ...environmentFor(port) } });
  atExit(() => child.kill('SIGKILL'));
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log = (log + chunk).slice(-5000)));
  while (!(await fetch(url + path).catch(() => undefined))?.ok) {
    assert.equal(child.exitCode, null, log);
    await pause(50);
  }
  return { url, seconds: (performance.now() - started) / 1000, stop: () => (child.kill(), once(child, 'exit')) };
}

export async function startShop(database, java = 'java') {
  const jar = shopProject().path('target/quarkus-app/quarkus-run.jar');
  const server = await startJar(java, jar, '/q/health/ready', (port) => ({
    QUARKUS_HTTP_HOST: '127.0.0.1',
    QUARKUS_HTTP_PORT: port,
    QUARKUS_DATASOURCE_JDBC_URL: database.url,
    QUARKUS_DATASOURCE_USERNAME: database.user,
    QUARKUS_DATASOURCE_PASSWORD: database.password,
    IVIF_ADMIN_PASSWORD: PASSWORD,
    IVIF_SESSION_KEY: randomUUID(),
  }));
  return { ...server, admin: new Client(server.url) };
}

/** Logs in as a browser does, and returns a maker of that user's requests. */
export async function logIn({ url }, username) {
  const body = new URLSearchParams({ username, password: PASSWORD });
  const response = await fetch(`${url}/api/security/login`, { method: 'POST', body });
  assert.equal(response.status, 200);
  const cookies = response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]);
  const headers = { Cookie: cookies.join('; '), 'Content-Type': 'application/json' };
  return (path, json) => ({ url: `${url}/api/${path}`, headers, body: JSON.stringify(json) });
}

/** Sends a request once, so that a benchmark can check what it is about to measure. */
export async function answerTo({ url, headers, body }) {
  const response = await fetch(url, { method: body ? 'POST' : 'GET', headers, body });
  assert.equal(response.status, 200, url);
  return { headers: response.headers, json: await response.json() };
}

export const compressed = (request) => ({ ...request, headers: { ...request.headers, 'Accept-Encoding': 'gzip' } });

/** Two clients leave the compiler its share of the machine. */
export async function warmUpPages(request, count) {
  await warmUp(compressed(request), count / 5, 2);
  await warmUp(request, (4 * count) / 5, 2);
}
