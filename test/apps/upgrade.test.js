import assert from 'node:assert/strict';
import { maven, showLogOnFailure, start } from '../support/application.js';
import { Repository } from '../support/git.js';
import { ACCOUNT, databaseOf, unfreeze } from '../support/release.js';

describe('a project of version 0.1.0, upgraded on two branches that git has merged', () => {
  let app;

  before(async () => {
    const project = Repository.of(unfreeze('project'));
    const upgrade = (name) => [
      `entity ${name} --field size:integer`,
      `role ${name.toLowerCase()}ger --allow ${name}Grid`,
    ];
    await project.branch('one', ...upgrade('Bag'));
    await project.branch('two', ...upgrade('Jug'));
    project.git('merge', '--no-edit', 'one');
    // The generator does not run after the merge. The project's tests include one that was written by hand.
    assert.match(maven(project, 'package'), /Tests run: 4, Failures: 0, Errors: 0/);
    app = await start(project, databaseOf(project));
  });

  after(() => app?.stop());
  showLogOnFailure(() => app);

  it('opens its old database with its rows, and runs the code that was written by hand', async () => {
    await app.admin.save('supplierGrid', [{ name: 'Kiawa' }]);
    const rows = await app.admin.rows('supplierGrid');
    assert.deepEqual(rows.map(({ name, town, rating }) => [name, town, rating]).sort(), [
      ['FINCA', 'Huila', 5],
      ['KIAWA', null, null],
    ]);
    assert.ok((await app.admin.rows('orderGrid')).length > 0);
  });

  it('lets its old accounts in, with their roles', async () => {
    const maria = app.admin.as(ACCOUNT.name, ACCOUNT.password);
    assert.ok((await maria.rows('customerGrid')).length > 0);
    await maria.refused(403, 'bagGrid/search', { body: {} });
  });

  it('has the views and roles of both branches', async () => {
    const { paths } = await app.admin.ok('/q/openapi', { query: { format: 'json' } });
    const { roles } = await app.admin.ok('security/accounts');
    for (const name of ['bag', 'jug']) {
      assert.ok(`/api/${name}Grid/search` in paths && roles.includes(`${name}ger`), name);
      assert.deepEqual(await app.admin.rows(`${name}Grid`), []);
    }
  });
});
