import assert from 'node:assert/strict';
import { PASSWORD } from '../test/support/application.js';
import { requestRate, show, sideBySide, sqlRate, warmUp } from './load.js';
import { timed } from './measure.js';
import { answerTo, COLUMNS, compressed, emptyDatabase, fill, logIn, PAGE, startShop, warmUpPages } from './shop.js';

const FEW = 2000;
const MILLION = 1_000_000;
const SAVED = 1000;
const PARENTS = 20;

const milliseconds = (rate) => `${(1000 / rate).toFixed(1)} ms`;

/** What a grid asks the database for its first page. */
function sqlOfPage(number, condition) {
  const join = `left join thing${number - 1} p on p.id = t.parent_id${condition ? ` where ${condition}` : ''}`;
  return `select count(*) from thing${number} t ${condition ? join : ''};
    select t.*, p.name from thing${number} t ${join} order by t.id limit ${PAGE};`;
}

async function firstPage(user, number, total) {
  const request = user(`thing${number}Grid/search`, { limit: PAGE });
  const { json } = await answerTo(request);
  assert.deepEqual([json.results.length, json.total], [PAGE, total]);
  return request;
}

async function pages(database, admin) {
  const request = await firstPage(admin, 1, FEW);
  const load = { clients: 8, seconds: 4 };
  await warmUpPages(request, 100_000);
  const [plain, zipped, simple, prepared] = await sideBySide([
    () => requestRate(request, load),
    () => requestRate(compressed(request), load),
    () => sqlRate(database, sqlOfPage(1), load),
    () => sqlRate(database, sqlOfPage(1), { ...load, protocol: 'prepared' }),
  ]);
  const share = (rate, of) => `${rate.toFixed(0)} against ${of.toFixed(0)}: ${((100 * rate) / of).toFixed(0)}%`;
  show('Pages of 25 from 2,000 rows per second, against pgbench', share(plain, simple));
  show('The same with gzip', share(zipped, simple));
  show('The same without, against pgbench with prepared statements', share(plain, prepared));
}

async function compare(what, database, request, sql, { warmUps, before }) {
  const load = { clients: 1, seconds: 3 };
  await warmUp(request, warmUps, 1);
  const [ours, direct] = await sideBySide([
    () => (before?.(), requestRate(request, load)),
    () => (before?.(), sqlRate(database, sql, load)),
  ]);
  show(what, `${milliseconds(ours)} against ${milliseconds(direct)}: ${(direct / ours).toFixed(2)} times`);
}

async function saving(database, admin) {
  const [day, moment] = ['2026-01-02', '2026-01-02T03:04:05Z'];
  const rows = Array.from({ length: SAVED }, (_, n) => ({
    ...{ name: `Thing ${n}`, code: `T-${n}`, quantity: n % 100, serial: n, price: n + 0.5, active: true },
    ...{ startsOn: day, changedAt: moment, parent: 1 + (n % PARENTS) },
  }));
  const literal = (value) => (typeof value === 'string' ? `'${value}'` : value);
  const values = rows.map((row) => `(nextval('thing3_seq'), ${Object.values(row).map(literal).join(', ')})`);
  const request = admin('thing3Form/save', rows);
  assert.equal((await answerTo(request)).json.length, SAVED);
  assert.equal(database.query('select count(*) from thing3'), String(SAVED));
  await compare(
    'Saving 1,000 new rows, against one multi-row insert',
    database,
    request,
    `insert into thing3 (id, ${COLUMNS}) values ${values.join(', ')};`,
    { warmUps: 200, before: () => database.query('truncate thing3 cascade') },
  );
}

async function exporting(admin) {
  const { url, headers } = admin('thing2Grid/export');
  let lines = 0;
  const { seconds } = await timed(async () => {
    for await (const chunk of (await fetch(url, { headers })).body)
      for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++;
  });
  assert.equal(lines, MILLION + 1);
  show('Exporting a million rows', `${seconds.toFixed(1)} s`);
}

/** The running application against the SQL that does the same work. */
export default async function againstSql() {
  const database = emptyDatabase();
  const shop = await startShop(database);
  fill(database, 'thing0', FEW, 1);
  fill(database, 'thing1', FEW, FEW);
  fill(database, 'thing2', MILLION, FEW);
  // The rule gives the clerk the rows whose parent has that name, which is half of them.
  database.query("update thing1 set name = 'clerk' where id % 2 = 0");
  database.query('vacuum full analyze thing1');
  database.query('checkpoint');
  const account = { name: 'clerk', roles: ['clerk'], isNew: true, password: PASSWORD };
  await shop.admin.ok('security/accounts/save', { body: account });
  const [admin, clerk] = [await logIn(shop, 'admin'), await logIn(shop, 'clerk')];

  await pages(database, admin);
  for (const [what, user, total, condition] of [
    ['The first page of a million rows, against its SQL', admin, MILLION],
    ['The same with a row rule', clerk, MILLION / 2, "p.name = 'clerk'"],
  ])
    await compare(what, database, await firstPage(user, 2, total), sqlOfPage(2, condition), { warmUps: 20 });
  await saving(database, admin);
  await exporting(admin);
  await shop.stop();
}
