import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { Repository } from '../support/git.js';
import { ID } from '../support/model.js';
import { Project } from '../support/project.js';

const MIGRATIONS = 'src/main/resources/db/migration';
const entity = (name, fields, attributes = '') => `<entity name="${name}" ${attributes}>${ID}${fields}</entity>`;
const book = (fields) => entity('Book', fields);
const TITLE = '<string name="title"/>';

describe('working with migrations', () => {
  let start, project;

  before(async () => {
    start = Repository.of(Project.create());
    start.setEntities(book(TITLE));
    await start.ivif('generate');
    start.commit();
  });

  beforeEach(() => (project = start.copy()));

  const change = (xml, flags = '') => (project.setEntities(xml), project.ivif(`generate${flags}`));
  const newest = () => project.read(project.migrations().at(-1));
  const uncommitted = () =>
    project.git('status', '--short', '-uall', MIGRATIONS, '.ivif/schema').split('\n').filter(Boolean);
  const versionOf = (path) => /V([\d.]+)__/.exec(path)[1];

  async function refuses(line, status, message) {
    const before = project.snapshot();
    const result = await project.tryIvif(line);
    assert.match(result.output, message);
    assert.equal(result.status, status);
    assert.deepEqual(project.snapshot(), before);
  }

  it('lists each in words, with what it can lose', async () => {
    await project.ivif('rename Book.title heading');
    await change(book('<string name="heading" length="10"/>'), ' --allow-data-loss');
    assert.deepEqual((await project.ivif('migration list')).replace(/\.\d{6}/g, '').split('\n'), [
      'V0  create_schema',
      '    Creates the table Book.',
      'V2  change_book  (not committed)',
      '    Renames the column Book.title to heading.',
      'V3  change_book  (not committed)',
      '    Changes Book.heading from string(255) to string(10).',
      '    Can lose data: Book.heading: it changes from string(255) to string(10), so values that do not fit will be cut, rounded or emptied',
    ]);
  });

  it('squashes what is not committed into the shortest way, and keeps a rename that only a command stated', async () => {
    await change(book('<string name="title" length="5"/><string name="trial"/>'), ' --allow-data-loss');
    await project.ivif('rename Book.title heading');
    const replaced = project.migrations().slice(1).map(versionOf);
    project.setEntities(book('<string name="heading"/>'));
    await project.ivif('migration squash');
    assert.equal(uncommitted().length, 4, 'a script for each database, and the record');
    assert.equal(
      newest()
        .replace(/^--.*\n/gm, '')
        .trim(),
      'alter table Book rename column title to heading;',
    );
    for (const version of replaced)
      assert.deepEqual(JSON.parse(project.read(`${MIGRATIONS}/local/${version}.json`)).standsFor, [
        versionOf(project.migrations()[1]),
      ]);
    await project.ivif('generate --check');
    assert.match(await project.ivif('migration squash'), /only migration/);
  });

  it("squashes nothing that one of the user's builds on", async () => {
    await project.ivif('entity Book --field a:string');
    await project.ivif('migration new FillIn');
    for (const name of ['b', 'c']) await project.ivif(`entity Book --field ${name}:string`);
    assert.match(await project.ivif('migration squash'), /is yours, so it stays/);
    const numbers = [...project.migrations(), ...project.migrations('common')].map((path) =>
      path.replace(/.*\/|\.\d{6}/g, ''),
    );
    assert.deepEqual(numbers.sort(), [
      'V0__create_schema.sql',
      'V2__change_book.sql',
      'V3__fill_in.sql',
      'V4__change_book.sql',
    ]);
  });

  it('undoes the newest, and takes a local database back with the next generation', async () => {
    await project.ivif('rename Book.title heading');
    const undone = versionOf(project.migrations()[1]);
    assert.match(await project.ivif('migration undo'), /model still has a change/);
    assert.deepEqual(uncommitted(), []);
    await change(book(TITLE));
    assert.deepEqual(uncommitted(), []);
    assert.deepEqual(JSON.parse(project.read(`${MIGRATIONS}/local/${undone}.json`)).sql.postgresql, [
      'alter table Book rename column heading to title',
    ]);
    await refuses('migration undo', 2, /is committed/);
  });

  it('writes an undone migration again as it was, if the model stays', async () => {
    await project.ivif('rename Book.title heading');
    const before = [project.migrations(), newest()];
    await project.ivif('migration undo');
    await project.ivif('generate');
    assert.deepEqual([project.migrations(), newest()], before);
  });

  it("keeps the SQL of an undone migration of the user's", async () => {
    await project.ivif('migration new rows');
    const [path] = project.migrations('common');
    project.write(path, 'delete from Book;');
    await project.ivif('migration undo');
    assert.deepEqual([project.has(path), project.read(`.ivif/backups/${path}.bak`)], [false, 'delete from Book;']);
  });

  it('notices a migration whose SQL was deleted', async () => {
    const deleteNewest = () =>
      ['h2', 'postgresql', 'mariadb'].forEach((kind) => rmSync(project.path(project.migrations(kind)[1])));
    await project.ivif('entity Book --field a:string');
    deleteNewest();
    assert.match(await change(book(TITLE)), /counts as undone/);
    assert.deepEqual(uncommitted(), []);

    await project.ivif('entity Book --field a:string');
    project.commit();
    deleteNewest();
    await refuses('generate', 3, /has been deleted, but it is committed/);
  });

  it('refuses a key that would be cut, and drafts the SQL for the user to complete', async () => {
    project.setEntities(`<entity name="Book"><integer name="id" id="true"/>${TITLE}</entity>`);
    await refuses('generate --allow-data-loss', 1, /Book\.id is a key[^]*--draft/);
    await project.ivif('migration new smaller_keys --draft');
    assert.match(newest(), /is yours[^]*alter column id type integer/);
    await project.ivif('generate --check');
  });

  it("moves the user's classes when two entities swap names, and only once", async () => {
    const service = (name) => `src/main/java/com/acme/service/${name}Service.java`;
    await change(book(TITLE) + entity('Shelf', ''));
    project.replace(service('Book'), /\}\n$/, '    com.acme.entity.Book mine;\n}\n');
    const [ofBook, ofShelf] = ['Book', 'Shelf'].map((name) => project.read(service(name)));
    await change(entity('Shelf', TITLE, 'renamed-from="Book"') + entity('Book', '', 'renamed-from="Shelf"'));
    await project.ivif('generate');
    assert.equal(project.read(service('Shelf')), ofBook.replaceAll('Book', 'Shelf'));
    assert.equal(project.read(service('Book')), ofShelf.replaceAll('Shelf', 'Book'));
  });

  it('lists what --drop-unused drops', async () => {
    await change(entity('Book', TITLE) + entity('Note', ''));
    assert.match(await change(book(''), ' --drop-unused'), /drops these[^]*the table Note\n {2}the column Book\.title/);
  });

  const tagged = (field) => entity('Tag', '') + book(field);
  const states = (name, value) =>
    `${book('<enum name="state" ref="State"/>')}<selection name="State"><option name="${name}" value="${value}"/></selection>`;
  for (const [before, after, former] of [
    [book(TITLE), book('<string name="heading"/>'), 'title'],
    [book(TITLE), entity('Novel', TITLE), 'Book'],
    [tagged('<many-to-one name="tag" ref="Tag"/>'), tagged('<many-to-many name="tags" ref="Tag"/>'), 'tag'],
    [states('OLD', 1), states('NEW', 1), 'OLD'],
    [states('OLD', 1), states('NEW', 2), 'OLD'],
  ])
    it(`suggests renamed-from="${former}" for ${after.slice(-70)}`, async () => {
      await change(before);
      project.setEntities(after);
      assert.match((await project.tryIvif('generate')).output, new RegExp(`renamed-from="${former}"`));
    });

  describe('after a merge', () => {
    async function merge(one, two, merged) {
      await project.branch('one', () => change(one));
      await project.branch('two', typeof two === 'string' ? () => change(two) : two);
      const ofTwo = project.migrations().slice(1).map(versionOf);
      project.tryGit('merge', 'one');
      project.setEntities(merged);
      return ofTwo;
    }

    it('takes code to the renamed class, though git has paired the old one with a new entity', async () => {
      const service = (name) => `src/main/java/com/acme/service/${name}Service.java`;
      const renamed = entity('Publication', TITLE, 'renamed-from="Book"') + entity('Bolt', '');
      await merge(renamed, () => project.replace(service('Book'), /\}\n$/, '    int mine;\n}\n'), renamed);
      assert.deepEqual(project.marked(), [service('Bolt')]);
      await project.ivif('generate');
      assert.match(project.read(service('Publication')), /rules of Publication[^]*int mine/);
      assert.doesNotMatch(project.read(service('Bolt')), /mine|Book/);
      assert.equal(project.has(service('Book')), false);
    });

    it('adds nothing where the branches do not disturb each other', async () => {
      const [a, b] = ['<string name="a"/>', '<string name="b"/>'];
      await merge(book(TITLE + a), book(TITLE + b), book(TITLE + a + b));
      await project.ivif('generate');
      assert.equal(project.migrations().length, 3);
    });

    it("gives a migration of the user's the names that it was written for", async () => {
      const novel = entity('Novel', TITLE, 'renamed-from="Book"');
      const writeOwn = async () => {
        await project.ivif('migration new shout');
        project.write(project.migrations('common')[0], 'update Book set title = upper(title);');
      };
      await merge(novel, writeOwn, novel);
      await project.ivif('generate');
      const scripts = project
        .migrations()
        .filter((path) => /prepare|join/.test(path))
        .map((path) => project.read(path));
      assert.deepEqual(
        scripts.map((sql) => /alter table.*/.exec(sql)[0]),
        ['alter table if exists Novel rename to Book;', 'alter table if exists Book rename to Novel;'],
      );
    });

    it('stops where no order works, and goes on once one side is written anew', async () => {
      const wide = (length) => book(`<string name="title" length="${length}"/>`);
      const [version] = await merge(wide(400), wide(500), wide(500));
      await refuses(
        'generate',
        3,
        /it makes Book\.title string\(400\), and the other branch makes it string\(500\)[^]*migration squash VERSION/,
      );
      const [shared] = project.migrations().map(versionOf);
      await refuses(`migration squash ${shared}`, 2, new RegExp(`Both branches have V${shared},.* has: .*V${version}`));
      await project.ivif(`migration squash V${version}`);
      assert.match(newest(), /from string\(400\) to string\(500\)/);
      await project.ivif('generate --check');
    });
  });
});
