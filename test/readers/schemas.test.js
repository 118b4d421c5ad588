import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { manualPages, undocumentedElements } from '../../scripts/reference/manual.js';
import { schemas } from '../../scripts/reference/schemas.js';
import { need, REPOSITORY } from '../support/environment.js';
import { Project } from '../support/project.js';

describe('what follows from the tables of attributes', () => {
  it('is up to date ("npm run reference" writes it)', () => {
    for (const [path, text] of [...schemas(), ...manualPages()])
      assert.equal(readFileSync(join(REPOSITORY, path), 'utf8'), text, `${path} is stale: run "npm run reference"`);
  });

  it('gives every element with attributes its place in the manual', () => {
    assert.deepEqual(undocumentedElements(), []);
  });
});

describe('the XML schemas', () => {
  it("are found from a project's model files, which they accept until one has a slip", function () {
    need(this, spawnSync('xmllint', ['--version']).status === 0, 'xmllint');
    const project = Project.create('--example');
    for (const line of [
      'entity Van --field plate:string --grid',
      'service Fleet --operation park(van:Van)',
      'role driver --allow VanGrid',
    ])
      project.ok(...line.split(' '));
    const validate = (path) => {
      const [, schema] = /xsi:schemaLocation="\S+ (\S+)"/.exec(project.read(path));
      return spawnSync(
        'xmllint',
        ['--noout', '--schema', project.path(join(dirname(path), schema)), project.path(path)],
        { encoding: 'utf8' },
      ).stderr;
    };
    const paths = project.files('src/main/ivif').filter((path) => path.endsWith('.xml'));
    assert.equal(paths.length, 15);
    for (const path of paths) assert.match(validate(path), /validates\n$/);
    project.replace('src/main/ivif/entities/Van.xml', 'name="plate"', 'name="plate" requird="true"');
    assert.match(validate('src/main/ivif/entities/Van.xml'), /'requird' is not allowed/);
  });
});
