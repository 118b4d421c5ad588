import assert from 'node:assert/strict';
import { createOrder, createPart, createSite, technicianOf } from '../../support/field-service.js';
import { csv, freshMark, gauges, placesOf, upload } from './support.js';

export function describeSaving(app) {
  const send = (body, query, user = app.admin) => user.ok('gaugeGrid/import', upload(body, query));
  const refused = (status, body, query, user = app.admin) =>
    user.refused(status, 'gaugeGrid/import', upload(body, query));
  const many = (mark, count) => Array.from({ length: count }, (_, index) => `${mark}-${1000 + index}`);

  it('numbers its records, gives them defaults and keeps their history, as any save does', async () => {
    const mark = freshMark();
    const file = csv('Name,Medium', `${mark}a,`, `${mark}b,"gas, natural"`);
    assert.equal((await send(file, { preview: 'true' })).created, 2);
    assert.deepEqual(await gauges(app, mark), []);
    await send(file);
    const [first, second] = await gauges(app, mark);
    assert.deepEqual([first.medium, first.sealed, second.medium], ['WATER', true, 'GAS']);
    assert.equal(Number(second.number.slice(2)), Number(first.number.slice(2)) + 1);
    const next = await app.admin.create('gaugeGrid', { name: freshMark() });
    assert.equal(Number(next.number.slice(2)), Number(second.number.slice(2)) + 1);
    const { results } = await app.admin.ok('gaugeForm/history', { query: { key: { id: first.id } } });
    assert.deepEqual([results.length, results[0].kind, results[0].by], [1, 'create', 'admin']);
  });

  it('lists every error by row and column, wherever it comes from, and stores nothing', async () => {
    const mark = freshMark();
    const site = await createSite(app);
    await app.admin.create('siteForm', { name: site.name, customer: site.customer });
    await app.admin.create('gaugeGrid', { name: `${mark}taken` });
    const file = csv(
      'Name,Digits,Fitted on,Medium,Site,Notes',
      `${mark}a,1,2026-01-01,GAS,,"two\nlines"`,
      ',many,31.02.2026,Steam,Nowhere',
      '',
      `${mark}b,13`,
      `${mark}c,,,,,stolen`,
      `${mark}taken`,
      `${mark}a`,
      `${mark}d,,,,${site.name}`,
      `${mark}e,1,,,,,5`,
    );
    const problem = await refused(400, file);
    assert.deepEqual(
      problem.errors.map(({ row, column, message }) => `${row} ${column}: ${message}`),
      [
        '3 Name: is required',
        '3 Digits: must be a whole number between -2147483648 and 2147483647',
        '3 Fitted on: must be a date',
        '3 Medium: must be one of the options',
        '3 Site: is not the name of any record',
        '5 null: No gauge has thirteen digits.',
        '6 null: A stolen gauge cannot be fitted.',
        '7 Name: Another record has this value already.',
        '8 Name: is also in row 2',
        '9 Site: is ambiguous: several records have this name',
        '10 null: This row has more cells than the header.',
      ],
    );
    assert.deepEqual((await send(file, { preview: 'true' })).errors, problem.errors);
    assert.deepEqual(await gauges(app, mark, 'name'), [[`${mark}taken`]]);
  });

  it('rolls back the rows that it has written when a late one is refused, and tells its progress', async () => {
    const mark = freshMark();
    const file = csv('Name,Notes', ...many(mark, 520), `${mark}last,stolen`);
    const headers = { ...app.admin.authorization, Accept: 'application/x-ndjson' };
    const response = await fetch(`${app.url}/api/gaugeGrid/import`, { method: 'POST', headers, body: file });
    const steps = (await response.text()).trim().split('\n').map(JSON.parse);
    assert.deepEqual(steps.flatMap(({ progress }) => progress?.done ?? []).slice(0, 2), [0, 500]);
    assert.deepEqual(placesOf(steps.at(-1).problem), [[522, null]]);
    assert.deepEqual(await gauges(app, mark), []);
  });

  it('stores nothing for a client that hangs up', async () => {
    const mark = freshMark();
    const rowsOf = (codes) => csv('Code,Name,Sales price', ...codes.map((code) => `${code},Part,1`));
    const headers = { ...app.admin.authorization, Accept: 'application/x-ndjson' };
    const body = rowsOf(many(mark, 4000));
    const response = await fetch(`${app.url}/api/partGrid/import`, { method: 'POST', headers, body });
    let told = '';
    for await (const part of response.body) if ((told += Buffer.from(part)).includes('"done":500')) break;
    // It has a code that the first has written, so it waits for that to end.
    await app.admin.ok('partGrid/import', upload(rowsOf(many(mark, 1))));
    assert.equal((await app.admin.rows('partGrid', { code: mark })).length, 1);
  });

  it('updates by a unique field, and leaves what the file does not have', async () => {
    const mark = freshMark();
    const stored = await app.admin.save('gaugeGrid', [
      { name: `${mark}a`, digits: 1, notes: 'kept', keeper: 'x' },
      { name: `${mark}b`, digits: 2 },
    ]);
    const file = csv('Name,Digits,Keeper', `${mark}a,7,`, `${mark}b,2,`, `${mark}c,3,`);
    assert.deepEqual(placesOf(await refused(409, file)), [
      [2, 'Name'],
      [3, 'Name'],
    ]);
    const { created, updated, unchanged } = await send(file, { updateBy: 'name' });
    assert.deepEqual([created, updated, unchanged], [1, 1, 1]);
    assert.deepEqual(await gauges(app, mark, 'digits', 'notes', 'keeper', 'version'), [
      [7, 'kept', null, 1],
      [2, null, null, 0],
      [3, null, null, 0],
    ]);
    await send(csv('Number,Name', `${stored[1].number},${mark}renamed`), { updateBy: 'number' });
    assert.equal((await gauges(app, `${mark}renamed`))[0].id, stored[1].id);
    assert.deepEqual(placesOf(await refused(400, csv('Number,Name', 'G-0,x'), { updateBy: 'number' })), [
      [2, 'Number'],
    ]);
  });

  it('lets rows refer to others of the file, in any order', async () => {
    const mark = freshMark();
    await send(csv('Name,Parent', `${mark}a,${mark}b`, `${mark}b,${mark}c`, `${mark}c,`));
    assert.deepEqual(await gauges(app, mark, 'parent_$label'), [[`${mark}b`], [`${mark}c`], [null]]);
    assert.deepEqual(placesOf(await refused(400, csv('Name,Parent', `${mark}d,${mark}none`))), [[2, 'Parent']]);
  });

  it('creates and updates by a key that has several parts', async () => {
    const gauge = await app.admin.create('gaugeGrid', { name: freshMark() });
    const read = (query, ...rows) =>
      app.admin.ok(
        'gaugeReadingGrid/import',
        upload(csv('Gauge;Taken on;Amount', ...rows.map((row) => `${gauge.name};${row}`)), query),
      );
    await read({}, '1.3.2026;10', '2.3.2026;11');
    await read({ updateBy: 'gauge,takenOn' }, '2.3.2026;12,5', '3.3.2026;13');
    const rows = await app.admin.rows('gaugeReadingGrid');
    assert.deepEqual(
      rows.filter((row) => row.gauge === gauge.id).map(({ amount }) => amount),
      [10, 12.5, 13],
    );
  });

  it('holds to the rules of access, and tells nothing of what they hide', async () => {
    const [mark, tech] = [freshMark(), app.as('tech1')];
    const own = await createOrder(app, { technician: (await technicianOf(app, 'tech1')).id });
    const hidden = await createSite(app);
    await app.admin.create('siteForm', { name: own.site_$label, customer: hidden.customer });
    await app.admin.create('gaugeGrid', { name: `${mark}other`, keeper: 'tech2', digits: 1 });

    // Of the two sites with that name, they can see one.
    await send(csv('Name,Keeper,Site,Factor', `${mark}own,tech1,${own.site_$label},`), {}, tech);
    const sites = csv('Name,Keeper,Site', `${mark}a,tech1,${hidden.name}`, `${mark}b,tech1,Nowhere`);
    const { errors } = await refused(400, sites, {}, tech);
    assert.deepEqual([errors.length, errors[0].message], [2, errors[1].message]);

    const byName = { updateBy: 'name' };
    await refused(403, csv('Name,Keeper', `${mark}c,tech2`), {}, tech);
    await refused(403, csv('Name,Keeper', `${mark}own,tech2`), byName, tech);
    assert.deepEqual(placesOf(await refused(403, csv('Name,Factor', `${mark}own,2`), byName, tech)), [[2, 'Factor']]);
    for (const digits of [1, 2])
      await refused(409, csv('Name,Keeper,Digits', `${mark}other,tech1,${digits}`), byName, tech);
    assert.deepEqual(await gauges(app, mark, 'keeper', 'digits', 'site'), [
      ['tech2', 1, null],
      ['tech1', null, own.site],
    ]);

    const parts = upload(csv('Code,Sales price', `${(await createPart(app)).code},1`), { updateBy: 'code' });
    await tech.refused(403, 'partGrid/import', parts);
    await app.admin.as(null).refused(401, 'partGrid/import', parts);
    await app.admin.refused(403, 'workOrderGrid/import', upload(csv('Title', 'x')));
  });
}
