import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../support/environment.js';
import { ID } from '../support/model.js';
import { Project } from '../support/project.js';

const NOTES = 'src/main/ivif/notes.isml';
const SERVICES = 'src/main/java/com/acme/service';

describe('editing the model', () => {
  let project;

  const ivif = (line) => project.ok(...line.split(' '));
  const model = () => JSON.parse(project.run('model', '--json').stdout);

  function refuse(line, status, message) {
    const before = project.snapshot();
    const result = project.run(...line.split(' '));
    assert.equal(result.status, status, result.output);
    assert.match(result.output, message);
    assert.deepEqual(project.snapshot(), before);
  }

  beforeEach(() => (project = Project.create()));

  it('builds an application from flags alone', () => {
    for (const line of [
      'entity Author --format isml --field name:string:required:max=40',
      'entity Book --field title:string --grid',
      'selection State --options DRAFT',
      'selection State --options PRINTED',
      'relation Book --to Author --inverse books --required',
      'relation Book --to Book --name sequel --type one-to-one --inverse prequel',
      'grid AuthorGrid --columns name',
      'action booksOf --grid BookGrid --from AuthorGrid',
      'form AuthorForm --fields name',
      'form AuthorForm --fields books',
      'controller Shelves --entity Book',
      'controller Shelves --action about --page About',
      'service Lending --uses Book --operation lend(book:Book,note:string?):date',
      'role clerk --allow BookGrid --allow BookForm --allow Shelves.deleteBook',
      'role chief --allow service:Lending',
    ])
      assert.doesNotMatch(ivif(line), /warning/, line);
    const printed = ivif('model') + ivif('model --format access');
    for (const line of [
      /books: one-to-many Book/,
      /author: many-to-one Author required/,
      /prequel: one-to-one Book/,
      /State: DRAFT, PRINTED/,
      /AuthorForm of Author: name, books/,
      /booksOf opens BookGrid/,
      /page About of Shelves/,
      /Shelves.deleteBook +clerk/,
      /Lending.lend +chief/,
    ])
      assert.match(printed, line);
    assert.match(project.read('src/main/ivif/views/AuthorGrid.xml'), /\$action\(booksOf\)\(\{id: \$line.id\}\)/);
    assert.equal(project.files('src/main/ivif/security').length, 2);
  });

  it('adds to ISML, and keeps its comments, tabs, encoding and line ends', () => {
    const latin = (text) => Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1');
    project.write(
      NOTES,
      latin('package a;\n// café\nenum Mood { glad // yes\n}\nentity Note {\n\tString text; // née\n}\nentity Bare;\n'),
    );
    for (const line of [
      'entity Note --field mood:Mood',
      'entity Bare --field size:integer',
      'selection Mood --options sad',
    ])
      ivif(line);
    assert.deepEqual(
      readFileSync(project.path(NOTES)).toString('latin1'),
      latin(
        'package a;\n// café\nenum Mood { glad, // yes\n    sad\n}\nentity Note {\n\tString text; // née\n\tMood mood;\n}\nentity Bare {\n    Integer size;\n}\n',
      ).toString('latin1'),
    );
    refuse('entity Note --field code:string:unique', 2, /ISML entity cannot say unique/);
  });

  describe('rename', () => {
    it('follows references in views, expressions, queries and ISML, and no namesake', () => {
      project.setEntities(`<entity name="Book">${ID}<string name="name"/><enum name="state" ref="State" default="NEW"/><many-to-one name="shelf" ref="Shelf"/>
        <finder name="named" using="name" where="$record.name = :name"/></entity>
        <entity name="Shelf">${ID}<string name="name"/></entity><selection name="State"><option name="NEW"/></selection>`);
      const views = (name, shelf, option) => `<views><grid name="Books" entity="Book"><!-- name -->
        <highlight color-class="name" if="$line.${name} &amp;&amp; $line.${shelf}_name == 'name' &amp;&amp; $line.state === State.${option}.id"/>
        <column ref="${name}"/><column ref="${shelf}.name"/><query><where>$record.${name} = $record.${shelf}.name</where></query></grid></views>`;
      const notes = (name, shelf) =>
        `package a; page P(Book book) { String name = book.${name}; Label(name + book.${shelf}.name); }`;
      project.write('src/main/ivif/views.xml', views('name', 'shelf', 'NEW'));
      project.write(NOTES, notes('name', 'shelf'));
      for (const line of ['generate', 'rename Book.name title', 'rename Book.shelf place', 'rename State.NEW FRESH'])
        ivif(line);
      assert.deepEqual(
        [project.read('src/main/ivif/views.xml'), project.read(NOTES)],
        [views('title', 'place', 'FRESH'), notes('title', 'place')],
      );
      assert.match(project.read(project.migrations()[1]), /rename column "?name"? to "?title/i);
      assert.deepEqual(model().selections[0].options[0].value, 'NEW');
      refuse('rename Book.title state', 2, /is taken/);
      refuse('rename Bok X', 2, /did you mean "Book"/);
    });

    it('renames whatever the larger fixtures declare', () => {
      for (const fixture of ['pages', 'security'])
        cpSync(join(REPOSITORY, 'test/fixtures', fixture, 'src/main/ivif'), project.path(`src/main/ivif/${fixture}`), {
          recursive: true,
        });
      const renames = [
        'entity:Animal Beast',
        'Beast.pen home',
        'Diet Food',
        'Food.mixed any',
        'Salary Wage',
        'Keeper.save store',
        'Desk Office',
        'page:Tray Inbox',
        'Payroll Pay',
        'clerk typist',
        'EmployeeGrid Staff',
        'openStaff showStaff',
      ];
      ivif('generate');
      for (const rename of renames) assert.doesNotMatch(ivif(`rename ${rename}`), /warning/, rename);
      assert.deepEqual(
        model().roles.map(({ name }) => name),
        ['boss', 'keeper', 'typist'],
      );
      assert.doesNotMatch(
        project
          .migrations()
          .slice(1)
          .map((path) => project.read(path))
          .join(),
        /create table|add column/i,
      );
    });

    it("takes an entity's edited classes along, and names other code that must follow", () => {
      ivif('entity Book --field title:string');
      ivif('entity Shelf --field title:string');
      for (const name of ['Book', 'Shelf'])
        project.replace(
          `${SERVICES}/${name}Service.java`,
          /\}\n$/,
          '    com.acme.entity.Book mine = null; // "Book"\n}\n',
        );
      assert.match(ivif('rename Book Novel'), /still uses the old name[^]*ShelfService/);
      assert.match(
        project.read(`${SERVICES}/NovelService.java`),
        /class NovelService extends NovelBaseService \{\n {4}com.acme.entity.Novel mine = null; \/\/ "Book"/,
      );
      assert.deepEqual(project.files(SERVICES), [`${SERVICES}/NovelService.java`, `${SERVICES}/ShelfService.java`]);
      ivif('generate --check');
    });

    it('follows an entity into the written operations that take it', () => {
      ivif('entity Book --field title:string');
      project.write(
        'src/main/ivif/desk.xml',
        '<services><service name="Desk" uses="Book"><operation name="lend"><parameter name="book" type="Book"/></operation></service></services>',
      );
      ivif('generate');
      project.replace(`${SERVICES}/Desk.java`, /throw .*/, 'Book lent = bookService.save(book); // A Book.');
      assert.doesNotMatch(ivif('rename Book Novel'), /old name/);
      assert.match(
        project.read(`${SERVICES}/Desk.java`),
        /import com.acme.entity.Novel;[^]*handleLend\(Novel book\) \{\n {8}Novel lent = novelService.save\(book\); \/\/ A Book\./,
      );
      ivif('generate --check');
    });
  });

  describe('remove', () => {
    beforeEach(() => {
      for (const line of [
        'entity Shelf --field name:string --grid',
        'entity Book --field title:string --field shelf:Shelf --grid',
        'role clerk --allow ShelfGrid',
      ])
        ivif(line);
    });

    it('says what depends on the thing, and removes that too when told to', () => {
      refuse('remove Shelf', 2, /depend on Shelf:[^]*many-to-one name="shelf"[^]*column ref="shelf"[^]*--cascade/);
      assert.match(ivif('remove Shelf --cascade'), /--drop-unused/);
      assert.deepEqual(
        [model().grids.map(({ columns }) => columns), project.has('src/main/ivif/entities/Shelf.xml')],
        [[['title']], false],
      );
    });

    it('leaves an action on a default grid that has nothing to do with the thing', () => {
      ivif('entity Reader --field name:string');
      const actions = '<views><action-open-view name="readers" grid-name="ReaderGrid"/></views>';
      project.write('src/main/ivif/views/actions.xml', actions);
      ivif('remove Shelf --cascade');
      assert.equal(project.read('src/main/ivif/views/actions.xml'), actions);
    });

    it('leaves conditions and rules to their author', () => {
      project.replace(
        'src/main/ivif/views/BookGrid.xml',
        '</grid>',
        "<query><where>$record.title = 'x'</where></query></grid>",
      );
      refuse('remove Book.title --cascade', 1, /only you can say[^]*<where>/);
      refuse('remove clerk --cascade', 1, /only you can say[^]*<allow/);
    });
  });
});
