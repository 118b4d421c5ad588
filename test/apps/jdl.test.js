import assert from 'node:assert/strict';
import { join } from 'node:path';
import { build, showLogOnFailure, start } from '../support/application.js';
import { createDatabase } from '../support/databases.js';
import { CORPUS, needCorpus, THOROUGH } from '../support/environment.js';
import { exerciseEntities, MARINA } from '../support/jdl.js';
import { Project } from '../support/project.js';

describe('an application imported from JDL', () => {
  let app;

  before(function () {
    needCorpus(this);
  });

  showLogOnFailure(() => app);
  afterEach(() => app?.stop());

  async function exercise(context, first, ...others) {
    const project = Project.create('--from', first, '--database', 'postgresql');
    for (const file of others) project.ok('import', file);
    const database = createDatabase(context, 'postgresql');
    build(project, { database: 'postgresql' });
    app = await start(project, database);
    await exerciseEntities(app.admin, project, database);
  }

  const sample = (name) => join(CORPUS, 'jdl', name);

  it('keeps a record of each entity of several files, and holds a value to its pattern', async function () {
    const files = ['microservice-ecommerce-store.jdl', 'blog.jh', 'bootiful-music.jh', 'library.jh', 'bug-tracker.jdl'];
    await exercise(this, ...files.map(sample), MARINA);
    const body = [{ name: 'Auk', rig: 'SLOOP', skipper: 1, callSign: 'AB1234' }];
    assert.deepEqual((await app.admin.refused(400, 'boatForm/save', { body })).errors, [
      { row: 0, field: 'callSign', message: 'must match "^[A-Z]{2}\\d{3}$"' },
    ]);
  });

  // Its entities have the names of the store's, so it takes a build of its own.
  if (THOROUGH)
    it('keeps a record of each entity of the online shop', function () {
      return exercise(this, sample('online-shop.jh'));
    });
});
