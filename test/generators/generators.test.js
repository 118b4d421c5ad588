import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMANDS } from '../../dist/lib/cli/commands.js';
import { REPOSITORY } from '../support/environment.js';
import { ID, modelOf } from '../support/model.js';
import { GENERATED_JAVA, Project } from '../support/project.js';
import { GENERATORS, yo } from '../support/yeoman.js';

const BOOK = `${GENERATED_JAVA}/com/acme/entity/Book.java`;
const LIBRARY = `<entity name="Author">${ID}<string name="name"/></entity>
  <entity name="Book">${ID}<string name="title"/><many-to-one name="author" ref="Author"/></entity>`;

describe('the generators, under yeoman-test', () => {
  let project;

  const text = (path) => project.read(`src/main/ivif/${path}`);
  const model = () => modelOf(...project.files('src/main/ivif').map((path) => project.read(path)));
  const fieldsOf = (entity) =>
    model()
      .entities.find(({ name }) => name === entity)
      .fields.map(({ name, type, required }) => `${name}:${type}${required ? '!' : ''}`);

  async function refuses(generator, call, code, message) {
    const before = project.snapshot();
    await assert.rejects(yo(project, generator, call), { code, message });
    assert.deepEqual(project.snapshot(), before);
  }

  beforeEach(() => {
    project = Project.create();
    project.setEntities(LIBRARY);
  });

  it('are all commands of ivif, and all tested here', () => {
    const tests = readFileSync(join(REPOSITORY, 'test/generators/generators.test.js'), 'utf8');
    for (const name of GENERATORS) {
      assert.ok((name === 'app' ? 'new' : name) in COMMANDS, name);
      assert.ok(tests.includes(`yo(project, '${name}'`), name);
    }
  });

  it('app starts a project from answers, with the bytes that flags give', async () => {
    const byFlags = Project.create('--database', 'postgresql', '--server', 'quarkus', '--ui', 'vue');
    project = new Project();
    const { asked, result } = await yo(project, 'app', { answers: { package: 'com.acme', database: 'postgresql' } });
    assert.deepEqual(asked, [
      'from',
      'name',
      'package',
      'database',
      'server',
      'ui',
      'example',
      'shipping',
      'languages',
    ]);
    assert.deepEqual(project.snapshot(), byFlags.snapshot());
    result.assertFileContent('pom.xml', /postgresql/);
  });

  it('app starts from a source, whose settings are the defaults', async () => {
    project = new Project();
    const from = join(REPOSITORY, 'test/fixtures/jdl/marina.jdl');
    const { asked, printed } = await yo(project, 'app', { answers: { from } });
    assert.deepEqual(asked, ['from', 'name', 'package', 'database', 'server', 'ui', 'shipping', 'languages']);
    assert.match(project.read('.yo-rc.json'), /"Harbour office"[^]*"org.marina"[^]*"postgresql"/);
    assert.match(printed, /Imported from marina.jdl[^]*Harbour office is ready/);
    assert.ok(project.has(`${GENERATED_JAVA}/org/marina/entity/Boat.java`));
  });

  it('import adds to the model what it lacks', async () => {
    project.write(
      'shelves.jdl',
      'entity Shelf { label String required } relationship ManyToOne { Book{shelf} to Shelf }',
    );
    const { asked } = await yo(project, 'import', { answers: { source: 'shelves.jdl' } });
    assert.deepEqual(asked, ['source']);
    assert.deepEqual([fieldsOf('Shelf').at(-1), fieldsOf('Book').at(-1)], ['label:string!', 'shelf:many-to-one']);
    project.write('shelves.jdl', 'entity Room { size Huge }');
    await refuses('import', { args: ['shelves.jdl'] }, 1, /shelves.jdl:1:20: error unknown-reference/);
  });

  it('entity takes its fields as options, as a list of answers, or one by one', async () => {
    const field = ['label:string:required', 'size:integer'];
    const { asked } = await yo(project, 'entity', { args: ['Shelf'], options: { field } });
    assert.deepEqual([asked, fieldsOf('Shelf').slice(2)], [[], ['label:string!', 'size:integer']]);

    await yo(project, 'entity', { answers: { name: 'Room', field, menu: 'Places', grid: true } });
    assert.match(text('views/RoomGrid.xml'), /menu="Places"[^]*"label"[^]*"size"/);

    const answers = { name: 'Room', field: 'shelf', type: 'many-to-one', flags: ['required'] };
    await yo(project, 'entity', { answers });
    assert.equal(fieldsOf('Room').at(-1), 'shelf:many-to-one!');
  });

  it('selection', async () => {
    await yo(project, 'selection', { answers: { name: 'State', options: 'DRAFT, PRINTED' } });
    await yo(project, 'selection', { options: { name: 'State', options: ['LOST'] } });
    assert.deepEqual(
      model().selections[0].options.map(({ name }) => name),
      ['DRAFT', 'PRINTED', 'LOST'],
    );
  });

  it('relation adds both ends, or offers the one that is missing', async () => {
    const answers = { entity: 'Book', to: 'Author', type: 'many-to-many', name: 'editors', inverse: 'edited' };
    await yo(project, 'relation', { answers });
    await yo(project, 'relation', { answers: { entity: 'Author', to: 'Book', existing: 'Book.author' } });
    assert.deepEqual(fieldsOf('Author').slice(2), ['edited:many-to-many', 'books:one-to-many']);
    assert.match(text('entities.xml'), /name="books" ref="Book" mapped-by="author"/);
  });

  it('grid', async () => {
    const answers = { entity: 'Book', columns: ['title', 'author.name'], roles: 'clerk', title: 'Catalogue' };
    const { asked } = await yo(project, 'grid', { answers });
    assert.deepEqual(asked, ['entity', 'name', 'columns', 'editable', 'roles', 'title', 'keepScreens', 'write']);
    assert.match(text('views/BookGrid.xml'), /title="Catalogue" roles-allowed="clerk"[^]*"title"[^]*"author.name"/);
  });

  it('form', async () => {
    await yo(project, 'form', { args: 'Cover --entity Book', answers: { fields: ['title'], keepScreens: false } });
    assert.match(text('views/Cover.xml'), /<form name="Cover" entity="Book".*>\s*<field ref="title"\/>\s*<\/form>/);
    assert.equal(project.has('src/main/ivif/screens'), false);
  });

  it('action', async () => {
    project.write(
      'src/main/ivif/v.xml',
      '<views><grid name="Authors" entity="Author"><column ref="name"/></grid></views>',
    );
    await yo(project, 'action', { answers: { grid: 'BookGrid', from: 'Authors', name: 'booksOf', title: 'Works' } });
    assert.match(text('views/booksOf.xml'), /\$record.author.id = :id/);
    assert.match(text('v.xml'), /title="Works" action="\$action\(booksOf\)/);
  });

  it('controller', async () => {
    await yo(project, 'controller', { answers: { name: 'Books', entity: 'Book' } });
    await yo(project, 'controller', { answers: { name: 'Books', action: 'about', page: 'About' } });
    assert.deepEqual(
      model().pages.map(({ name }) => name),
      ['BookList', 'BookView', 'BookEdit', 'About'],
    );
  });

  it('service', async () => {
    await yo(project, 'service', { answers: { name: 'Lending', operation: 'lend(book:Book):date', uses: ['Book'] } });
    assert.match(project.read('src/main/java/com/acme/service/Lending.java'), /LocalDate handleLend\(Book book\)/);
  });

  it('command', async () => {
    await yo(project, 'service', { args: 'Lending --uses Book --operation lend(books:list[Book]) --yes' });
    await yo(project, 'grid', { args: 'Books --entity Book --columns title --yes' });
    await yo(project, 'command', { answers: { name: 'lend', operation: 'Lending.lend', from: 'Books' } });
    assert.match(text('views/Books.xml'), /selection="multiple"[^]*\$action\(lend\)\(\{books: \$selection\}\)/);
  });

  it('dashboard', async () => {
    await yo(project, 'dashboard', { args: 'Overview --home --tile books --entity Book --yes' });
    assert.deepEqual(
      model().dashboards.map(({ name, tiles }) => [name, tiles.length]),
      [['Overview', 1]],
    );
  });

  it('transition', async () => {
    await yo(project, 'entity', { args: 'Book --field state:enum:options=DRAFT,PRINTED --yes' });
    await yo(project, 'transition', { args: 'Book print --from DRAFT --to PRINTED --yes' });
    assert.match(text('entities.xml'), /<transition name="print" from="DRAFT" to="PRINTED"/);
  });

  it('role', async () => {
    const { printed } = await yo(project, 'role', { answers: { name: 'clerk', allow: ['grid:BookGrid'] } });
    assert.deepEqual(model().grids.find(({ name }) => name === 'BookGrid').roles, ['clerk']);
    assert.deepEqual(model().forms.find(({ name }) => name === 'BookForm').roles, ['clerk']);
    assert.doesNotMatch(printed, /still shows/);
  });

  it('rename', async () => {
    await yo(project, 'generate');
    await yo(project, 'rename', { answers: { name: 'Book.title', new: 'heading' } });
    assert.match(project.read(project.migrations().at(-1)), /rename column "?title"? to "?heading/i);
  });

  it('remove', async () => {
    await refuses('remove', { answers: { name: 'Author' } }, 2, /give --cascade/);
    const { printed } = await yo(project, 'remove', { answers: { name: 'Author', cascade: true } });
    assert.deepEqual(fieldsOf('Book').slice(1), ['title:string']);
    assert.match(printed, /The default grid AuthorGrid goes/);
  });

  it('cartridge', async () => {
    const file = "{ path: 'count.txt', owner: 'generator', content: String(model.entities.length) }";
    project.write('count.mjs', `export default { name: 'count', generate: ({ model }) => [${file}] };`);
    await yo(project, 'cartridge', { answers: { name: './count.mjs' } });
    assert.equal(project.read('count.txt'), '2');
  });

  it('template', async () => {
    assert.match((await yo(project, 'template')).printed, /^entities\/accessors.java.ejs$/m);
    await yo(project, 'template', { answers: { path: 'entities/accessors.java' } });
    assert.ok(project.files().some((path) => path.endsWith('/entities/accessors.java.ejs')));
  });

  it('generate asks about a conflict and about lost data through the adapter', async () => {
    await yo(project, 'generate');
    project.replace(BOOK, /\}\n$/, '// mine\n}\n');
    project.replace('src/main/ivif/entities.xml', 'name="title"', 'name="title" length="9"');
    await refuses('generate', {}, 2, /--allow-data-loss/);
    for (const conflict of ['abort', 'diff'])
      await refuses('generate', { answers: { allowDataLoss: true, conflict } }, 3, /Aborted/);
    const { asked } = await yo(project, 'generate', { answers: { allowDataLoss: true, conflict: 'theirs' } });
    assert.deepEqual([asked, /mine/.test(project.read(BOOK))], [['allowDataLoss', 'conflict'], false]);
  });

  it('reject with the exit code and the reason, and write nothing', async () => {
    await refuses('grid', { options: { entity: 'Book', columns: 'titel', yes: true } }, 1, /did you mean "title"/);
    await refuses('grid', { answers: { entity: 'Bok' } }, 2, /--entity: there is no "Bok"/);
    await refuses('grid', { answers: { entity: 'Book', write: false } }, 2, /Nothing was written/);
    await refuses('entity', { answers: { name: 'book' } }, 2, /capital letter/);
    await refuses('entity', {}, 2, /"name" got no answer/);
    await refuses('entity', { args: ['A', 'B'] }, 2, /too many arguments/);
    await refuses('generate', { options: { check: true } }, 1, /not up to date/);
  });
});
