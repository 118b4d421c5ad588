import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { REPOSITORY } from '../support/environment.js';
import { Repository } from '../support/git.js';
import { GENERATED_JAVA, ivif, Project } from '../support/project.js';

const GERMAN = 'src/main/ivif/languages/de.properties';
const ENTITIES = 'src/main/ivif/entities.xml';
const WEB = 'src/main/ivif-generated-sources/webapp';
const KEY = '<long name="id" id="true"><sequence name="book_seq"/></long>';

const MODEL = `
  <entity name="Book">${KEY}
    <string name="title" display-name="true" help="As on the cover."/>
    <integer name="pages"/>
    <enum name="state" ref="State" default="IN">
      <transition name="lend" from="IN" to="OUT" confirm="Lend it?"/>
    </enum>
    <check if="$record.pages > 0" message="A book has pages: at least 1."/>
  </entity>
  <selection name="State"><option name="IN" title="On the shelf"/><option name="OUT" title="Lent"/></selection>`;

const VIEWS = `<views>
  <grid name="BookGrid" entity="Book" title="Books" menu="Library"><column ref="title"/></grid>
  <form name="BookForm" entity="Book"><field ref="pages"/></form>
  <form name="Details" entity="Book" title="About a book">
    <toolbar><button title="Say hello" action="$inject(messageService).addAlertMessage({message: 'Hello'})"/></toolbar>
    <tab title="Front page"><section title="Basics"><field ref="title"/><field ref="pages" title="Length"/></section></tab>
  </form>
  <dashboard name="Overview"><figure name="books" entity="Book" unit="volumes"/></dashboard>
</views>`;

const entriesOf = (project, path = GERMAN) =>
  Object.fromEntries([...project.read(path).matchAll(/^([^#\s].*?) =[ ]?(.*)$/gm)].map((found) => found.slice(1)));

/** Gives each text that has no translation its original, in brackets. */
function translateAll(project) {
  project.replace(GERMAN, /^#\. (.*)\n(.*) =$/gm, '#. $1\n$2 = [$1]');
}

describe('the languages of a model', () => {
  let original, project;

  before(async () => {
    original = Repository.of(Project.create('--ui', 'vue', '--languages', 'en,de'));
    original.setEntities(MODEL);
    original.write('src/main/ivif/views.xml', VIEWS);
    await original.ivif('generate');
    translateAll(original);
    await original.ivif('generate');
    original.commit();
  });

  beforeEach(() => (project = original.copy()));

  it('get a key for every text that a screen shows', () => {
    assert.deepEqual(entriesOf(project), {
      'Book.title': '[Book]',
      'Book.plural': '[Books]',
      'Book.title.title': '[Title]',
      'Book.title.help': '[As on the cover.]',
      'Book.pages.title': '[Pages]',
      'Book.state.title': '[State]',
      'Book.state.lend.title': '[Lend]',
      'Book.state.lend.confirm': '[Lend it?]',
      'State.IN.title': '[On the shelf]',
      'State.OUT.title': '[Lent]',
      'button.Say_hello': '[Say hello]',
      'check.A_book_has_pages\\:_at_least_1.': '[A book has pages: at least 1.]',
      'dashboard.Overview.title': '[Overview]',
      'dashboard.Overview.books.title': '[Books]',
      'form.Details.title': '[About a book]',
      'label.Length': '[Length]',
      'menu.Library': '[Library]',
      'section.Basics': '[Basics]',
      'tab.Front_page': '[Front page]',
      'unit.volumes': '[volumes]',
    });
    assert.ok(!project.has('src/main/ivif/languages/en.properties'));
  });

  it('hand every translation to the browser', () => {
    const code = project
      .files(WEB)
      .filter((path) => !path.startsWith(`${WEB}/ivif/`))
      .map((path) => project.read(path))
      .join();
    assert.deepEqual(
      Object.values(entriesOf(project)).filter((text) => !code.includes(text)),
      [],
    );
  });

  it('cost a project without them nothing', () => {
    const plain = Project.create('--ui', 'vue');
    assert.deepEqual(
      plain.files().filter((path) => /\/languages\//i.test(path)),
      [],
    );
    assert.doesNotMatch(plain.read('package-lock.json'), /@messageformat/);
    assert.match(project.read('package-lock.json'), /@messageformat/);
    assert.ok(project.has(`${WEB}/languages/de/core.js`) && !project.has(`${WEB}/languages/de/history.js`));
  });

  it("add new keys, count them, and leave the user's lines as they are", async () => {
    project.replace(GERMAN, 'Book.title = [Book]', '# Not "Band".\nBook.title:Buch \\\n   (gebunden)');
    project.write(GERMAN, project.read(GERMAN).replaceAll('\n', '\r\n').trimEnd());
    const before = project.read(GERMAN);
    project.replace(ENTITIES, '<integer', '<string name="isbn" help="Two\nlines"/><integer');
    project.replace(
      'src/main/ivif/views.xml',
      'unit="volumes"/>',
      '$&<figure name="all" entity="Book" unit="pieces"/>',
    );
    assert.match(
      await project.ivif('check'),
      /^de: 4 of 24 texts untranslated, in .*de\.properties\n0 errors, 0 warnings/,
    );
    assert.deepEqual(JSON.parse(await project.ivif('check --json')).languages, [
      { language: 'de', file: GERMAN, texts: 24, untranslated: 4 },
    ]);
    assert.equal((await project.tryIvif('generate --check')).status, 1);
    assert.equal(project.read(GERMAN), before);

    await project.ivif('generate');
    assert.equal(
      project
        .read(GERMAN)
        .replace(/\r\n#\. .*\r\n.* =(?=\r)/g, '')
        .trimEnd(),
      before,
    );
    assert.match(project.read(GERMAN), /\r\n#\. Two lines\r\nBook\.isbn\.help =\r\n/);
    assert.match(project.read(`${WEB}/views/BookForm.js`), /de: 'Buch \(gebunden\)'/);
    assert.match(await project.ivif('generate'), /up to date/);
  });

  for (const [line, from, to] of [
    ['Book.title heading', /^Book\.title\./, 'Book.heading.'],
    ['State Place', /^State\./, 'Place.'],
    ['State.OUT AWAY', /^State\.OUT/, 'State.AWAY'],
    ['transition:Book.lend borrow', /\.lend\./, '.borrow.'],
    ['Details Facts', /\.Details\./, '.Facts.'],
    ['section:Details.Basics Core', /Basics$/, 'Core'],
    ['Overview Start', /\.Overview\./, '.Start.'],
    ['Overview.books stock', /\.books\./, '.stock.'],
  ])
    it(`follow "ivif rename ${line}"`, async () => {
      const expected = Object.entries(entriesOf(project)).map(([key, text]) => [key.replace(from, to), text]);
      assert.doesNotMatch(await project.ivif(`rename ${line}`), /warning/);
      assert.deepEqual(entriesOf(project), Object.fromEntries(expected));
      assert.match(await project.ivif('generate'), /up to date/);
    });

  it('follow an entity that is renamed, with its default screens', async () => {
    await project.ivif('entity Shelf --field name:string');
    translateAll(project);
    await project.ivif('rename Shelf Rack');
    assert.deepEqual(
      Object.entries(entriesOf(project)).filter(([key]) => /^(Shelf|Rack)/.test(key)),
      [
        ['Rack.plural', '[Shelves]'],
        ['Rack.title', '[Shelf]'],
        ['Rack.name.title', '[Name]'],
      ],
    );
    assert.match(project.read(GERMAN), /^#\. Racks\nRack\.plural/m);
  });

  it('follow renamed-from once, though a new field takes the former name', async () => {
    project.replace(
      ENTITIES,
      '<string name="title"',
      '<string name="title"/><string name="heading" title="Title" renamed-from="title"',
    );
    await project.ivif('generate');
    const titles = () =>
      ['heading.title', 'heading.help', 'title.title'].map((key) => entriesOf(project)[`Book.${key}`]);
    assert.deepEqual(titles(), ['[Title]', '[As on the cover.]', '']);
    translateAll(project);
    project.replace(GERMAN, 'Book.heading.title = [Title]', 'Book.heading.title =');
    await project.ivif('generate');
    assert.deepEqual(titles(), ['', '[As on the cover.]', '[Title]']);
  });

  it('are suggested for a stray key only where they are still missing', async () => {
    project.replace(GERMAN, /$/, 'Book.titel.help = Hilfe\n');
    assert.match(await project.ivif('check'), /keeps it as a comment/);
    project.replace(GERMAN, /^Book\.title\.help = .*\n/m, '');
    assert.match(await project.ivif('check'), /did you mean "Book\.title\.help"/);
  });

  it('keep as a comment what the model loses, and bring it back', async () => {
    const before = project.read(GERMAN);
    project.replace(ENTITIES, ' help="As on the cover."', '');
    assert.match(await project.ivif('generate'), /de\.properties:\d+:1.*no text for this translation into de/);
    assert.match(project.read(GERMAN), /^#~ Book\.title\.help = \[As on the cover\.\]$/m);
    assert.match(await project.ivif('check'), /0 of 19 texts.*\n0 errors, 0 warnings/);
    project.git('checkout', ENTITIES);
    await project.ivif('generate');
    assert.equal(project.read(GERMAN), before);
  });

  it('merge without a conflict when two branches each add an entity at the same place', async () => {
    for (const name of ['Cat', 'Cow'])
      await project.branch(name, `entity ${name} --field name:string`, translateAll, 'generate');
    project.git('merge', '-q', 'Cat');
    assert.match(await project.ivif('check'), /0 of 26 texts.*\n0 errors, 0 warnings/);
    assert.match(await project.ivif('generate --check'), /up to date/);
  });

  it('name both translations of one key that a merge has left', async () => {
    for (const word of ['Buch', 'Band']) await project.branch(word, () => project.replace(GERMAN, '[Book]', word));
    project.git('merge', '-q', 'Buch');
    assert.match(await project.ivif('generate'), /Book\.title has two translations into de/);
    assert.match(project.read(GERMAN), /Book\.title = Band\nBook\.title = Buch/);
  });

  for (const [line, fault] of [
    ['Book.title Buch', /:1:1.*not of the form "key = translation"/],
    ['Book.title = C:\\users', /:1:16.*four hexadecimal digits/],
    ['<<<<<<< HEAD', /:1:1.*conflict/],
    ['runtime.Saved_{count}_changes. = {count, plural, few {#}}', /:1:1.*few is not valid/],
    ['runtime.Delete_{name}? = Weg damit?', /:1:1.*lacks \{name\}/],
  ])
    it(`refuse "${line}" with its position, and write nothing`, async () => {
      project.write(GERMAN, `${line}\n${project.read(GERMAN)}`);
      const before = project.snapshot();
      const { status, output } = await project.tryIvif('entity Shelf --field name:string');
      assert.equal(status, 1);
      assert.match(output, fault);
      assert.deepEqual(project.snapshot(), before);
    });

  it('read a file that was saved as Windows-1252, and keep it so', async () => {
    const text = project.read(GERMAN).replace('[Books]', 'Bücher');
    writeFileSync(project.path(GERMAN), Buffer.from(text, 'latin1'));
    await project.ivif('entity Shelf --field name:string');
    assert.match(project.read(`${WEB}/views/BookGrid.js`), /de: 'Bücher'/);
    assert.match(readFileSync(project.path(GERMAN), 'latin1'), /Bücher[^]*Shelf\.title/);
  });

  for (const [value, fault] of [
    ['en german', /languages\.xml:\d+:26.*"german", which is no language code/],
    ['en de de', /"de" twice/],
    ['en deu', /browsers call de/],
  ])
    it(`cannot be "${value}"`, async () => {
      project.replace('src/main/ivif/conf/languages.xml', 'en de', value);
      assert.match((await project.tryIvif('check')).output, fault);
    });

  it("take the runtime's texts for a language that does not ship, and other words for one that does", async () => {
    await project.ivif('generate --languages en,de,it');
    const italian = GERMAN.replace('de.', 'it.');
    project.replace(italian, /^runtime\.Save =/m, '$& Salva');
    project.write(GERMAN, `${project.read(GERMAN)}runtime.is_required = fehlt\n`);
    await project.ivif('generate');
    assert.match(project.read(`${WEB}/languages/it/core.js`), /^\s*export default \{\s*Save: \(\) => "Salva"\s*\}/);
    assert.match(project.read(`${WEB}/languages/de/core.js`), /"is required": \(\) => "fehlt"/);
    assert.match(project.read(`${WEB}/../resources/META-INF/ivif/languages/de.properties`), /^is\\ required = fehlt$/m);
  });

  it('keep the file of a language that is taken out', async () => {
    const before = project.read(GERMAN);
    assert.match(await project.ivif('generate --languages en,fr'), /de is not among the <languages>/);
    assert.equal(project.read(GERMAN), before);
  });

  it('ask only for the texts of ISML bundles that no bundle translates', async () => {
    project.write(
      'src/main/ivif/texts.isml',
      `package com.acme;
      resourceBundle Texts { $hello = "Hello"; $bye = "Goodbye"; }
      resourceBundle Texts_de { $hello = "Hallo"; }
      controller Greeter { default greet() { show Greeting(); } }
      page Greeting() controlledBy Greeter { Label($hello); Label($bye); }`,
    );
    await project.ivif('generate');
    assert.deepEqual(
      Object.keys(entriesOf(project)).filter((key) => !entriesOf(project)[key]),
      ['bundle.bye', 'menu.Greet', 'menu.Greeter', 'page.Greeting'],
    );
    translateAll(project);
    await project.ivif('generate');
    const bundles = project
      .files(GENERATED_JAVA)
      .filter((path) => path.includes('/ws/texts/'))
      .map((path) => project.read(path));
    assert.equal(bundles.filter((code) => /"de"[^]*"bye", "\[Goodbye\]"/.test(code)).length, 1);
  });

  it('are complete in the field service example', () => {
    const { output } = ivif(REPOSITORY, ['check', 'examples/field-service/src/main/ivif']);
    assert.match(output, /^de: 0 of \d+ texts.*\n0 errors, 0 warnings/);
  });

  it('say that AngularJS does not have them', async () => {
    project.git('rm', '-q', 'src/main/ivif/views.xml');
    assert.match(await project.ivif('check --ui angularjs'), /<languages> has no effect on an AngularJS front end/);
  });
});
