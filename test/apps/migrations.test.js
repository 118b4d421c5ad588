import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { build, PASSWORD, start } from '../support/application.js';
import { createDatabase, DATABASE_KINDS } from '../support/databases.js';
import { REPOSITORY } from '../support/environment.js';
import { Repository } from '../support/git.js';
import { openJdbc } from '../support/jdbc.js';
import { Project } from '../support/project.js';

const ROLES = 'src/main/ivif/roles.xml';

const pick = (row, keys) => Object.fromEntries(keys.map((key) => [key, row[key]]));

function assertHas(row, expected) {
  assert.deepEqual(pick(row, Object.keys(expected)), expected);
}

/** Each stage is one or more changes of the model, followed by a start on each database and a look at its rows. */
describe('a populated database, through changes of the model', () => {
  let project;
  const databases = {};

  before(() => {
    project = Repository.of(Project.create());
    project.write(ROLES, '<security><role name="clerk"/></security>');
  });

  function evolve(model, ...flags) {
    const before = project.has('src/main/resources/db') ? project.snapshot() : {};
    cpSync(join(REPOSITORY, 'test/fixtures/evolution', `${model}.xml`), project.path('src/main/ivif/model.xml'));
    project.ok('generate', ...flags);
    const isMigration = ([path]) => path.endsWith('.sql');
    const [old, now] = [before, project.snapshot()].map((files) => Object.entries(files).filter(isMigration));
    assert.deepEqual(
      now.filter(([path]) => path in before),
      old,
      'applied migrations never change',
    );
    assert.equal(now.length, old.length + DATABASE_KINDS.length);
  }

  function stage(title, prepare, check, beforeStart = () => {}) {
    describe(title, () => {
      before(prepare);
      for (const kind of DATABASE_KINDS) {
        it(`on ${kind}`, async function () {
          databases[kind] ??= createDatabase(this, kind);
          build(project, { database: kind });
          await beforeStart(databases[kind]);
          const app = await start(project, databases[kind]);
          await check(app.admin, databases[kind]).finally(app.stop);
        });
      }
    });
  }

  stage(
    'is created and filled',
    () => {
      evolve('1-first');
      project.commit();
    },
    async (admin) => {
      await admin.save('cityGrid', [
        { id: 7, name: 'York' },
        { id: 8, name: 'Bath' },
        { id: 5, name: 'York' },
      ]);
      await admin.ok('security/accounts/save', {
        body: { name: 'ann', isNew: true, password: PASSWORD, roles: ['clerk'] },
      });
      await admin.save('labelGrid', [{ id: 1, name: 'one' }]);
      await admin.save('archiveGrid', [{ id: 1, name: 'old', city: 7 }]);
      await admin.save('clientForm', [
        {
          name: 'Full',
          nick: 'n',
          first: 'F',
          second: 'S',
          age: 41,
          score: 3,
          zip: 1234,
          born: '1983-04-05',
          active: true,
          state: 'N',
          fax: 'fax',
          note: 'a long note',
          count: ' 12 ',
          price: 12.75,
          city: 7,
          labels: [1],
        },
        { name: 'Empty', count: 'many', state: 'G', active: false },
      ]);
    },
  );

  stage(
    'keeps its rows through two changes at once, of which one fails halfway at first',
    () => {
      evolve('2-grown');
      project.write(ROLES, '<security><role name="office" renamed-from="clerk"/></security>');
      evolve('3-renamed');
    },
    async (admin, database) => {
      const [full, empty] = await Promise.all([1, 2].map((id) => admin.load('customerForm', { id })));
      assertHas(full, {
        fullName: 'Full',
        nick: 'n',
        second: 'F',
        third: 'S',
        age: 41,
        score: 3,
        zip: '1234',
        born: '1983-04-05T00:00:00Z',
        active: true,
        state: 1,
        home_$label: 'York',
      });
      assertHas(full, {
        country: "it's \\ ${x}",
        joined: '2020-02-29',
        rank: null,
        badges: [{ value: 1, label: 'one' }],
        version: 0,
      });
      assertHas(empty, { fullName: 'Empty', nick: 'none', active: false, state: 2, age: null });
      assert.equal(
        (await admin.refused(400, 'customerForm/save', { body: [{ ...empty, zip: 'x' }] })).errors[0].field,
        'rank',
      );

      assert.equal(
        (await admin.create('customerForm', { fullName: 'x'.repeat(100), rank: 1, age: 2 ** 40, friends: [1] })).id,
        3,
      );
      assert.equal((await admin.create('companyForm', { fullName: 'Firm', rank: 1, vat: 'v' })).id, 4);
      assert.equal((await admin.create('townGrid', { name: 'Leeds' })).id, 9);
      await admin.refused(409, 'townGrid/save', { body: [{ name: 'York' }] });
      await admin.refused(409, 'townGrid/save', { body: [{ id: 7, $delete: true }] });
      if (database.query)
        assert.deepEqual(
          [database.query('select fax from Customer where id = 1'), database.query('select name from Archive')],
          ['fax', 'old'],
        );
      assert.deepEqual(await admin.as('ann', PASSWORD).ok('security/currentRoles'), ['office']);
    },
    async (database) => {
      // The unique index comes after renames that must not run twice.
      await assert.rejects(start(project, database), /uk_town_name/i);
      const jdbc = openJdbc();
      await jdbc.run(database, `delete from ${database.kind === 'postgresql' ? 'City' : 'Town'} where id = 5`);
      if (database.kind === 'h2') await jdbc.run(database, 'shutdown');
      jdbc.close();
    },
  );

  stage(
    'gives back what was removed, loses only what was agreed to, and follows a squash of what it has run',
    () => {
      evolve('4-restored');
      evolve('5-narrowed', '--allow-data-loss', '--drop-unused');
      project.ok('migration', 'squash');
      assert.equal(project.migrations().length, 2);
      const model = 'src/main/ivif/model.xml';
      const place = `<entity name="Place" inheritance="joined">$1</entity><entity name="Town" extends="Place"/>`;
      project.replace(model, /<entity name="Town"[^>]*>([^]*?)<\/entity>/, place);
      project.replace(
        model,
        /<many-to-one name="home" [^>]*>/,
        '<many-to-many name="homes" renamed-from="home" ref="Town"/>',
      );
      project.replace(model, '<index fields="home, zip"/>', '');
      project.ok('generate');
    },
    async (admin, database) => {
      const [full, empty] = await Promise.all([1, 2].map((id) => admin.load('customerForm', { id })));
      assertHas(full, {
        fullName: 'Full',
        fax: 'fax',
        note: 'a lon',
        count: 12,
        price: 13,
        born: '1983-04-05',
        active: true,
        state: 'FRESH',
        zip: 1234,
        homes: [{ value: 7, label: 'York' }],
      });
      assert.equal((await admin.create('townGrid', { name: 'Hull' })).id, 10);
      assertHas(empty, { fullName: 'Empty', count: null, state: null, active: false });
      assert.equal((await admin.search('customerGrid')).total, 4);
      assertHas((await admin.rows('enterpriseGrid'))[0], { id: 4, fullName: 'Firm' });
      assert.deepEqual(await admin.rows('labelGrid'), [{ id: 1, name: 'one' }]);
      if (database.query) assert.throws(() => database.query('select name from Archive'), /exist/);
    },
  );
});
