import assert from 'node:assert/strict';
import { labels, stepsIn } from './steps.js';

export function describeActions(app) {
  const { open } = stepsIn(app);

  describe('actions and services', () => {
    it('compute with generics, overloads and inheritance', async () => {
      assert.deepEqual(labels(await open('zoo.Logic.compute')), [
        '120 12 -3.0 3',
        'overridden double creature animal',
        'toys animals true false',
        '13 Meat true true',
      ]);
    });

    it('stop an endless chain and an endless loop', async () => {
      assert.match(
        (await app.admin.refused(500, '_pages/open', { body: { entry: 'zoo.Logic.endless' } })).detail,
        /without end/,
      );
      assert.match(
        (await app.admin.refused(500, '_pages/open', { body: { entry: 'zoo.Logic.spin' } })).detail,
        /did not end/,
      );
    });

    it('run what is native once it is written, and say so until then', async () => {
      assert.deepEqual(labels(await open('zoo.Logic.handWritten')), ['by hand']);
      assert.equal(
        (await app.admin.refused(400, '_pages/open', { body: { entry: 'zoo.Logic.callNative' } })).detail,
        'Counting.unwritten is not written yet.',
      );
    });

    it('are one transaction, and store only what they save', async () => {
      await app.admin.create('vetGrid', { name: 'first' });
      await app.admin.refused(400, '_pages/open', { body: { entry: 'zoo.Logic.halfDone' } });
      await open('zoo.Logic.unsaved');
      assert.deepEqual(
        (await app.admin.rows('vetGrid')).map(({ name, fee }) => [name, fee]),
        [
          ['first', null],
          ['saved', 7.5],
        ],
      );
    });

    it('refuse a stale edit of a record that has no version', async () => {
      const { token } = await open('zoo.Logic.firstVet');
      const next = await app.admin.ok('_pages/act', { body: { token, offer: 0, values: { 0: 'second' } } });
      await app.admin.refused(409, '_pages/act', { body: { token, offer: 0, values: { 0: 'late' } } });
      await app.admin.ok('_pages/act', { body: { token: next.token, offer: 0, values: { 0: 'Third' } } });
      assert.equal((await app.admin.rows('vetGrid'))[0].name, 'Third');
    });
  });
}
