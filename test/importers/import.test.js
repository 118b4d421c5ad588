import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ID } from '../support/model.js';
import { ivif, Project, temporaryFolder } from '../support/project.js';

const JDL = `
entity Author { name String required, alias String, born LocalDate }
entity Book { title String, state State }
entity Shelf
enum State { NEW, WORN }
relationship ManyToOne { Book{author(name)} to Author, Book{editor(name)} to Author, Book{critic(alias)} to Author }
readOnly Shelf
`;

describe('ivif import', () => {
  let project;

  const text = (path) => project.read(`src/main/ivif/${path}.xml`);

  function importing(jdl, ...flags) {
    project.write('books.jdl', jdl);
    return project.ok('import', 'books.jdl', ...flags);
  }

  beforeEach(() => (project = Project.create()));

  it('writes a file for each entity, grid and form, and nothing the second time', () => {
    assert.match(
      importing(JDL),
      /Imported from books.jdl:\n {2}3 entities: Author, Book, Shelf\n {2}1 selection: State/,
    );
    assert.match(text('views/BookGrid'), /<column ref="author" editable="true"\/>[^]*"critic.alias" title="Critic"/);
    assert.doesNotMatch(text('views/ShelfGrid'), /editable/);
    assert.match(text('views/ShelfForm'), /save="false"/);
    const before = project.snapshot();
    assert.match(importing(JDL), /books.jdl has nothing new.\n$/);
    assert.deepEqual(project.snapshot(), before);
  });

  it("adds what is new, and keeps the user's edits, renames and removals", () => {
    importing(JDL);
    project.replace('src/main/ivif/entities/Book.xml', '<string name="title"/>', '<text name="title"/><!-- mine -->');
    project.ok('remove', 'Author.born', '--cascade', '--yes');
    project.ok('rename', 'Author', 'Writer');
    project.ok('remove', 'Shelf', '--cascade', '--yes');
    const report = importing(
      `${JDL.replace('title String', 'title String required, pages Integer').replace('WORN', 'WORN, LOST')}
      entity Prize
      relationship OneToMany { Author{prize} to Prize{winner}, Shelf{book} to Book }`,
    );
    assert.match(text('entities/Book'), /<text name="title"\/><!-- mine -->[^]*<integer name="pages"\/>/);
    assert.match(text('entities/Prize'), /<many-to-one name="winner" ref="Writer"\/>/);
    assert.match(text('entities/State'), /"LOST"/);
    const model = JSON.parse(project.run('model', '--json').stdout);
    assert.deepEqual(
      model.entities.map(({ name, fields }) => `${name}: ${fields.map((field) => field.name).join(' ')}`),
      [
        'Writer: id version name alias prizes',
        'Book: id version title state author editor critic pages',
        'Prize: id version winner',
      ],
    );
    assert.match(report, /3 fields and options: State.LOST, Writer.prizes, Book.pages/);
    assert.match(report, /Book.shelf is left out[^]*Book.title has changed in the source[^]*stay out: Shelf\./);
  });

  it("leaves the project's own User as it is", () => {
    project.setEntities(`<entity name="User">${ID}<string name="nick"/></entity>`);
    const before = text('entities');
    importing('entity Post relationship ManyToOne { Post{author(login)} to User with builtInEntity }');
    assert.equal(text('entities'), before);
    assert.match(text('entities/Post'), /ref="User"/);
    project.write('more.jdl', 'entity Post { title String }');
    assert.match(project.ok('import', 'more.jdl'), /Post.title\n.*\n.*only get the fields that they lack: Post.\n$/);
  });

  it('writes nothing on a fault, nor in a dry run', () => {
    project.write('bad.jdl', `${JDL}entity Loan {\r\n  due Dat\r\n}`);
    project.write('books.jdl', JDL);
    project.write('empty.jdl', '// Nothing yet.');
    const before = project.snapshot();
    for (const [args, code, message] of [
      [['bad.jdl'], 1, /bad.jdl:9:7: error unknown-reference: .*\n {4}due Dat\n {8}\^\^\^\n[^]*Nothing was written/],
      [['empty.jdl'], 2, /empty.jdl declares no entity or enum/],
      [['missing.jdl'], 2, /There is no file missing.jdl/],
      [['oracle://ada:secret@localhost/x'], 2, /^The source is not a JDL file/],
      [['books.jdl', '--dry-run'], 0, /<entity name="Book">[^]*3 entities[^]*Nothing was written/],
    ]) {
      const { status, output } = project.run('import', ...args);
      assert.equal(status, code, output);
      assert.match(output, message);
    }
    assert.deepEqual(project.snapshot(), before);
  });

  it('starts a project with "new --from", where flags come before the file, or starts none', () => {
    const folder = temporaryFolder();
    const jdl = `application { config { baseName books packageName org.books prodDatabaseType mysql } }${JDL}`;
    writeFileSync(join(folder, 'books.jh'), `\ufeff${jdl}`, 'utf16le');
    writeFileSync(join(folder, 'bad.jh'), `${jdl}}`);
    assert.equal(ivif(folder, ['new', 'none', '--from', 'bad.jh']).status, 1);
    assert.ok(!existsSync(join(folder, 'none')));

    const { status, output } = ivif(folder, ['new', 'shop', '--from', 'books.jh', '--package', 'com.mine']);
    assert.equal(status, 0, output);
    const settings = JSON.parse(new Project(join(folder, 'shop')).read('.yo-rc.json'))['generator-ivif'];
    assert.deepEqual([settings.name, settings.package, settings.database], ['Books', 'com.mine', 'mariadb']);
    assert.match(ivif(folder, ['new', 'shop', '--from', 'books.jh']).output, /Run "ivif import" in it/);
  });
});
