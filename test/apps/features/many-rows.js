import assert from 'node:assert/strict';
import { runSql } from './values.js';

const faults = ({ errors }) => errors.map(({ row, field }) => `${row} ${field}`);
const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const ids = (rows) => rows.map(({ id }) => Number(id));

export function describeManyRows(app) {
  let serial = 0;
  const towns = (count) => times(count, () => ({ name: `one of many ${++serial}.` }));
  const refused = async (status, view, body) => faults(await app.admin.refused(status, `${view}/save`, { body }));
  const countOf = async (name) => (await app.admin.search('townGrid', { filter: { name } })).total;

  async function counted(work) {
    const [before] = await app.admin.ok('probe/statements');
    const result = await work();
    return [(await app.admin.ok('probe/statements'))[0] - before, result];
  }

  describe('a save of many new rows', () => {
    after(async () => {
      await runSql(app, "update Town set capital_id = null where name like 'one of many%'");
      await runSql(app, "delete from Street where town_id in (select id from Town where name like 'one of many%')");
      await runSql(app, "delete from Town where name like 'one of many%'");
      await runSql(app, "delete from Berth where code like 'many%' and code <> 'many0'");
    });

    it('takes as many statements for 1,000 as for 10, and answers each row in its place', async () => {
      const capitals = await app.admin.save('townGrid', towns(10));
      const save = (count) => {
        const rows = towns(count).map((town, index) => ({ ...town, budget: index, capital: capitals[index % 10].id }));
        return counted(async () => [rows, await app.admin.save('townGrid', rows)]);
      };
      const [few] = await save(10);
      const [many, [sent, saved]] = await save(1000);
      assert.equal(many, few);
      assert.deepEqual(
        saved.map((row) => [row.name, row.budget, row.capital, row.capital_$label]),
        sent.map((row, index) => [row.name, index, row.capital, capitals[index % 10].name]),
      );
    });

    it('looks once for each key that a row brings, and still finds one that is taken', async () => {
      const berth = (n) => ({
        $new: true,
        code: `many${n}`,
        name: `many${n}`,
        opened: `${5000 + n}-01-01`,
        pier: 'many0',
      });
      await app.admin.save('berthGrid', [berth(0)]);
      const save = (from, count) =>
        counted(() =>
          app.admin.save(
            'berthGrid',
            times(count, (index) => berth(from + index)),
          ),
        );
      assert.equal((await save(100, 100))[0] - (await save(10, 10))[0], 90);
      const rows = times(10, (index) => berth(index + 1));
      assert.deepEqual(await refused(409, 'berthGrid', rows), ['9 code']);
    });

    it('takes from the sequence just the keys that it uses, in the order of the rows', async () => {
      const next = app.kind === 'postgresql' ? "nextval('Town_SEQ')" : 'next value for Town_SEQ';
      const draw = async () => Number((await runSql(app, `select ${next}`))[0]);
      const before = await draw();
      const saved = await app.admin.save('townGrid', towns(30));
      assert.deepEqual(
        [...ids(saved), await draw()],
        times(31, (index) => before + index + 1),
      );
    });

    it('shares no key with saves that run at the same time', async () => {
      const saved = await Promise.all(times(4, () => app.admin.save('townGrid', towns(50))));
      assert.equal(new Set(ids(saved.flat())).size, 200);
    });

    it('names the row and the field that the database refuses, wherever it stands, and stores none', async () => {
      for (const at of [1, 137, 299]) {
        const rows = towns(300);
        rows[at] = rows[0];
        assert.deepEqual(await refused(409, 'townGrid', rows), [`${at} name`]);
        assert.equal(await countOf(rows[0].name), 0);
      }
      const books = times(9, (index) => ({
        title: `Many ${index}`,
        shelf: index === 6 ? 'longer than its column' : null,
      }));
      assert.deepEqual(await refused(400, 'bookForm', books), ['6 shelf']);
    });

    it('names the item that it refuses, between the rows of other tables', async () => {
      const rows = towns(4).map((town) => ({ ...town, streets: times(6, (place) => ({ place })) }));
      rows[2].streets[4].place = 1;
      assert.deepEqual(await refused(409, 'townForm', rows), ['2 streets[4].place']);
      rows[2].streets[4].place = 4;
      const saved = await app.admin.save('townForm', rows);
      assert.equal(new Set(ids(saved.flatMap(({ streets }) => streets))).size, 24);
    });

    it('names the row whose unique value is stored already, and the one that refers to nothing', async () => {
      const [stored] = await app.admin.save('townGrid', towns(1));
      assert.deepEqual(await refused(409, 'townGrid', towns(20).with(12, { name: stored.name })), ['12 name']);
      const rows = towns(20).map((town, index) => ({ ...town, capital: index === 7 ? -1 : stored.id }));
      assert.deepEqual(await refused(400, 'townGrid', rows), ['7 capital']);
    });

    it('stores files that together exceed a batch', async () => {
      const sizes = [400_000, 400_000, 400_000, 1_500_000, 10, 10];
      const map = (size) => ({ data: Buffer.alloc(size, 7).toString('base64') });
      const rows = towns(sizes.length).map((town, index) => ({ ...town, map: map(sizes[index]) }));
      assert.deepEqual(
        (await app.admin.save('townForm', rows)).map((row) => row.map.size),
        sizes,
      );
    });
  });
}
