import assert from 'node:assert/strict';
import { createOrder, createPart } from '../../support/field-service.js';
import { HUGE } from './readings.js';

const compute = (client, tile, query) => client.ok(`usage/tiles/${tile}`, { query });

async function codesBehind(client, tile, filter = {}, grid = 'readingGrid') {
  const rows = await client.rows(grid, { [`@usage.${tile}`]: filter });
  return rows.map(({ code }) => code).join('');
}

/** Each group as its name, its value, and the codes of the rows that its filter finds. */
async function chart(client, tile, query) {
  const found = [];
  for (const { kind, key, label, value, rows, filter } of (await compute(client, tile, query)).groups) {
    const codes = await codesBehind(client, tile, filter);
    assert.equal(codes.length, rows, `${tile} counts other rows than ${JSON.stringify(filter)} finds`);
    found.push(`${kind === 'group' ? (label ?? key) : `(${kind})`} ${value} ${codes}`.trim());
  }
  return found;
}

export function describeEmpty(app) {
  it('has zero for a count and a sum, nothing for the rest, and no groups', async () => {
    const answers = ['readings', 'amount', 'flow', 'checked', 'byDial', 'byMonth'].map((tile) =>
      compute(app.admin, tile),
    );
    const [zero, nothing] = [0, null].map((value) => ({ value, rows: 0 }));
    assert.deepEqual(await Promise.all(answers), [zero, zero, nothing, nothing, { groups: [] }, { groups: [] }]);
  });
}

export function describeValues(app) {
  const valueOf = async (client, tile) => (await compute(client, tile)).value;

  it('works out figures exactly', async () => {
    const tiles = ['readings', 'amount', 'pulses', 'meanStorey', 'flow'];
    const values = await Promise.all(tiles.map((tile) => valueOf(app.admin, tile)));
    assert.deepEqual(values, [5, '90071992547409931.37', '18446744073709551614', 1.75, 0.75]);
    assert.equal(await valueOf(app.as('tech1'), 'amount'), 0.3);
  });

  it('narrows a value by its condition, and by the query of the grid that it opens', async () => {
    assert.deepEqual(await compute(app.admin, 'checked'), { value: 0.2, rows: 1 });
    assert.equal(await codesBehind(app.admin, 'checked', {}, 'checkedGrid'), 'a');
    assert.deepEqual([await valueOf(app.as('tech1'), 'mine'), await valueOf(app.admin, 'mine')], [2, 0]);
  });

  it('keeps the largest groups, and sums up the others and the rows without a value', async () => {
    const { admin } = app;
    assert.deepEqual(await chart(admin, 'byDial'), ['Boiler 2 ac', 'Attic 1 d', '(others) 1 b', '(none) 1 e']);
    assert.deepEqual(await chart(admin, 'byStage'), ['OPEN 2 ac', 'DONE 1 b', '(none) 2 de']);
    assert.deepEqual(await chart(admin, 'byChecked'), ['false 2.5 b', 'true 1 ac', '(none) 8 de']);
    assert.deepEqual(await chart(admin, 'byArea'), ['north 45035996273704965.59 acd', 'south 0.2 b', '(none) null e']);
  });

  it('keeps the highest numbers in their order, also those that are computed', async () => {
    assert.deepEqual(await chart(app.admin, 'byStorey'), ['2 1 b', '3 1 c', '(others) 2 ad', '(none) 1 e']);
    const doubled = String(BigInt(HUGE.replace('.', '')) * 2n).replace(/..$/, '.$&');
    assert.deepEqual(await chart(app.admin, 'byDouble'), [`${doubled} 1 c`, '(others) 2 ab', '(none) 2 de']);
  });

  it('has the months without rows too, and a mistyped year hides none', async () => {
    const months = ['2020-01 1 a', '2020-02 0', '2020-03 0', '2020-04 6.5 bc'];
    assert.deepEqual(await chart(app.admin, 'byMonth'), ['(earlier) 8 d', ...months, '(none) 16 e']);

    const { id } = await app.admin.create('readingForm', { code: 'z', takenOn: '9999-12-31', fee: 32 });
    const groups = await chart(app.admin, 'byMonth');
    await app.admin.save('readingForm', [{ id, $delete: true }]);
    assert.deepEqual(groups.toSpliced(1, 4), ['(earlier) 15.5 abcd', '(later) 32 z', '(none) 16 e']);
    assert.equal(groups[4], `${new Date().toISOString().slice(0, 7)} 0`);
  });

  it("puts an instant into its month in the user's zone", async () => {
    const months = async (query) => (await chart(app.admin, 'byLocalMonth', query)).slice(0, -1);
    assert.deepEqual(await months(), ['2020-02 1 a', '2020-03 2 bc']);
    assert.deepEqual(await months({ zone: 'Europe/Paris' }), ['2020-03 2 ac', '2020-04 1 b']);
  });

  it('counts only the rows, and adds only the numbers, that the user may read', async () => {
    const tech1 = app.as('tech1');
    assert.deepEqual([await valueOf(tech1, 'readings'), await codesBehind(tech1, 'readings')], [3, 'abd']);
    assert.deepEqual([await valueOf(tech1, 'fees'), await codesBehind(tech1, 'fees')], [3.5, 'ab']);
  });

  it('groups a field or a record that the user may not read as no value', async () => {
    const tech1 = app.as('tech1');
    assert.deepEqual(await chart(tech1, 'byRemark'), ['Dusty 1 a', '(none) 2 bd']);
    assert.deepEqual(await chart(tech1, 'byDial'), ['Attic 1 d', 'Boiler 1 a', '(none) 1 b']);
    assert.deepEqual(await chart(tech1, 'byArea'), ['north 0.1 ad', '(none) 0.2 b']);
    assert.equal(await codesBehind(tech1, 'byRemark', { is: 'Locked' }), '');
    assert.equal(await codesBehind(tech1, 'byRemark', { not: ['Dusty'] }), '');
  });

  it('refuses a tile whose field or entity is closed, and a dashboard without its role', async () => {
    const tech1 = app.as('tech1');
    assert.deepEqual(await tech1.ok('usage/rights'), { closed: ['pulses'] });
    for (const path of ['usage/tiles/pulses', 'audit/rights', 'audit/tiles/readings']) await tech1.refused(403, path);
    for (const name of ['@usage.pulses', '@audit.readings'])
      await tech1.refused(403, 'readingGrid/search', { body: { filter: { [name]: {} } } });
    await app.as('dispatcher').refused(403, 'usage/tiles/readings');
    assert.equal((await app.as(null).request('usage/tiles/readings')).status, 401);
  });

  it('gives an entity without a grid one, for the roles of the dashboard', async () => {
    const part = await createPart(app);
    await createOrder(app, { lines: [2, 3].map((quantity) => ({ part: part.id, quantity, price: 99_000_000 })) });
    const { label, value, filter } = (await app.as('office').ok('audit/tiles/parts')).groups[0];
    assert.deepEqual([label, value], [part.name, 495_000_000]);
    assert.equal((await app.as('office').rows('auditWorkLineGrid', { '@audit.parts': filter })).length, 2);
    await app.as('tech1').refused(403, 'auditWorkLineGrid/search', { body: {} });
  });

  it('refuses what names no tile, group or zone', async () => {
    await app.admin.refused(404, 'usage/tiles/nothing');
    await app.admin.refused(404, 'usage/tiles/latest');
    await app.admin.refused(400, 'usage/tiles/byLocalMonth', { query: { zone: 'Mars/Olympus' } });
    const filters = [
      ['nothing', {}],
      ['mine', {}],
      ['checked', {}],
      ['readings', { is: 1 }],
      ['readings', null],
      ['byStage', { is: 'LOST' }],
      ['byStage', { not: [] }],
      ['byStage', { not: [null] }],
      ['byDial', { is: 'north' }],
      ['byMonth', { from: '2020-13' }],
      ['byMonth', { is: '2020-01' }],
      ['byLocalMonth', { to: '2020-01', zone: 7 }],
    ];
    for (const [tile, filter] of filters)
      await app.admin.refused(400, 'readingGrid/search', { body: { filter: { [`@usage.${tile}`]: filter } } });
  });

  it('describes the route of each figure and chart', async () => {
    const { paths } = await app.admin.ok('/q/openapi', { query: { format: 'json' } });
    assert.equal(paths['/api/usage/tiles/byLocalMonth'].get.parameters[0].name, 'zone');
    assert.equal(Object.keys(paths).filter((path) => /^\/api\/usage\/tiles\/\w+$/.test(path)).length, 17);
  });
}
