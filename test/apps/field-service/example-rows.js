import assert from 'node:assert/strict';
import { addExampleRows } from '../../../scripts/example-rows.js';
import { createDatabase } from '../../support/databases.js';

export default function describeExampleRows(app) {
  // That is what "npm start" runs.
  if (app.server !== 'quarkus') return;

  it('takes the rows of "npm start" into an empty database, and only once', async function () {
    const { admin, stop } = await app.startOn(createDatabase(this, app.kind));
    try {
      for (let start = 0; start < 2; start++) await addExampleRows((path, body) => admin.ok(path, { body }));
      const orders = await admin.rows('workOrderGrid');
      const count = (wanted) => orders.filter(({ status }) => status === wanted).length;
      assert.deepEqual(['OPEN', 'STARTED', 'DONE'].map(count), [13, 6, 170]);
      assert.ok(orders.every(({ status, total }) => total > 0 === (status !== 'OPEN')));
    } finally {
      await stop();
    }
  });
}
