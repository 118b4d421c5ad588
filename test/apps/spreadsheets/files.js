import assert from 'node:assert/strict';
import iconv from 'iconv-lite';
import { createSite } from '../../support/field-service.js';
import { workbook } from '../../support/workbooks.js';
import { csv, freshMark, gauges, upload } from './support.js';

export function describeFiles(app) {
  const send = (body, query) => app.admin.ok('gaugeGrid/import', upload(body, query));
  const refused = (status, body, query) => app.admin.refused(status, 'gaugeGrid/import', upload(body, query));

  it('gives the same records for a file in whatever way it was saved', async () => {
    const site = await createSite(app);
    const german = (mark) =>
      csv(
        'Zähler im März;;;;;',
        '',
        'NAME;factor;Fitted On;MEDIUM;Sealed;site',
        ';;;;;',
        `${mark} Süd €;1.234,50 €;25.03.2026;FERNWÄRME;nein;${site.name.toUpperCase()}`,
      );
    const english = (mark, between) => {
      const row = [`${mark} Süd €`, '"1,234.50"', '3/25/2026', 'HEAT', 'No', site.name];
      return csv(['name', 'Factor (kWh)', 'fitted_on', 'Medium', 'sealed', 'Site'].join(between), row.join(between));
    };
    const header = ['Name', 'Factor', 'Fitted on', 'Medium', 'Sealed', 'Site'];
    const files = {
      'UTF-8': (mark) => english(mark, ','),
      'UTF-8 with a hint': (mark) => `\uFEFFsep=;\r\n${german(mark)}`,
      'UTF-16': (mark) => iconv.encode(english(mark, '\t'), 'utf16le', { addBOM: true }),
      'UTF-16 without a mark': (mark) => iconv.encode(german(mark), 'utf16be'),
      'Windows-1252': (mark) => iconv.encode(german(mark), 'windows-1252'),
      'a workbook': (mark) =>
        workbook({
          Notes: [['Read the second sheet.']],
          Gauges: [['Gauges'], [], header, [`${mark} Süd €`, 1234.5, 46106, 'Fernwärme', 0, site.name]],
        }),
    };
    for (const [kind, fileOf] of Object.entries(files)) {
      const mark = freshMark();
      assert.deepEqual(await send(fileOf(mark)), { rows: 1, created: 1, updated: 0, unchanged: 0, ignored: [] }, kind);
      assert.deepEqual(
        await gauges(app, mark, 'name', 'factor', 'fittedOn', 'medium', 'sealed', 'site'),
        [[`${mark} Süd €`, 1234.5, '2026-03-25', 'HEAT', false, site.id]],
        kind,
      );
    }
  });

  it('names what a file leaves ambiguous, and takes the answer', async () => {
    const mark = freshMark();
    const file = csv('Name;Factor;Fitted on', `${mark};1.234;3/4/2026`);
    const { detail, questions } = await refused(400, file);
    assert.match(detail, /1\.234 in row 2, column "Factor".*decimal=comma.*3\/4\/2026.*dates=mdy/);
    assert.deepEqual((await send(file, { preview: 'true' })).questions, questions);
    assert.match((await refused(400, file, { decimal: 'comma' })).detail, /^The date/);
    await send(file, { decimal: 'comma', dates: 'mdy' });
    assert.deepEqual(await gauges(app, mark, 'factor', 'fittedOn'), [[1234, '2026-03-04']]);
  });

  it('asks nothing that another value of the file settles', async () => {
    const mark = freshMark();
    await send(csv('Name;Factor;Ratio;Fitted on', `${mark}a;1.234;;3/4/2026`, `${mark}b;;12,5 %;13/4/2026`));
    assert.deepEqual(await gauges(app, mark, 'factor', 'ratio', 'fittedOn'), [
      [1234, null, '2026-04-03'],
      [null, 0.125, '2026-04-13'],
    ]);
  });

  it('asks which sheet or which of two columns is meant', async () => {
    const mark = freshMark();
    const sheet = (name) => [
      ['Name', 'Digits'],
      [mark + name, 5],
    ];
    const book = workbook({ North: sheet('north'), South: sheet('south') });
    assert.match((await refused(400, book)).detail, /sheet=North, sheet=South/);
    await send(book, { sheet: 'south' });
    const twice = csv('Name,Digits,Digits', `${mark}twice,1,2`);
    assert.match((await refused(400, twice)).detail, /Several columns fit the field "Digits"/);
    await send(twice, { columns: ['name', null, 'digits'] });
    assert.deepEqual(await gauges(app, mark, 'name', 'digits'), [
      [`${mark}south`, 5],
      [`${mark}twice`, 2],
    ]);
  });

  it('takes foreign headings or none as it is told, and tells which columns it has left out', async () => {
    const mark = freshMark();
    const file = csv('Bezeichnung;Farbe;Stellen', `${mark}a;rot;4`);
    assert.match((await refused(400, file)).detail, /No column of the file is matched/);
    const { ignored } = await send(file, { columns: { bezeichnung: 'name', Stellen: 'Digits' } });
    assert.deepEqual(ignored, ['Farbe']);
    await send(csv(`${mark}b,7`), { headerRow: 0, columns: ['name', 'digits'] });
    await send(csv('New gauges', 'NAME', `${mark}c`));
    assert.deepEqual(await gauges(app, mark, 'digits'), [[4], [7], [null]]);
  });

  it('refuses what it cannot read, and what is too large', async () => {
    const rows = [['Name'], ['x']];
    for (const [status, body, detail, query] of [
      [400, '', /empty/],
      [400, Buffer.from('d0cf11e0a1b11ae10000', 'hex'), /old \.xls/],
      [400, workbook({ rows }).subarray(0, 300), /cannot be read/],
      [400, csv('Name,Notes', 'a,b', 'c,"open', 'd,e'), /^Row 3 has a quotation mark/],
      [400, csv('Name', 'x'), /"decimal" cannot be "dot"/, { decimal: 'dot' }],
      [400, csv('Name,Notes', 'x,y'), /"notes" is not a unique field.*updateBy=name/, { updateBy: 'notes' }],
      [400, csv('Name', 'x'), /no parameter "dryRun"/, { dryRun: 'true' }],
      [413, `Name\n${'x\n'.repeat(200_001)}`, /at most 200000 rows/],
    ])
      assert.match((await refused(status, body, query)).detail, detail);
  });
}
