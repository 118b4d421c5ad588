import assert from 'node:assert/strict';
import { randomInt } from 'node:crypto';
import { PASSWORD } from '../../support/application.js';
import { crawlPages, modelIn, Requests, Visitor, waysToActions } from '../../support/crawler.js';
import { THOROUGH } from '../../support/environment.js';
import { createPart, technicianOf } from '../../support/field-service.js';
import { png } from '../../support/pictures.js';

const STAFF = ['dispatcher', 'office'];
const ANY_ROLE = [...STAFF, 'technician'];

/** Fills the application anew for one user. Each secret is marked, and knows which roles may read it. */
async function fill(app, login) {
  const { admin } = app;
  const mark = `SECRET${randomInt(1e8, 1e9)}`;
  const [secrets, keys] = [new Map(), {}];
  const secret = (name, readers, value = `${mark}-${name}-`) => {
    secrets.set(name, { value, readers });
    return value;
  };
  const amount = (name, readers) => secret(name, readers, `${randomInt(1e6, 9e6)}.37`);
  // It is a picture, so that it has a thumbnail, which is sent under its name.
  const file = (name, readers) => ({
    name: secret(`${name}Name`, readers),
    data: Buffer.concat([png(2, 2), Buffer.from(secret(`${name}Content`, readers))]).toString('base64'),
  });
  const note = (entity, { id }) => (keys[entity] ??= []).push({ id });
  const create = async (entity, row, client = admin) => {
    const saved = await client.create(`${entity[0].toLowerCase()}${entity.slice(1)}Form`, row);
    note(entity, saved);
    return saved;
  };

  const part = await createPart(app, { cost: amount('cost', ['office']), name: secret('part', ANY_ROLE) });
  note('Part', part);
  const orders = {};
  for (const [whose, owner, readers] of [
    ['own', login, ANY_ROLE],
    ['other', 'stranger', STAFF],
  ]) {
    const customer = await create('Customer', { name: secret(`${whose}Customer`, readers) });
    const site = await create('Site', { name: secret(`${whose}Site`, readers), customer: customer.id });
    orders[whose] = await create('WorkOrder', {
      title: secret(`${whose}Title`, readers),
      notes: secret(`${whose}Notes`, readers),
      site: site.id,
      technician: (await technicianOf(app, owner)).id,
      lines: [{ part: part.id, quantity: 1, price: amount(`${whose}LinePrice`, readers) }],
      photos: [{ caption: secret(`${whose}Caption`, readers), image: file(`${whose}Photo`, readers) }],
    });
    note('WorkLine', orders[whose].lines[0]);
    note('Photo', orders[whose].photos[0]);
  }

  const north = await create('Vendor', { name: secret('northVendor', ANY_ROLE), region: 'north' });
  const south = await create('Vendor', { name: secret('southVendor', STAFF), region: 'south' });
  const bank = await create('Bank', { name: secret('bank', ['office']) });
  await create('Complaint', { text: secret('complaint', ['office']) });
  keys.Rating = [1, 2].map((round) => ({ vendor_id: south.id, round }));
  await admin.save('ratingForm', [
    { vendor: south.id, round: 1, verdict: secret('openVerdict', ['office', 'technician']) },
    { vendor: south.id, round: 2, verdict: secret('doneVerdict', ['office']), status: 'DONE' },
  ]);

  const hidden = [
    await create('OfficeMemo', { subject: secret('officeMemo', ['office']) }),
    await create('PrivateMemo', { subject: secret('privateMemo', []), author: 'admin' }),
  ];
  for (const { id } of hidden)
    await create('Memo', { subject: 'Open', answers: id, workOrder: orders.other.id, vendors: [north.id, south.id] });

  for (const [whose, owner, readers] of [
    ['own', login, ['office', 'technician']],
    ['other', 'stranger', ['office']],
  ]) {
    const wage = amount(`${whose}Wage`, ['office']);
    secret(`${whose}Bonus`, ['office'], (Number(wage) + 1).toFixed(2));
    await create('Worker', {
      login: owner,
      nickname: secret(`${whose}Nickname`, ['office']),
      diagnosis: secret(`${whose}Diagnosis`, readers),
      grade: secret(`${whose}Grade`, ['office', 'technician']),
      contract: file(`${whose}Contract`, ['office']),
      wage,
      bank: bank.id,
      vendor: south.id,
    });
  }
  return { mark, secrets, keys };
}

/** A filter must find only rows that show what it was looking for. */
function assertShownIfFound({ path, body }, { json }, mark, shownKeys) {
  const [[key, value] = []] = Object.entries(body?.filter ?? {});
  if (value !== mark || !shownKeys.includes(key) || !json?.results) return;
  assert.equal(json.total, json.results.length);
  for (const row of json.results) assert.ok(row[key]?.includes(mark), `${path} finds a row by its hidden ${key}`);
}

/** The search box must find only rows that show the mark, and a total must be that of the values that are shown. */
async function assertOnlyShownCounts(visitor, { path, body }, { json, status }) {
  if (status === 200 && path.endsWith('/search') && body.text)
    for (const row of json.results) assert.ok(JSON.stringify(row).includes(body.text), `${path} finds a hidden text`);
  if (status !== 200 || !path.endsWith('/totals') || body.sorting) return;
  const { results, total } = (await visitor.request(path.replace(/totals$/, 'search'), { body })).json;
  for (const [key, sum] of results.length === total ? Object.entries(json) : []) {
    const shown = results.reduce((before, row) => before + Number(row[key] ?? 0), 0);
    assert.ok(Math.abs(shown - sum) < 0.001, `${path} adds up a hidden ${key}`);
  }
}

export function describeSecrets(app) {
  it('keeps every secret from every role that may not read it, on every route and in every ISML action', async () => {
    const [document, model] = [await app.admin.ok('/q/openapi', { query: { format: 'json' } }), modelIn(app.project)];
    const { entries, widgets } = waysToActions(model);
    const pressed = new Set();
    const users = [{ name: undefined }, { name: 'spy', roles: [] }];
    // Each role takes most of a minute. The second server runs the same rules, so there it is the narrowest alone.
    const isWhole = app.server === 'quarkus' || THOROUGH;
    users.push(...(isWhole ? model.roles : ['technician']).map((role) => ({ name: `spy-${role}`, roles: [role] })));

    for (const { name, roles } of users) {
      if (name)
        await app.admin.ok('security/accounts/save', { body: { name, roles, isNew: true, password: PASSWORD } });
      const { mark, secrets, keys } = await fill(app, name ?? 'nobody');
      const visitor = new Visitor(app.url, name);
      const requests = new Requests(document, model, keys, mark);
      for (const each of await crawlPages(visitor, entries)) pressed.add(each);
      for (const route of requests.routes) {
        const row = document.components.schemas[`${route.tags?.[0]}Row`];
        for (const { path, ...options } of requests.for(route)) {
          const answer = await visitor.request(path, options);
          assertShownIfFound({ path, ...options }, answer, mark, Object.keys(row?.properties ?? {}));
          await assertOnlyShownCounts(visitor, { path, ...options }, answer);
          if ([401, 404].includes(answer.status) && !name) break;
        }
      }

      // Code that is written by hand, as the tests' own routes and actions are, need not take made-up input.
      const isGenerated = ({ asked }) =>
        requests.entities.has(asked.split('/')[2]?.toLowerCase()) || /^\/api\/\w+\/tiles\//.test(asked);
      assert.deepEqual(visitor.answers.filter(isGenerated).find(({ status }) => status >= 500)?.asked, undefined);
      const isInWorkbook = ({ said }) => said.includes('<worksheet') && said.includes(secrets.get('part').value);
      if (roles?.includes('office')) assert.ok(visitor.answers.some(isInWorkbook));
      for (const [secret, { value, readers }] of secrets) {
        const found = visitor.answers.find(({ said }) => said.includes(value));
        // That the readers do find it shows that the search is thorough.
        if (roles?.some((role) => readers.includes(role))) assert.ok(found, `${name} should have found ${secret}`);
        else assert.ok(!found, `${secret} is shown to ${name} by ${found?.asked.slice(0, 300)}`);
      }
    }
    if (isWhole) assert.deepEqual([...pressed].sort(), widgets.toSorted());
  });
}
