import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { jhipsterJar } from './jhipster-build.js';
import { requestRate, show, sideBySide } from './load.js';
import { median } from './measure.js';
import {
  answerTo,
  COLUMNS,
  compressed,
  emptyDatabase,
  ENTITIES,
  fill,
  logIn,
  PAGE,
  startJar,
  startShop,
  warmUpPages,
} from './shop.js';

const ROWS = 2000;

function startJhipster(jar, database, java) {
  return startJar(java, jar, '/management/health/readiness', (port) => ({
    SERVER_ADDRESS: '127.0.0.1',
    SERVER_PORT: port,
    SPRING_DATASOURCE_URL: database.url,
    SPRING_DATASOURCE_USERNAME: database.user,
    SPRING_DATASOURCE_PASSWORD: database.password,
    JHIPSTER_SECURITY_AUTHENTICATION_JWT_BASE64_SECRET: randomBytes(64).toString('base64'),
  }));
}

async function pageOfJhipster({ url }) {
  const { json: login } = await answerTo({
    url: `${url}/api/authenticate`,
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ username: 'admin', password: 'admin' }),
  });
  const request = {
    url: `${url}/api/thing-1-s?page=0&size=${PAGE}&sort=id,asc`,
    headers: { Authorization: `Bearer ${login.id_token}` },
  };
  const { json, headers } = await answerTo(request);
  assert.deepEqual([json.length, Number(headers.get('x-total-count'))], [PAGE, ROWS]);
  return request;
}

async function pageOfShop(server) {
  const request = (await logIn(server, 'admin'))('thing1Grid/search', { limit: PAGE });
  const { json } = await answerTo(request);
  assert.deepEqual([json.results.length, json.total], [PAGE, ROWS]);
  return request;
}

/** Each is timed on tables that it has made before, and warmed up while the other is idle. */
async function prepare({ start, page, columns }) {
  const database = emptyDatabase();
  let server = await start(database);
  fill(database, 'thing0', ROWS, 1, columns);
  fill(database, 'thing1', ROWS, ROWS, columns);
  const { seconds } = await median(3, async () => (await server.stop(), (server = await start(database))));
  const request = await page(server);
  await warmUpPages(request, 50_000);
  return { seconds, request, stop: server.stop };
}

/** Our application against JHipster's for the same model, on the same Java and with the same heap. */
export default async function servers() {
  const home = process.env.IVIF_BENCH_JAVA_HOME ?? process.env.JAVA_HOME;
  assert.ok(home, 'JHipster needs JDK 21 or later. Name its folder in IVIF_BENCH_JAVA_HOME.');
  const java = join(home, 'bin/java');
  console.log(execFileSync(java, ['--version'], { encoding: 'utf8' }).split('\n')[0]);
  const jar = jhipsterJar(ENTITIES, home);

  const ours = await prepare({ start: (database) => startShop(database, java), page: pageOfShop });
  const theirs = await prepare({
    start: (database) => startJhipster(jar, database, java),
    page: pageOfJhipster,
    columns: COLUMNS.replace('startson', 'starts_on').replace('changedat', 'changed_at'),
  });
  const requests = [ours.request, theirs.request];
  const rates = await sideBySide(
    [...requests, ...requests.map(compressed)].map((request) => () => requestRate(request, { clients: 8, seconds: 4 })),
  );
  await Promise.all([ours.stop(), theirs.stop()]);

  const sooner = (theirs.seconds / ours.seconds).toFixed(1);
  const times = (our, their) => `${our.toFixed(0)} against ${their.toFixed(0)}: ${(our / their).toFixed(1)} times`;
  show(
    'Start-up with 10 entities, against JHipster 9.4',
    `${ours.seconds.toFixed(1)} s against ${theirs.seconds.toFixed(1)} s: ${sooner} times sooner`,
  );
  show('Pages of 25 from 2,000 rows per second, against JHipster 9.4', times(...rates.slice(0, 2)));
  show('The same with gzip', times(...rates.slice(2)));
}
