import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { Editor } from '../support/editor.js';
import { REPOSITORY } from '../support/environment.js';
import { Project } from '../support/project.js';
import { entities, type, xmi } from '../support/uml.js';

/** A project with a file in each of the four formats, which refer to each other. */
export function libraryProject() {
  const project = Project.create();
  cpSync(join(REPOSITORY, 'test/fixtures/editor'), project.root, { recursive: true });
  project.write(
    'src/main/ivif/boxes.xmi',
    xmi(type('Box', '<ownedAttribute xmi:id="l" name="label" type="String"/>'), entities('Box')),
  );
  return project;
}

/** Gives the tests of a suite one editor on that project, with no document open. */
export function inEditor() {
  const at = {};
  before(async () => {
    at.project = libraryProject();
    at.editor = await Editor.start(at.project.root);
  });
  afterEach(async () => {
    await at.editor.closeAll();
    assert.deepEqual(at.editor.messages, []);
  });
  after(async () => assert.equal(await at.editor.stop(), 0));
  return at;
}
