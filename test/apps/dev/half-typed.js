// The migrations of "ivif dev" against a real database, with this file in the place of the server and its Flyway.
import assert from 'node:assert/strict';
import { Generations } from '../../../dist/lib/commands/dev/generations.js';
import { projectScripts } from '../../../dist/lib/commands/dev/trial-state.js';
import { inOrder } from '../../../dist/lib/schema/history.js';
import { findProject } from '../../../dist/lib/workspace/project.js';
import { createDatabase } from '../../support/databases.js';
import { Repository } from '../../support/git.js';
import { openJdbc } from '../../support/jdbc.js';
import { Project } from '../../support/project.js';

const KEY = '<long name="id" id="true"/>';
const FIELDS = '<string name="title" length="100"/><integer name="pages"/><string name="isbn"/><string name="shelf"/>';
const book = (fields) => `<entity name="Book">${KEY}${fields}</entity>`;
const LOCAL = 'src/main/resources/db/migration/local';

export function halfTypedModels(kind) {
  let jdbc, start, project, database, generations, applied;
  const sql = (statement) => jdbc.run(database, statement);
  const values = async (column) => (await sql(`select ${column} from Book order by id`)).flat();
  const uncommitted = () => project.migrations(kind).slice(1);

  /** Gives the version that has failed, if any. */
  async function migrate(scripts) {
    const known = [...scripts]
      .filter(([path]) => path.startsWith(`${kind}/`) || path.startsWith('common/'))
      .map(([path, text]) => ({ version: /V([\d.]+)__/.exec(path)[1], text }));
    for (let gone; (gone = applied.findLast((version) => !known.some((each) => each.version === version)));) {
      const catchUp = JSON.parse(project.read(`${LOCAL}/${gone}.json`));
      for (const statement of catchUp.sql[kind]) await sql(statement);
      applied = [...applied.filter((version) => !catchUp.replaces.includes(version)), ...catchUp.standsFor];
    }
    for (const { version, text } of inOrder(known).filter((each) => !applied.includes(each.version)))
      try {
        for (const statement of text.split(';\n').filter((each) => each.replace(/--.*/g, '').trim()))
          await sql(statement);
        applied.push(version);
      } catch {
        return version;
      }
  }

  /** One turn of the loop. Gives the fault, if any. */
  async function turn() {
    const { fault } = await generations.generate();
    const failed = await migrate(generations.migrations);
    if (failed) generations.trial.hasFailedOn(failed);
    else generations.trial.hasRun();
    return failed ? 'the migration failed' : fault;
  }

  function begin() {
    const ask = async (query) => (await sql(query[kind])).map(([value]) => (value === 'null' ? null : value));
    generations = new Generations(findProject(project.root), ask);
    return turn();
  }

  function save(entities) {
    project.setEntities(entities);
    return turn();
  }

  async function type(...models) {
    for (const entities of models) assert.equal(await save(entities), undefined, entities);
  }

  /** What "ivif run" does next. */
  async function end() {
    await project.ivif('generate --check');
    assert.equal(await migrate(projectScripts(project.root)), undefined);
  }

  before(() => {
    jdbc = openJdbc();
    const created = Project.create();
    created.setEntities(book(FIELDS));
    created.ok('generate');
    start = Repository.of(created);
  });
  after(() => jdbc.close());
  beforeEach(async function () {
    [project, database, applied] = [start.copy(), createDatabase(this, kind), []];
    await begin();
    await sql("insert into Book (id, title, pages, shelf) values (1, 'Emma', 474, 'A'), (2, 'Persuasion', 249, 'A')");
  });

  it('leaves one migration for a name that is typed letter by letter, and none of its letters', async () => {
    await type(...['m', 'mo', 'motto'].map((name) => book(`${FIELDS}<string name="${name}"/>`)));
    await sql("update Book set motto = 'Read on'");
    assert.equal(uncommitted().length, 1);
    assert.deepEqual(project.read(uncommitted()[0]).match(/(?<=Adds the column Book\.)\w+/g), ['motto']);
    await end();
    assert.deepEqual(await values('motto'), ['Read on', 'Read on']);
  });

  it('gives a field its values back when it is typed again, also one that is not committed', async () => {
    const motto = '<string name="motto"/>';
    await type(book(FIELDS + motto));
    await sql("update Book set motto = 'Read on'");
    await type(book(''), book('<string name="tit"/><string name="mot"/>'), book(FIELDS + motto));
    assert.deepEqual(await values("concat(title, ': ', motto)"), ['Emma: Read on', 'Persuasion: Read on']);
    await type(book(FIELDS));
    assert.deepEqual(uncommitted(), []);
    await end();
    assert.deepEqual(await values('title'), ['Emma', 'Persuasion']);
  });

  it('gives an entity its rows back when it is typed again field by field', async () => {
    await type('', `<entity name="Boo">${KEY}</entity>`, book(''), book(FIELDS));
    assert.deepEqual([await values('pages'), uncommitted()], [['474', '249'], []]);
  });

  it('holds back a length or a type that would cut values, and lets pass those that cut none', async () => {
    const withLength = (length) => book(FIELDS.replace('100', length));
    await type(withLength(1000));
    assert.match(await save(withLength(1)), /can lose data:\n {2}Book\.title: it changes from string\(100\) to/);
    await type(withLength(120), book(FIELDS.replace('integer', 'string')), book(`${FIELDS}<string name="printed"/>`));
    await sql("update Book set printed = 'about 1815'");
    assert.match(await save(book(`${FIELDS}<integer name="printed"/>`)), /can lose data/);
    await migrate(projectScripts(project.root));
    const kept = await values("concat(title, ' ', pages, ' ', printed)");
    assert.deepEqual(kept, ['Emma 474 about 1815', 'Persuasion 249 about 1815']);
  });

  it('fills no empty values with a default until it is told to, and only with the one that it has shown', async () => {
    const withDefault = (text) => book(FIELDS.replace('"isbn"', `"isbn" required="true" default="${text}"`));
    assert.match(await save(withDefault('n')), /Book\.isbn: the rows that have no value will get "n"/);
    generations.consent.give();
    assert.match(await save(withDefault('none')), /will get "none"/);
    generations.consent.give();
    assert.equal(await turn(), undefined);
    assert.deepEqual(await values('isbn'), ['none', 'none']);
  });

  it('gets past a migration that fails, also after a stop', async () => {
    assert.equal(await save(book(FIELDS.replace('"shelf"', '"shelf" unique="true"'))), 'the migration failed');
    assert.equal(await begin(), 'the migration failed');
    await type(book(`${FIELDS}<string name="motto"/>`));
    assert.equal(uncommitted().length, 1);
    await end();
    await sql('select motto from Book');
  });

  it('takes in what other commands change, goes on after a stop, and leaves alone what is committed', async () => {
    await type(book(`${FIELDS}<string name="motto"/>`));
    await project.ivif('rename Book.title heading');
    assert.equal(await turn(), undefined);
    await end();
    await begin();
    const renamed = FIELDS.replace('title', 'heading');
    await type(book(`${renamed}<string name="motto"/><date name="lent"/>`));
    const [one, ...others] = uncommitted();
    assert.deepEqual(others, []);
    assert.match(project.read(one), /Renames the column Book\.title to heading/);
    project.commit();
    await type(book(`${renamed}<string name="motto"/><date name="lent"/><date name="due"/>`));
    assert.deepEqual([uncommitted().length, uncommitted()[0]], [2, one]);
    await end();
    assert.deepEqual(await values('heading'), ['Emma', 'Persuasion']);
  });

  it('runs a migration of the user’s only when it is said to be finished', async () => {
    await project.ivif('migration new tidy');
    const [own] = project.migrations('common');
    project.write(own, 'delete from Book;\n');
    assert.match(await turn(), /A migration of yours runs only once/);
    project.write(own, 'delete from Book where id = 1;\n');
    await turn();
    generations.consent.give();
    assert.equal(await turn(), undefined);
    assert.deepEqual(await values('title'), ['Persuasion']);
  });
}
