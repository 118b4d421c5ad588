import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkModel } from '../../dist/lib/check/link.js';
import { formatDiagnostic } from '../../dist/lib/diagnostics/format.js';
import { findModelFiles, loadModelFile } from '../../dist/lib/readers/model-files.js';
import { eventually } from '../support/browser.js';
import { Editor } from '../support/editor.js';
import { REPOSITORY } from '../support/environment.js';
import { temporaryFolder } from '../support/project.js';
import { inEditor, libraryProject } from './library.js';

const errors = (diagnostics) => diagnostics.filter(({ severity }) => severity === 1);

describe('diagnostics in an editor', () => {
  const at = inEditor();

  it('are those of "ivif check" for the unsaved text, and go when it is mended', async () => {
    const { editor } = at;
    await editor.place('views.xml', '$line.author.name !==', '$line.author.nmae !==');
    const [fault, ...others] = errors(await editor.faults('views.xml'));
    assert.deepEqual(others, []);
    assert.equal(editor.show({ uri: editor.uriOf('views.xml'), ...fault }), 'views.xml:5:nmae');

    const saved = libraryProject();
    saved.write('src/main/ivif/views.xml', editor.text('views.xml'));
    const [checked] = errorsOf(JSON.parse(saved.run('check', '--json').stdout));
    assert.deepEqual(
      [fault.code, fault.message, fault.range.start],
      [checked.code, `${checked.message}\n${checked.hint}`, { line: checked.line - 1, character: checked.column - 1 }],
    );
    await editor.type('views.xml', editor.stored('views.xml'));
    assert.deepEqual(errors(await editor.faults('views.xml')), []);
  });

  const errorsOf = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'error');

  it('reach files that are not open, and leave them when the document is closed unsaved', async () => {
    const { editor } = at;
    await editor.place('entities.xml', 'name="name" required', 'name="pseudonym" required');
    await editor.faults('reviews.isml', ({ diagnostics }) => /Author has no attribute/.test(diagnostics[0]?.message));
    await editor.closeAll();
    await editor.faults('reviews.isml', ({ diagnostics }) => diagnostics.length === 0);
  });

  it('follow a file that another program writes and deletes', async () => {
    const { editor, project } = at;
    await editor.type('views.xml');
    await editor.faults('views.xml');
    project.write('src/main/ivif/more/shelf.xml', '<views><grid name="ShelfGrid" entity="Shelf"/></views>');
    await editor.faults('more/shelf.xml', ({ diagnostics }) => diagnostics.length > 0);
    rmSync(project.path('src/main/ivif/more'), { recursive: true });
    await editor.faults('more/shelf.xml', ({ diagnostics }) => diagnostics.length === 0);
  });

  it('take the text of a document as it is, whatever encoding it declares', async () => {
    const { editor } = at;
    const text =
      '<?xml version="1.0" encoding="ISO-8859-1"?>\r\n<views>\r\n<form title="é€" name="F" entity="Bok"/></views>';
    await editor.type('latin.xml', text);
    const [fault] = await editor.faults('latin.xml');
    assert.equal(editor.show({ uri: editor.uriOf('latin.xml'), ...fault }), 'latin.xml:3:Bok');
  });

  for (const [name, right, wrong] of [
    ['views.xml', 'ref="author.name"', 'ref="author.nmae"'],
    ['views.xml', 'State.OPEN.id', 'State.OPN.id'],
    ['views.xml', '$record.author.name', 'author.name'],
    ['views.xml', 'roles-allowed', 'roles-alowed'],
    ['views.xml', '<where>$record.author.id = :who</where>', '<wehre>$record.author.id = :who</wehre>'],
    ['agency.xml', 'ref="Agency"', 'ref="Agenci"'],
    ['reviews.isml', 'Label(', 'Lable('],
  ])
    it(`offer a quick fix for ${wrong}`, async () => {
      const { editor } = at;
      const { textDocument } = await editor.place(name, right, wrong);
      const diagnostics = errors(await editor.faults(name));
      const fixes = await Promise.all(
        diagnostics.map(({ range }) => editor.ask('codeAction', { textDocument, range, context: { diagnostics } })),
      );
      await editor.apply(fixes.flat()[0].edit);
      assert.equal(editor.text(name), editor.stored(name));
    });

  it('come for a folder of models that is no project, and not for its other XML', async () => {
    const folder = temporaryFolder();
    mkdirSync(join(folder, 'domains'));
    writeFileSync(join(folder, 'pom.xml'), '<project/>');
    writeFileSync(join(folder, 'domains/agency.xml'), at.editor.stored('agency.xml'));
    const editor = await Editor.start(folder, folder);
    await editor.type('pom.xml');
    await editor.type('new.isml', 'entity Deal { Agency agency; Agenci other; }');
    assert.deepEqual(
      (await editor.faults('new.isml')).map(({ message }) => message),
      ['there is no type "Agenci"\ndid you mean "Agency"?'],
    );
    assert.deepEqual([...editor.diagnostics.keys()], ['new.isml']);
    await editor.stop();
  });

  it('give way to one message for a project that cannot be opened', async () => {
    const project = libraryProject();
    project.write('.yo-rc.json', '{');
    const editor = await Editor.start(project.root);
    await editor.type('views.xml');
    await eventually(() => editor.messages.join('\n'), /^[^\n]*\.yo-rc\.json is not valid JSON[^\n]*$/);
    assert.equal(await editor.stop(), 0);
  });

  it('are the same at every check of the same files, since no check changes what was read', () => {
    for (const folder of ['features', 'security', 'pages', 'uml', 'axelor-yard'].map(
      (name) => `test/fixtures/${name}`,
    )) {
      const files = findModelFiles(join(REPOSITORY, folder)).map((file) => loadModelFile(file));
      const outcome = ({ model, diagnostics }) => JSON.stringify([model.schema, diagnostics.map(formatDiagnostic)]);
      assert.equal(outcome(checkModel(files)), outcome(checkModel(files)), folder);
    }
  });
});
