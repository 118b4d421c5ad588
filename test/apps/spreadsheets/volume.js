import assert from 'node:assert/strict';
import { createSite } from '../../support/field-service.js';
import { freshMark } from './support.js';

const ROWS = 100_000;

/** Only under IVIF_THOROUGH, which also gives the server a heap of 256 MB. */
export function describeVolume(app) {
  const mark = freshMark();

  async function send(grid, body, query = '') {
    const headers = { ...app.admin.authorization, Accept: 'application/x-ndjson' };
    const response = await fetch(`${app.url}/api/${grid}/import?${query}`, { method: 'POST', headers, body });
    const parts = [];
    for await (const part of response.body) parts.push(part);
    const last = JSON.parse(Buffer.concat(parts).toString().trim().split('\n').at(-1));
    assert.ok(last.result, JSON.stringify(last).slice(0, 1000));
    assert.ok(parts.length > 50, 'The progress came all at once.');
    return last.result;
  }

  it('imports 100,000 rows, and tells its progress meanwhile', async () => {
    const rows = Array.from({ length: ROWS }, (_, number) => `${mark}-${number};Part ${number};1.234,50 €;2.000`);
    assert.equal((await send('partGrid', ['Code;Name;Cost price;Sales price', ...rows].join('\n'))).created, ROWS);
    assert.equal((await app.admin.search('partGrid', { filter: { code: mark, price: 2000 } })).total, ROWS);
  });

  it('exports them as a workbook, and finds each of its rows unchanged', async () => {
    const query = { format: 'xlsx', search: { filter: { code: mark } } };
    const { bytes } = await app.admin.request('partGrid/export', { query });
    assert.equal((await send('partGrid', bytes, 'updateBy=code')).unchanged, ROWS);
  });

  it('imports as many of an entity that has a history, a check, a numbering and a reference', async () => {
    const site = await createSite(app);
    const rows = Array.from({ length: ROWS }, (_, number) => `${mark}-${number};5;25.03.2026;${site.name}`);
    assert.equal((await send('gaugeGrid', ['Name;Digits;Fitted on;Site', ...rows].join('\n'))).created, ROWS);
    const [{ id, number }] = await app.admin.rows('gaugeGrid', { name: `${mark}-${ROWS - 1}` });
    assert.ok(Number(number.slice('G-'.length)) >= ROWS, number);
    assert.match(JSON.stringify(await app.admin.ok('gaugeForm/history', { query: { key: { id } } })), /"create"/);
  });
}
