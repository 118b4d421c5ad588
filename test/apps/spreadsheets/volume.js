import assert from 'node:assert/strict';
import { createSite } from '../../support/field-service.js';
import { freshMark } from './support.js';

const ROWS = 100_000;

/** Only under IVIF_THOROUGH, which also gives the server a heap of 256 MB. */
export function describeVolume(app) {
  const mark = freshMark();

  async function send(body, query = '') {
    const headers = { ...app.admin.authorization, Accept: 'application/x-ndjson' };
    const response = await fetch(`${app.url}/api/gaugeGrid/import?${query}`, { method: 'POST', headers, body });
    const parts = [];
    for await (const part of response.body) parts.push(part);
    const last = JSON.parse(Buffer.concat(parts).toString().trim().split('\n').at(-1));
    assert.ok(last.result, JSON.stringify(last).slice(0, 1000));
    assert.ok(parts.length > 50, 'The progress came all at once.');
    return last.result;
  }

  it('imports 100,000 rows with numbers, a check and a history', async () => {
    const site = await createSite(app);
    const rows = Array.from({ length: ROWS }, (_, n) => `${mark} ${n};${n};1.234,50;ja;25.03.2026;gas;${site.name}`);
    assert.equal((await send(['Name;Serial;Factor;Sealed;Fitted on;Medium;Site', ...rows].join('\n'))).created, ROWS);
    assert.equal((await app.admin.search('gaugeGrid', { filter: { name: mark, factor: 1234.5 } })).total, ROWS);
  });

  it('exports them as a workbook, and finds each of its rows unchanged', async () => {
    const query = { format: 'xlsx', search: { filter: { name: mark } } };
    const { bytes } = await app.admin.request('gaugeGrid/export', { query });
    assert.equal((await send(bytes, 'updateBy=name')).unchanged, ROWS);
  });
}
