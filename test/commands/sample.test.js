import assert from 'node:assert/strict';
import { join } from 'node:path';
import { checkModel } from '../../dist/lib/check/link.js';
import { Filling } from '../../dist/lib/commands/sample/filling.js';
import { findProject, modelFiles } from '../../dist/lib/workspace/project.js';
import { REPOSITORY } from '../support/environment.js';
import { Project } from '../support/project.js';

describe('ivif sample', () => {
  let project, model;
  before(() => {
    project = Project.create('--server', 'quarkus', '--model', join(REPOSITORY, 'test/fixtures/sample/src/main/ivif'));
    ({ model } = checkModel(modelFiles(project.root), findProject(project.root).settings));
  });

  /** What it sends to an application that refuses nothing. */
  async function drafts(rows, seed) {
    const sent = [];
    const application = {
      keysOf: async () => [],
      save: async (batch) => batch.map((draft) => ({ keys: [sent.push(draft)] })),
    };
    for await (const { added } of new Filling(model, application, rows, seed).run()) assert.equal(added, rows);
    return sent;
  }

  it('makes the same rows for the same seed, and others for another', async () => {
    const [first, other, again] = [await drafts(10, '7'), await drafts(10, '8'), await drafts(10, '7')];
    assert.deepEqual(again, first);
    assert.notDeepEqual(other, first);
  });

  it('keeps to the limits of each field, and leaves to the server what is the server’s', async () => {
    const created = (await drafts(300, '1')).filter(({ key }) => key === undefined);
    const texts = (name) =>
      created.flatMap(({ values }) => values.filter(({ property }) => property === name).map(({ text }) => text));
    for (const name of ['shelfMark', 'code', 'name', 'login']) assert.equal(new Set(texts(name)).size, 300, name);
    const limits = {
      shelfMark: /^[A-Z]{2}\d{3}$/,
      code: /^.{1,4}$/,
      pages: /^9([0-4]\d|50)$/,
      fee: /^(0\.[5-9]\d|[1-9]\.\d\d)$/,
      email: /^(?=.{0,60}$)\S+@example\.\w+$/,
    };
    for (const [name, pattern] of Object.entries(limits)) {
      assert.ok(texts(name).length > 200, name);
      for (const text of texts(name)) assert.match(text, pattern);
    }
    assert.deepEqual(['id', 'number', 'total', 'state'].flatMap(texts), []);
  });

  it('refuses a wrong count, and a database on another machine', () => {
    assert.match(project.run('sample', '--rows', '0').stderr, /--rows: "0" is not a number from 1 to/);
    // Without a JDK, nothing could start even if the refusal were missing.
    const env = { JAVA_HOME: '/nowhere', QUARKUS_DATASOURCE_JDBC_URL: 'jdbc:postgresql://db.invalid:5432/shop' };
    const { status, stderr } = project.runWith(env, 'sample');
    assert.match(stderr, /The database is on db\.invalid, not on this machine/);
    assert.equal(status, 2);
  });
});
