import assert from 'node:assert/strict';
import { Project } from '../support/project.js';

const MODEL = 'src/main/ivif/entities/Member.xml';

describe('ivif entity --history', () => {
  it('gives a new entity a history and secret fields, and switches the history off and on', () => {
    const project = Project.create();
    project.ok('entity', 'Member', '--history', '--field', 'pin:string:hashed', '--field', 'iban:string:encrypted');
    const written = project.read(MODEL);
    assert.match(written, /"Member" history="true">.*"pin" hashed="true".*"iban" encrypted="true"/s);
    const runtime = () => project.files().filter((path) => /\/history\//.test(path));
    assert.ok(runtime().length > 0);

    project.ok('entity', 'Member', '--no-history');
    assert.equal(project.read(MODEL), written.replace(' history="true"', ''));
    assert.deepEqual(runtime(), []);
    project.ok('entity', 'Member', '--history');
    assert.equal(project.read(MODEL), written);
    assert.equal(project.migrations().length, 1);
  });
});
