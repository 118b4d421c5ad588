import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { button, columnValues, editor, eventually, pick, rowAt, screenshot, visit } from '../../support/browser.js';
import { fresh, makeServicesEjbs } from '../../support/field-service.js';

export const usesBrowser = true;

export const prepare = (project) => makeServicesEjbs(project, 'Depot');

export default function describeCommands(app) {
  const createCrate = (fields) => app.admin.create('crateGrid', { label: fresh('Crate'), ...fields });
  const stored = ({ id }) => app.admin.load('crateForm', { id });
  const weights = (...crates) => Promise.all(crates.map(async (crate) => (await stored(crate)).weight));

  describe('a command', () => {
    it('runs in one transaction, and its messages come back', async () => {
      const [light, heavy] = [await createCrate(), await createCrate({ weight: 90 })];
      const crates = [light.id, heavy.id, light.id];
      const done = await app.admin.request('depot/load', { body: { crates, kilograms: 5 } });
      assert.deepEqual([done.status, done.json, done.messages[0].message], [200, null, 'Loaded 2.']);

      const refusal = await app.admin.refused(400, 'depot/load', { body: { crates, kilograms: 6 } });
      assert.equal(refusal.detail, `${heavy.label} would be too heavy.`);
      assert.deepEqual(await weights(light, heavy), [6, 95]);
    });

    it('names each parameter that is wrong', async () => {
      const { errors } = await app.admin.refused(400, 'depot/describe', {
        body: { shipment: { due: 'soon', colour: 1 }, others: ['x'], insured: true, prize: 3 },
      });
      assert.deepEqual(Object.fromEntries(errors.map(({ field, message }) => [field, message])), {
        prize: 'is unknown',
        'shipment.colour': 'is unknown',
        'shipment.due': 'must be a date',
        others: 'must be the key of a Crate',
        price: 'is required',
      });
      for (const body of ['[]', '{', '7']) await app.admin.refused(400, 'depot/load', { body });
    });

    it('takes and gives value objects, records and files', async () => {
      const crate = await createCrate();
      const next = { due: null, haste: null, crate: null, tags: [], next: null };
      const shipment = { due: '2024-02-29', haste: 2, crate: crate.id, tags: ['a', 'b'], next };
      assert.deepEqual(await app.admin.ok('depot/echo', { body: { shipment } }), {
        ...shipment,
        crate: { id: crate.id, $type: 'Crate', $label: crate.label },
      });

      const copy = await app.admin.ok('depot/copy', { body: { crate } });
      assert.equal((await stored(copy)).label, `Copy of ${crate.label}`);

      const file = await app.admin.request('depot/print', { body: { crates: [crate] } });
      assert.equal(file.text, crate.label);
      assert.equal(file.headers.get('content-disposition'), "attachment; filename*=UTF-8''%C3%89tiquettes.txt");
    });

    it('needs a login, the roles of its action, and those of its operation', async () => {
      const crate = await createCrate({ keeper: 'tech1' });
      await app.as('').refused(401, 'depot/load', { body: { crates: [], kilograms: 1 } });
      await app.as('tech1').refused(403, 'depot/scrap', { body: { crate: crate.id } });
      await app.as('tech1').refused(403, 'depot/scrap/choices/crate');
      await app.as('tech1').refused(403, 'depot/echo', { body: { shipment: {} } });
      await app.as('dispatcher').ok('depot/scrap', { body: { crate: crate.id } });
    });

    it('takes a record that is out of reach for one that does not exist', async () => {
      const [own, other] = [await createCrate({ keeper: 'tech1' }), await createCrate({ keeper: 'tech2' })];
      const load = (id) => app.as('tech1').refused(404, 'depot/load', { body: { crates: [own.id, id], kilograms: 1 } });
      assert.deepEqual(await load(other.id), await load(987654321));
      assert.deepEqual(await weights(own, other), [1, 1]);

      const offered = (crate) => app.as('tech1').ok('depot/load/choices/crates', { query: { text: crate.label } });
      assert.deepEqual([await offered(own), await offered(other)], [[{ value: own.id, label: own.label }], []]);
    });

    it('holds a setter to the rules on updates', async () => {
      const crate = await createCrate({ keeper: 'tech1' });
      const body = { crate: crate.id, keeper: 'tech2' };
      assert.match((await app.as('office').refused(403, 'depot/handOver', { body })).detail, /may not change/);
      assert.match((await app.as('tech1').refused(403, 'depot/handOver', { body })).detail, /out of your reach/);
      await app.as('dispatcher').ok('depot/handOver', { body });
      assert.equal((await stored(crate)).keeper, 'tech2');
    });

    it('refuses a row without a version whose values have changed, also from two instances at once', async () => {
      const crate = await createCrate();
      const body = { crates: [{ id: crate.id, $original: { weight: 1 } }], kilograms: 1 };
      const clients = [app.admin, (await app.twin()).admin];
      const answers = await Promise.all([...clients, ...clients].map((each) => each.request('depot/load', { body })));
      assert.deepEqual(answers.map(({ status }) => status).sort(), [200, 409, 409, 409]);
      assert.deepEqual(await weights(crate), [2]);
    });

    it('is the only kind of operation with a route, and is in the OpenAPI document', async () => {
      for (const name of ['secret', 'beat']) await app.admin.refused(404, `depot/${name}`, { body: {} });
      const { paths, components } = await app.admin.ok('/q/openapi', { headers: { Accept: 'application/json' } });
      assert.deepEqual(
        Object.keys(paths)
          .filter((path) => path.startsWith('/api/depot') && paths[path].post)
          .sort(),
        ['copy', 'describe', 'echo', 'handOver', 'load', 'print', 'scrap'].map((name) => `/api/depot/${name}`),
      );
      const { schema } = paths['/api/depot/echo'].post.requestBody.content['application/json'];
      assert.deepEqual(schema.required, ['shipment']);
      assert.equal(components.schemas[schema.properties.shipment.$ref.split('/').pop()].properties.due.format, 'date');
    });
  });

  it('runs a scheduled operation once for each time, and never twice at once, on two instances', async () => {
    await app.twin();
    await app.admin.create('beatGrid', { began: 0, ended: 0 });
    await eventually(async () => (await app.admin.rows('beatGrid')).length > 9, true, 60_000);
    const beats = (await app.admin.rows('beatGrid')).sort((a, b) => a.began - b.began);
    for (const [index, beat] of beats.slice(1).entries())
      assert.ok(beat.began >= beats[index].ended, JSON.stringify(beats));
    // If both instances ran each time, every other beat would share its second. A busy machine can delay one that far.
    const seconds = new Set(beats.map(({ began }) => Math.floor(began / 1000)));
    assert.ok(beats.length - seconds.size <= 2, JSON.stringify(beats));

    await eventually(async () => {
      const left = (await app.admin.rows('beatGrid')).map(({ id }) => ({ id, $delete: true }));
      await app.admin.save('beatGrid', left);
      return left.length;
    }, 0);
  });

  if (!app.hasScreens) return;

  describe('a command in the browser', () => {
    let page;
    const dialog = () => page.getByRole('dialog');
    const field = (label) => page.locator('.record-form').getByLabel(label);
    const openCrate = ({ id }) => visit(page, `crateForm?key=${JSON.stringify({ id })}`);
    const tick = (index, options) => rowAt(page, index).getByRole('checkbox').click(options);

    async function showCrates(count) {
      const batch = fresh('Batch');
      const crates = [];
      for (let index = 0; index < count; index++) crates.push(await createCrate({ label: `${batch} ${index}` }));
      await visit(page, `crateGrid?f.label=${batch}&sort=label`);
      return crates;
    }

    before(async () => (page = await app.tab('dispatcher')));
    afterEach(() => assert.deepEqual(page.faults, []));
    after(() => page?.context().close());

    it('keeps its dialog while other answers could help, and saves edits first', async () => {
      await showCrates(4);
      await tick(0);
      await tick(2, { modifiers: ['Shift'] });
      await editor(rowAt(page, 1), 'weight').fill('50');
      await button(page, 'Load').click();

      await button(dialog(), 'Load').click();
      await dialog().getByText('Required').waitFor();
      await dialog().getByLabel('Kilograms').fill('60');
      await page.keyboard.press('Enter');
      await dialog().getByText('would be too heavy').waitFor();
      await dialog().getByLabel('Kilograms').fill('6');
      await page.keyboard.press('Enter');

      await page.getByText('Loaded 3.').waitFor();
      await eventually(() => columnValues(page, 'weight'), ['7', '56', '7', '1']);
      assert.equal(await button(page, 'Load').isDisabled(), true);
    });

    it('shows the rows anew when one was stale', async () => {
      const [crate] = await showCrates(1);
      await app.admin.save('crateGrid', [{ id: crate.id, weight: 40 }]);
      await tick(0);
      await button(page, 'Print labels').click();
      await page.getByText('Someone else has changed').waitFor();
      await eventually(() => columnValues(page, 'weight'), ['40']);
    });

    it('downloads a returned file', async () => {
      const crates = await showCrates(2);
      await page.getByLabel('Select all rows').check();
      const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Print labels').click()]);
      assert.equal(download.suggestedFilename(), 'Étiquettes.txt');
      assert.equal(readFileSync(await download.path(), 'utf8'), crates.map(({ label }) => label).join());
    });

    it("asks with each type's editor, and shows what is returned", async () => {
      const [first, second] = await showCrates(2);
      await button(page, 'Describe').click();
      await dialog().getByLabel('Shipment due').first().fill('29/02/2024');
      await dialog().getByLabel('Shipment haste').selectOption('Fast');
      await pick(page, dialog().getByLabel('Shipment crate'), first.label);
      await pick(page, dialog().getByLabel('Add to Others'), second.label);
      await dialog().getByLabel('Price').fill('12.5');
      await dialog()
        .locator('input[type=file]')
        .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
      await screenshot(page, 'command-editors');
      await button(dialog(), 'Describe').click();
      await page.getByText(`2024-02-29|FAST|${first.label}|${second.label}|12.5|false|a.txt`).waitFor();
    });

    it('refreshes a form, opens a returned record, and leaves one that is gone', async () => {
      const crate = await createCrate();
      await openCrate(crate);
      await field('Weight').fill('20');
      await button(page, 'Add a kilogram').click();
      await eventually(() => field('Weight').inputValue(), '21');

      await button(page, 'Copy').click();
      await eventually(() => field('Label').inputValue(), `Copy of ${crate.label}`);

      await button(page, 'Scrap').click();
      await button(dialog(), 'Cancel').click();
      await button(page, 'Scrap').click();
      await button(dialog(), 'Scrap').click();
      await eventually(() => field('Label').inputValue(), crate.label);
      assert.deepEqual(await app.admin.rows('crateGrid', { label: `Copy of ${crate.label}` }), []);
    });
  });
}
