import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { createPart, createSite } from '../../support/field-service.js';
import { partsOf } from '../../support/workbooks.js';
import { freshMark, gauges, upload } from './support.js';

const TEXTS = ['=1+1', "'=1", "a;=b\t'-c", ' padded ', 'a,"b"\r\nc\n', '00123', '😀 _x0041_ \u0001 <&>', '-', '#N/A'];

function awkwardRows(mark, site) {
  const full = { grade: '+', sealed: false, digits: -7, drift: 0.1, token: randomUUID(), medium: 'GAS', site: site.id };
  return [
    { ...full, serial: '9007199254740993', factor: '123456789012345678.123456', ratio: 0.1 + 0.2, sealed: null },
    { ...full, serial: 123456789012345, factor: 1.234, ratio: 1e300, fittedOn: '2026-03-04', readAt: '08:15:07' },
    // In Berlin, the clocks show the same time at these two.
    { lastSeen: '2026-10-25T00:30:00.123456Z', fittedOn: '1899-12-31', readAt: '00:00:00', factor: -0.000001 },
    { lastSeen: '2026-10-25T01:30:00Z', fittedOn: '9999-12-31', readAt: '23:59:59', ratio: 1e-7, grade: ' ' },
    { lastSeen: '0001-01-01T00:00:00Z', fittedOn: '1900-03-01' },
    ...TEXTS.map((notes) => ({ notes })),
  ].map((row, index) => ({ name: `${mark}-${10 + index}`, ...row }));
}

export function describeExports(app) {
  const exported = async (mark, query) =>
    app.admin.request('gaugeGrid/export', { query: { search: { filter: { name: mark } }, ...query } });
  const valuesOf = (rows) => rows.map((row) => ({ ...row, id: 0, version: 0, number: '' }));
  const remove = (rows) =>
    app.admin.save(
      'gaugeGrid',
      rows.map(({ id, version }) => ({ id, version, $delete: true })),
    );

  for (const format of ['csv', 'xlsx'])
    it(`imports an export as ${format} again unchanged`, async () => {
      const mark = freshMark();
      await app.admin.save('gaugeGrid', awkwardRows(mark, await createSite(app)));
      const before = await gauges(app, mark);
      const { bytes } = await exported(mark, { format, zone: 'Europe/Berlin' });

      const { unchanged } = await app.admin.ok('gaugeGrid/import', upload(bytes, { updateBy: 'number' }));
      assert.equal(unchanged, before.length);
      await remove(before);
      assert.deepEqual((await app.admin.ok('gaugeGrid/import', upload(bytes))).ignored, ['Number']);
      assert.deepEqual(valuesOf(await gauges(app, mark)), valuesOf(before));
    });

  it('takes 1.234 in an export for what the export meant', async () => {
    const mark = freshMark();
    const row = await app.admin.create('gaugeGrid', { name: mark, ratio: 1.234 });
    const { bytes } = await exported(mark);
    await remove([row]);
    await app.admin.ok('gaugeGrid/import', upload(bytes));
    assert.deepEqual(await gauges(app, mark, 'ratio'), [[1.234]]);
  });

  it('imports an export in another language', async () => {
    const { code } = await createPart(app);
    const german = { 'Accept-Language': 'de' };
    const { text } = await app.admin.request('partGrid/export', {
      query: { search: { filter: { code } } },
      headers: german,
    });
    assert.doesNotMatch(text, /Sales price/);
    const { unchanged, ignored } = await app.admin.ok('partGrid/import', upload(text, { updateBy: 'code' }));
    assert.deepEqual([unchanged, ignored], [1, []]);
    const { detail } = await app.admin.refused(400, 'partGrid/import', { body: '', headers: german });
    assert.equal(detail, 'Die Datei ist leer.');
  });

  it('exports a workbook with real numbers and dates, and no formula', async () => {
    const name = `=${freshMark()}`;
    await app.admin.create('gaugeGrid', { name, digits: 6, fittedOn: '2026-03-25', lastSeen: '2026-03-25T11:00:00Z' });
    const { bytes, headers } = await exported(name, { format: 'xlsx', zone: 'Europe/Berlin' });
    assert.match(headers.get('content-disposition'), /Gauge\.xlsx$/);
    const { 'xl/worksheets/sheet1.xml': sheet, 'xl/styles.xml': styles } = partsOf(bytes);
    assert.ok(sheet.includes(`t="inlineStr"><is><t>${name}</t>`));
    assert.doesNotMatch(sheet, /<f[ >]/);
    assert.deepEqual(
      [...sheet.matchAll(/t="n"><v>(.*?)</g)].map((match) => Number(match[1])),
      [6, 46106, 46106.5],
    );
    assert.match(styles, /formatCode="yyyy-mm-dd"/);
    await app.admin.refused(400, 'gaugeGrid/export', { query: { format: 'pdf' } });
  });
}
