import assert from 'node:assert/strict';
import { PASSWORD } from '../../support/application.js';
import { createOrder, createSite, fresh, technicianOf } from '../../support/field-service.js';
import { fileOf, png, sizeOfJpeg, withOrientation } from '../../support/pictures.js';

/** One word that no other test has used. */
export const freshWord = () => fresh('w').replace(' ', '');

export function describeRoutes(app) {
  const found = async (client, text, more) =>
    (await client.search('meterGrid', { text, sorting: { ref: 'name' }, ...more })).results.map(({ name }) => name[0]);
  const totals = (client, body, grid = 'meterGrid') => client.ok(`${grid}/totals`, { body });

  it('finds the rows that have each word in some text column, and exports the same', async () => {
    const [word, site] = [freshWord(), await createSite(app)];
    await app.admin.save('meterForm', [
      { name: `A ${word} Cellar`, route: 'Over the yard', band: '#' },
      { name: `B ${word}`, remark: '100% dry cellar', site: site.id },
      { name: `C ${word}`, memo: 'cellar', reader: 'cellar', pin: 'cellar', visits: 100 },
    ]);
    assert.deepEqual(await found(app.admin, ` ${word.toUpperCase()}\t`), ['A', 'B', 'C']);
    assert.deepEqual(await found(app.admin, `CELLAR ${word}`), ['A', 'B']);
    assert.deepEqual(await found(app.admin, `yard ${word} cellar #`), ['A']);
    assert.deepEqual(await found(app.admin, `${word} %`), ['B']);
    assert.deepEqual(await found(app.admin, `${word} _`), []);
    assert.deepEqual(await found(app.admin, site.name), ['B']);
    assert.deepEqual(await found(app.admin, word, { filter: { visits: { from: 1 } } }), ['C']);
    const { text } = await app.admin.request('meterGrid/export', { query: { search: { text: `${word} dry` } } });
    assert.deepEqual(text.match(/^[ABC] w/gm), ['B w']);
    assert.equal((await app.admin.search('madeUpMeterGrid', { text: word })).results[0].name, word);
    for (const bad of ['x'.repeat(201), 'a\0b', { a: 1 }])
      await app.admin.refused(400, 'meterGrid/search', { body: { text: bad } });
  });

  it('searches and adds up only what the user may read', async () => {
    const word = freshWord();
    await app.admin.save('meterForm', [
      { name: `A ${word}`, reader: 'tech1', remark: 'rusty', fee: 1.25 },
      { name: `B ${word}`, reader: 'tech2', remark: 'rusty', fee: 20 },
    ]);
    const seenBy = async (user) => [
      await found(app.as(user), `${word} rusty`),
      (await totals(app.as(user), { text: word })).fee,
    ];
    assert.deepEqual(await seenBy('office'), [['A', 'B'], 21.25]);
    assert.deepEqual(await seenBy('tech1'), [['A'], 1.25]);
    assert.deepEqual(await seenBy('dispatcher'), [[], undefined]);

    const { id: part } = await app.admin.create('partForm', { code: word, name: word, price: 1 });
    for (const [login, price] of Object.entries({ tech1: 0.1, tech2: 0.2 })) {
      const technician = (await technicianOf(app, login)).id;
      await createOrder(app, { title: word, technician, lines: [{ part, quantity: 3, price }] });
    }
    assert.deepEqual(await totals(app.admin, { text: word }, 'workOrderGrid'), { total: 0.9 });
    assert.deepEqual(await totals(app.as('tech2'), { text: word }, 'workOrderGrid'), { total: 0.6 });
    await app.as(null).refused(401, 'meterGrid/totals', { body: {} });
  });

  it('adds up all the rows that match, to the last digit and past the range of their type', async () => {
    const name = freshWord();
    const large = { visits: 2147483647, pulses: '9223372036854775807', charge: '12345678901234567890.0001' };
    await app.admin.save('meterForm', [
      ...Array(3).fill({ name, ...large, flow: 0.1, loss: 0.1 }),
      { name, visits: 2 },
    ]);
    assert.deepEqual(await totals(app.admin, { filter: { name }, limit: 1, sorting: { ref: 'site' } }), {
      visits: 6442450943,
      pulses: '27670116110564327421',
      charge: '37037036703703703670.0003',
      fee: 0,
      flow: 0.3,
      loss: 0.3,
    });
    assert.deepEqual(await totals(app.admin, { text: name }, 'busyMeterGrid'), { visits: 6442450941 });
    assert.deepEqual(await totals(app.admin, {}, 'madeUpMeterGrid'), { visits: (2500 * 2501) / 2 });
    await app.admin.save(
      'meterGrid',
      (await app.admin.rows('meterGrid', { name })).map(({ id }) => ({ id, $delete: true })),
    );
  });

  it('names a record, and shrinks its photos, for those who may read it', async () => {
    const thumbnailOf = async (bytes) => {
      const { id } = await app.admin.create('meterForm', { name: 'Pictured', picture: fileOf(bytes) });
      return app.admin.request('meterGrid/thumbnail/picture', { query: { key: { id } } });
    };
    const small = await thumbnailOf(png(4000, 3000));
    assert.deepEqual([small.headers.get('content-type'), sizeOfJpeg(small.bytes)], ['image/jpeg', [320, 240]]);
    assert.deepEqual(sizeOfJpeg((await thumbnailOf(withOrientation(small.bytes, 6))).bytes), [240, 320]);
    for (const bytes of [Buffer.from('<svg/>'), png(40, 30).subarray(0, 50), png(1, 1, [60_000, 60_000])])
      assert.equal((await thumbnailOf(bytes)).status, 404);

    const technician = (await technicianOf(app, 'tech1')).id;
    const { id, title, photos } = await createOrder(app, { technician, photos: [{ image: fileOf(png(8, 8)) }] });
    const ofOrder = ['workOrderForm/label', { query: { key: { id } } }];
    const ofPhoto = ['workOrderForm/thumbnail/photos.image', { query: { key: { id: photos[0].id } } }];
    assert.deepEqual(await app.as('tech1').ok(...ofOrder), { label: title });
    assert.deepEqual(sizeOfJpeg((await app.as('tech1').request(...ofPhoto)).bytes), [8, 8]);
    for (const request of [ofOrder, ofPhoto]) await app.as('tech2').refused(404, ...request);
  });

  it("keeps each user's columns and filters for every instance, until the account is deleted", async () => {
    const name = freshWord();
    const account = { body: { name, roles: [], isNew: true, password: PASSWORD } };
    await app.admin.ok('security/accounts/save', account);
    const [user, route] = [app.as(name), '_preferences/meterGrid'];
    const nothing = { columns: { order: [], hidden: [] }, filters: [] };
    const columns = { order: ['site', 'name'], hidden: ['band'] };
    await user.ok(`${route}/columns`, { body: columns });
    const saving = (title, q) => user.ok(`${route}/filters/save`, { body: { name: title, query: { q } } });
    await Promise.all(['first', 'first', 'first'].map((q) => saving('Größe 🌡', q)));
    await Promise.all([saving('Größe 🌡', '名前'), saving('größe 🌡', 'other'), saving('Gone', 'x')]);
    await user.ok(`${route}/filters/delete`, { body: { name: 'Gone' } });
    const filters = [
      { name: 'Größe 🌡', query: { q: '名前' } },
      { name: 'größe 🌡', query: { q: 'other' } },
    ];
    assert.deepEqual(await (await app.twin()).admin.as(name).ok(route), { columns, filters });
    assert.deepEqual([await app.as('tech2').ok(route), await user.ok('_preferences/partGrid')], [nothing, nothing]);

    for (const body of [{ name: ' ', query: {} }, { name: 'a\0', query: {} }, { name: 'a', query: { q: 1 } }, []])
      await user.refused(400, `${route}/filters/save`, { body });
    await user.refused(413, `${route}/filters/save`, { body: { name: 'a', query: { q: 'x'.repeat(40_000) } } });
    await user.refused(400, `${route}/columns`, { body: { order: 'name' } });
    await app.as(null).refused(401, route);

    await app.admin.ok('security/accounts/delete', { body: { name } });
    await app.admin.ok('security/accounts/save', account);
    assert.deepEqual(await user.ok(route), nothing);
  });

  it('describes these routes', async () => {
    const { paths } = await app.admin.ok('/q/openapi', { query: { format: 'json' } });
    const bodyOf = (path) => Object.keys(paths[path].post.requestBody.content['application/json'].schema.properties);
    assert.ok(bodyOf('/api/meterGrid/totals').includes('text'));
    assert.deepEqual(bodyOf('/api/_preferences/{grid}/filters/save'), ['name', 'query']);
    assert.ok(paths['/api/meterForm/label'] && paths['/api/meterGrid/thumbnail/{column}']);
    assert.equal(paths['/api/partGrid/totals'], undefined);
  });
}
