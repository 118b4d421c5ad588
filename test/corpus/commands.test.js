import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { CORPUS, needCorpus } from '../support/environment.js';
import { Project } from '../support/project.js';

describe('the commands, with the corpus', () => {
  before(function () {
    needCorpus(this);
  });

  it("write models that are valid against IVIF's own schemas", () => {
    const project = Project.create();
    const fields = (...flags) => flags.flatMap((flag) => ['--field', flag]);
    project.ok('entity', 'Author', ...fields('name:string:required:display-name'));
    project.ok(
      'entity',
      'Book',
      ...fields('title:string:title=The <"title">', 'author:Author', 'state:enum:options=DRAFT,IN_PRINT'),
    );
    project.ok('entity', 'Book', ...fields('sequel:many-to-one:Book'));
    project.ok('grid', 'Books', '--entity', 'Book', '--columns', 'title,author.name', '--editable', '--roles', 'a,b');
    project.ok('grid', 'Books', '--columns', 'title,state');

    for (const [folder, schema] of Object.entries({
      entities: 'entities',
      views: 'views',
      conf: 'ja-configurations',
    })) {
      const files = project.files(`src/main/ivif/${folder}`);
      execFileSync('xmllint', ['--noout', '--schema', join(CORPUS, `ivif/xsd/ivif-${schema}_1_0.xsd`), ...files], {
        cwd: project.root,
        stdio: 'pipe',
      });
    }
  });

  it('say that UML is read-only', () => {
    const project = Project.create('--model', join(CORPUS, 'xmi/timetracker-argouml.zargo'));
    const before = project.snapshot();
    for (const line of ['entity User --field age:integer', 'rename User Member', 'remove User.email']) {
      const { status, output } = project.run(...line.split(' '));
      assert.deepEqual([status, /zargo is a UML file/.test(output)], [2, true], output);
    }
    assert.deepEqual(project.snapshot(), before);
  });
});
