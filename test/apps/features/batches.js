import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { runSql } from './values.js';

const faults = ({ errors }) => errors.map(({ row, field }) => `${row} ${field}`).sort();
const gone = (row) => ({ ...row, $delete: true });
const pluck = (rows, key) => rows.map((row) => row[key]);

function permutations(items) {
  return items.length < 2
    ? [items]
    : items.flatMap((item, index) => permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));
}

/** Letters that do not compress. */
const noise = (length) =>
  Array.from({ length: length / 40 }, (_, index) =>
    createHash('sha256').update(String(index)).digest('base64url').slice(0, 40),
  ).join('');

export function describeBatches(app) {
  let serial = 0;
  const save = (view, rows) => app.admin.save(view, rows);
  const create = (view, row) => app.admin.create(view, row);
  const refused = (status, view, rows) => app.admin.refused(status, `${view}/save`, { body: rows });
  const towns = (count) =>
    save(
      'townGrid',
      Array.from({ length: count }, () => ({ name: `town ${++serial}.` })),
    );
  const stored = async ({ name }) => (await app.admin.rows('townGrid', { name }))[0];
  const berth = (values = {}) => {
    const code = `b${++serial}`;
    return { code, name: code, opened: `${1000 + serial}-01-01`, pier: code, ...values };
  };

  /** `prepare` stores what it needs afresh, and gives the rows of a save and a check of its result. */
  async function inEveryOrder(view, count, prepare) {
    for (const order of permutations([...Array(count).keys()])) {
      const { rows, check } = await prepare();
      await save(
        view,
        order.map((index) => rows[index]),
      );
      await check();
    }
  }

  describe('the rows of one save, in any order,', () => {
    it('delete parents with their children, and records that refer to each other', () =>
      inEveryOrder('townGrid', 3, async () => {
        const [a, b, c] = await towns(3);
        const rows = await save('townGrid', [
          { ...a, capital: b.id },
          { ...b, capital: a.id },
          { ...c, capital: a.id },
        ]);
        return { rows: rows.map(gone), check: async () => assert.equal(await stored(a), undefined) };
      }));

    it('create and delete records that require each other', () =>
      inEveryOrder('berthGrid', 3, async () => {
        const first = berth();
        const second = berth({ pier: first.code });
        const rows = [first, second, berth({ pier: second.code })];
        const check = async () => {
          assert.deepEqual(await save('berthGrid', [gone(second), gone(rows[2])]), []);
        };
        return { rows, check };
      }));

    it("move a child, delete its parent and reuse the parent's name", () =>
      inEveryOrder('townGrid', 3, async () => {
        const [former, latter, town] = await towns(3);
        const child = await create('townGrid', { ...town, capital: former.id });
        const check = async () => {
          assert.deepEqual(await stored(child), { ...(await stored(child)), capital: latter.id, version: 2 });
          assert.notEqual((await stored(former)).id, former.id);
        };
        return { rows: [gone(former), { ...child, capital: latter.id }, { name: former.name }], check };
      }));

    it('hand a unique value on, to a stored row and to a new one', () =>
      inEveryOrder('townGrid', 3, async () => {
        const [a, b] = await towns(2);
        const check = async () => {
          assert.deepEqual(await stored(a), { ...b, name: a.name, version: 1 });
          assert.equal((await stored(b)).version, 0);
        };
        return { rows: [{ ...b, name: a.name }, { ...a, name: `${++serial} given` }, { name: b.name }], check };
      }));

    it('swap required unique values, also in hierarchies', async () => {
      const swap = async (view, rows, ...keys) => {
        const saved = await save(view, rows);
        const swapped = saved.map((row, index) => ({
          ...row,
          ...Object.fromEntries(keys.map((key) => [key, saved.at(index - 1)[key]])),
        }));
        const result = await save(view, swapped);
        for (const key of keys) assert.deepEqual(pluck(result, key), pluck(swapped, key));
      };
      await swap('berthGrid', [berth(), berth(), berth()], 'name', 'opened');
      await swap(
        'ferryGrid',
        [
          { name: 'Ada', line: 1 },
          { name: 'Bea', line: 2.5 },
        ],
        'name',
        'line',
      );
      await swap(
        'permitGrid',
        [
          { id: 1, state: 'O' },
          { id: 2, state: 'C' },
        ],
        'state',
      );
      const [origin] = await towns(2);
      await swap(
        'routeGrid',
        [true, false].map((main) => ({ origin: origin.id, main })),
        'main',
      );
      const [a, b] = await save('authorGrid', [{ name: 'Left' }, { name: 'Right' }, { name: 'Unpainted' }]);
      await swap('portraitGrid', [{ author: a.id }, { author: b.id }], 'author');
    });

    it('give the key of a deleted row to a new one', () =>
      inEveryOrder('teamGrid', 2, async () => {
        const id = 1000 + ++serial;
        await create('teamGrid', { id, name: `old ${id}`, motto: 'old' });
        const fresh = { id, name: `new ${id}`, motto: null };
        const check = async () => assert.deepEqual(await app.admin.rows('teamGrid', { name: fresh.name }), [fresh]);
        return { rows: [gone({ id }), { ...fresh, $new: true }], check };
      }));

    it('reorder, replace and relink the items of a collection', async () => {
      const streets = ['a', 'b', 'c'].map((name, place) => ({ name, place }));
      let town = await create('townForm', { name: 'Streets', streets });
      const [a, b, c] = town.streets;
      town = await create('townForm', {
        ...town,
        streets: [
          { ...a, place: 1, leadsTo: c.id },
          { ...b, place: 0 },
        ],
      });
      assert.deepEqual(pluck(town.streets, 'name'), ['b', 'a', 'c']);
      const changes = [gone(c), { name: 'd', place: 2 }, { id: a.id, leadsTo: b.id }];
      town = await create('townForm', { ...town, streets: changes });
      assert.deepEqual([pluck(town.streets, 'name'), town.version], [['b', 'a', 'd'], 2]);
      assert.deepEqual(await save('townForm', [gone(town)]), []);
    });

    it('move a link from one owner to another', async () => {
      const [a, b] = await save('ferryGrid', [
        { name: 'Cleo', line: 3 },
        { name: 'Dora', line: 4 },
      ]);
      const { code } = await create('berthGrid', berth());
      const [holder] = await save('ferryForm', [{ ...a, berths: [code] }]);
      const moved = await save('ferryForm', [
        { ...b, berths: [code] },
        { ...holder, berths: [gone({ value: code })] },
      ]);
      assert.deepEqual(pluck(moved, 'berths'), [[{ value: code, label: code }], []]);
    });

    it('do not deadlock with a save that lists them the other way round', async () => {
      const rows = await save('berthGrid', [berth(), berth(), berth(), berth()]);
      const edit = (share) => rows.map(({ code }) => ({ code, share }));
      await Promise.all(
        [0.1, 0.2, 0.3, 0.4].map((share, turn) => save('berthGrid', turn % 2 ? edit(share).reverse() : edit(share))),
      );
    });

    it('change nothing when they are sent back as they were read, whatever their mapping', async () => {
      const chapters = [1, 2].map((number) => ({ number, heading: 'h' }));
      await create('bookForm', { title: 'Echoed', shelf: null, chapters, errata: [{}, {}] });
      for (const entity of 'author book chapter erratum vehicle payment order group agent reading'.split(' ')) {
        const rows = await app.admin.rows(`${entity}Grid`);
        assert.ok(rows.length > 1, entity);
        assert.deepEqual(await save(`${entity}Grid`, rows), rows);
      }
    });

    it('never lose a change to a row that the same save deletes', async () => {
      const [town] = await towns(1);
      assert.deepEqual(faults(await refused(409, 'townGrid', [gone(town), { ...town, budget: 1 }])), ['1 null']);
      assert.deepEqual(await save('townGrid', [town, gone(town), gone(town)]), []);
    });
  });

  describe("a record's version and audit fields", () => {
    it('cover the rows of its collections', async () => {
      const chapters = [1, 2].map((number) => ({ number, heading: 'h' }));
      const book = await create('bookForm', { title: 'Shared', shelf: null, chapters });
      assert.deepEqual(await create('bookForm', book), book);
      const edit = (index) => ({ ...book, chapters: [{ ...book.chapters[index], heading: 'edited' }] });
      const edited = await app.admin.as('guest').create('bookForm', edit(0));
      assert.deepEqual([edited.version, edited.updatedBy], [book.version + 1, 'guest']);
      assert.ok(Date.parse(edited.updatedOn) >= Date.parse(book.createdOn));
      await refused(409, 'bookForm', [edit(0)]);
      await refused(409, 'bookForm', [edit(1)]);

      const added = await create('bookForm', { ...edited, chapters: [{ number: 3, heading: 'new' }] });
      const removed = await app.admin.as('guest').create('bookForm', { ...added, chapters: [gone(added.chapters[0])] });
      assert.deepEqual(
        [added.version, added.updatedBy, removed.version, removed.updatedBy],
        [book.version + 2, 'admin', book.version + 3, 'guest'],
      );
    });

    it('cover its links, whichever end stores them', async () => {
      const tag = await create('tagGrid', { label: 'covering' });
      const book = await create('bookForm', { title: 'Covered', shelf: null });
      let author = await create('authorForm', { name: 'Covered' });
      for (const links of [{ tags: [tag.id] }, { books: [book.id] }, { tags: [gone({ value: tag.id })] }]) {
        const { id, version, updatedOn } = author;
        author = await create('authorForm', { id, version, ...links });
        assert.equal(author.version, version + 1);
        assert.notEqual(author.updatedOn, updatedOn);
      }
      const ferry = await create('ferryGrid', { name: 'Edda', line: 5 });
      await create('ferryForm', { ...ferry, permits: [1] });
      await refused(409, 'ferryForm', [{ ...ferry, permits: [2] }]);
    });
  });

  describe('a refusal by the database names', () => {
    it('the row and the fields of a duplicate', async () => {
      const twice = { title: 'Doubled', shelf: null };
      assert.deepEqual(faults(await refused(409, 'bookForm', [{ title: 'Single', shelf: null }, twice, twice])), [
        '2 edition',
        '2 title',
      ]);
      assert.deepEqual(faults(await refused(409, 'townGrid', [{ name: 'Twin' }, {}, { name: 'Twin' }])), ['2 name']);
      const streets = [{ place: 1 }, { place: 2 }, { place: 1 }];
      assert.deepEqual(faults(await refused(409, 'townForm', [{}, { streets }])), ['1 streets[2].place']);
      const [a, b] = await towns(2);
      const renamed = [a, b].map((town) => ({ ...town, name: 'Twin' }));
      assert.match(faults(await refused(409, 'townGrid', renamed)).join(), /^[01] name$/);
      assert.deepEqual(await stored(a), a);
    });

    it('the collection whose link belongs to another record', async () => {
      const { code } = await create('berthGrid', berth());
      await create('ferryForm', { name: 'Fay', line: 6, berths: [code] });
      const rows = [
        { name: 'Gil', line: 7 },
        { name: 'Hal', line: 8, berths: [code] },
      ];
      assert.deepEqual(faults(await refused(409, 'ferryForm', rows)), ['1 berths']);
    });

    it('the deleted row that is still referred to', async () => {
      const [free, needed, child] = await towns(3);
      const moved = await create('townGrid', { ...child, capital: needed.id });
      assert.deepEqual(faults(await refused(409, 'townGrid', [gone(free), gone(needed)])), ['1 null']);
      const rows = [gone(free), { ...moved, budget: 1 }, gone(needed)];
      assert.deepEqual(faults(await refused(409, 'townGrid', rows)), ['2 null']);
    });

    it('the value that does not fit its column', async () => {
      const books = [
        { title: 'Fits', shelf: null },
        { title: 'Too long', shelf: 'longer than its column' },
      ];
      assert.deepEqual(faults(await refused(400, 'bookForm', books)), ['1 shelf']);
      assert.deepEqual(faults(await refused(400, 'berthGrid', [berth(), berth({ share: 1.5 })])), ['1 share']);
    });

    it('the text that is too large for an index, or for one packet', async () => {
      const outcome = async (view, row) => {
        const { status, json } = await app.admin.request(`${view}/save`, { body: [row] });
        return status === 200 ? 'stored' : `${status} ${faults(json)}`;
      };
      const only = (kind, fault) => (app.kind === kind ? fault : 'stored');
      assert.equal(await outcome('berthGrid', berth({ url: noise(2800) })), only('postgresql', '400 0 url'));
      const book = { title: 'Indexed', shelf: null, blurb: noise(20_000) };
      assert.equal(await outcome('bookForm', book), only('postgresql', '400 0 blurb'));
      if (app.kind !== 'mariadb') return;
      const [packet] = await runSql(app, 'select @@max_allowed_packet');
      const prose = 'x'.repeat(Math.min(Number(packet), 20_000_000));
      assert.equal(await outcome('sampleForm', { prose }), prose.length < packet ? 'stored' : '400 0 prose');
    });

    it('the field of a check that was added by hand', async () => {
      await runSql(app, 'alter table Town add constraint within_means check (budget < 1000000)');
      const rows = [
        { name: 'Modest', budget: 1 },
        { name: 'Lavish', budget: 1000000, founded: '2000-01-01' },
      ];
      assert.deepEqual(faults(await refused(400, 'townGrid', rows)), ['1 budget']);
    });
  });
}
