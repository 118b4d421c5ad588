import assert from 'node:assert/strict';
import { Editor } from '../support/editor.js';
import { libraryProject } from './library.js';

describe('renaming in an editor', () => {
  let project, editor;

  before(async () => {
    project = libraryProject();
    project.ok('generate');
    editor = await Editor.start(project.root);
  });
  after(() => editor.stop());

  async function rename(name, place, newName) {
    await editor.apply(await editor.ask('rename', { ...(await editor.place(name, place)), newName }));
  }

  /** Saves and generates, and returns the SQL that this adds. */
  function migrate() {
    const before = project.migrations();
    for (const name of editor.documents.keys()) project.write(`src/main/ivif/${name}`, editor.text(name));
    assert.doesNotMatch(project.ok('generate'), /If it was renamed/);
    const added = project.migrations().filter((path) => !before.includes(path));
    return added.map((path) => project.read(path).replaceAll('"', '')).join('');
  }

  it('keeps the data of a field that is renamed twice before it is generated, and again after', async () => {
    await rename('reviews.isml', 'author.na¦me', 'alias');
    await rename('views.xml', 'author.ali¦as', 'penName');
    assert.match(editor.text('entities.xml'), /<string name="penName" required="true" renamed-from="name"\/>/);
    assert.match(editor.text('views.xml'), /<column ref="name"\/>\s*<column ref="author.penName" title="Author name/);
    assert.match(migrate(), /rename column name to penName/i);

    await rename('entities.xml', 'name="pen¦Name', 'byline');
    assert.match(migrate(), /rename column penName to byline/i);
  });

  it('leaves no mark when a rename is taken back', async () => {
    await rename('views.xml', 'agency.to¦wn', 'city');
    assert.match(editor.text('agency.xml'), /name="city" renamed-from="town"/);
    await rename('views.xml', 'agency.ci¦ty', 'town');
    assert.equal(editor.text('agency.xml'), editor.stored('agency.xml'));
  });

  it("takes along the rows, the accounts and the user's classes, in XML and in ISML", async () => {
    const java = (name) => project.files('src/main/java').find((path) => path.endsWith(`/${name}.java`));
    for (const name of ['AuthorService', 'Reviews']) project.replace(java(name), /\}\s*$/, '    // mine\n}\n');
    await rename('entities.xml', 'ref="Aut¦hor"', 'Writer');
    await rename('reviews.isml', 'review.st¦ars', 'points');
    await rename('reviews.isml', 'entity Rev¦iew', 'Opinion');
    await rename('reviews.isml', 'controlledBy Rev¦iews', 'Opinions');
    await rename('views.xml', 'State.OP¦EN', 'ON_SALE');
    await rename('security.xml', 'clerk night-¦guard', 'watch');
    assert.match(editor.text('security.xml'), /roles="clerk watch" grid="WriterGrid"/);
    assert.match(editor.text('entities.xml'), /name="ON_SALE" value="OPEN"[^]*name="OPEN"\/>\s*<option name="SHUT"/);

    const sql = migrate();
    for (const step of [
      /Author rename to Writer/i,
      /Review rename to Opinion/i,
      /column stars to points/i,
      /'night-guard'/,
    ])
      assert.match(sql, step);
    for (const name of ['WriterService', 'Opinions']) assert.match(project.read(java(name)), /\/\/ mine/);
    assert.equal(java('Reviews'), undefined);
  });

  it('tells which text it is about to replace', async () => {
    const place = await editor.place('security.xml', 'grid="Wri¦terGrid"');
    assert.equal(
      editor.show({ ...place.textDocument, range: await editor.ask('prepareRename', place) }),
      'security.xml:4:Writer',
    );
  });

  it('refuses a name that is taken or invalid, what UML declares, and a model with errors', async () => {
    await assert.rejects(rename('views.xml', 'ref="na¦me"', 'state'), /"state" is taken/);
    await assert.rejects(rename('views.xml', 'entity="Bo¦ok"', 'novel'), /capital letter/);
    await assert.rejects(rename('views.xml', 'ref="na¦me"', 'Author'), /would have an error/);
    await assert.rejects(rename('views.xml', 'box.la¦bel', 'tag'), /boxes\.xmi/);
    await editor.place('agency.xml', 'ref="Agency"', 'ref="None"');
    await assert.rejects(rename('views.xml', 'ref="na¦me"', 'title'), /mend it first.*agency\.xml:5/);
  });
});
