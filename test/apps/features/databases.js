import assert from 'node:assert/strict';
import { PASSWORD } from '../../support/application.js';

/** What must mean the same on every database. The one on MariaDB has latin1 as its default. */
export function describeDatabases(app, kind) {
  describe('databases', () => {
    const namesOf = async (search) => (await app.admin.search('leadGrid', search)).results.map(({ name }) => name);
    const NAMES = ['Łódź', 'Łódź ', 'łódź', 'Łodz', 'Łódź 🍎', 'Łódź 🍐'];

    it('tell texts apart by case, accents and trailing spaces, and search without case', async () => {
      await app.admin.save(
        'leadGrid',
        NAMES.map((name) => ({ name, encoding: 'equal' })),
      );
      for (const name of NAMES) assert.deepEqual(await namesOf({ filter: { named: { name } } }), [name]);
      await app.admin.refused(409, 'leadGrid/save', { body: [{ name: NAMES[1] }] });
      assert.deepEqual(await namesOf({ filter: { name: 'ŁÓDŹ' } }), NAMES.toSpliced(3, 1));
    });

    it('keep every digit of a float when another field is saved', async () => {
      for (const worth of [1234567, 0.1, 16777215, 3.4028235e38]) {
        const { id } = await app.admin.create('leadGrid', { name: `worth ${worth}`, worth });
        await app.admin.save('leadGrid', [{ id, name: `kept ${worth}` }]);
        assert.equal((await app.admin.rows('leadGrid', { name: `kept ${worth}` }))[0].worth, worth);
      }
    });

    it('sort by code point, with empty values last except on MariaDB, or where the query says', async () => {
      const rows = [{ name: 'b', rank: 2 }, { name: 'C' }, { name: 'a', rank: 1 }];
      await app.admin.save(
        'leadGrid',
        rows.map((row) => ({ ...row, encoding: 'sorted' })),
      );
      const filter = { encoding: 'sorted' };
      const sorted = async (ref, type) => (await namesOf({ filter, sorting: { ref, type } })).join('');
      assert.deepEqual(
        [await sorted('rank', 'asc'), await sorted('rank', 'desc')],
        kind === 'mariadb' ? ['Cab', 'baC'] : ['abC', 'Cba'],
      );
      assert.equal(await sorted('name', 'asc'), 'Cab');
      assert.deepEqual(await namesOf({ filter: { ...filter, unrankedFirst: {} } }), ['C', 'a', 'b']);
    });

    it('hold accounts in any script, and tell them apart', async () => {
      for (const name of ['Łukasz', 'Lukasz']) {
        await app.admin.ok('security/accounts/save', { body: { name, isNew: true, password: PASSWORD } });
        assert.equal((await app.admin.as(name, PASSWORD).ok('security/currentUser')).name, name);
      }
      await app.admin.as('ŁUKASZ', PASSWORD).refused(401, 'security/currentUser');
    });
  });
}
