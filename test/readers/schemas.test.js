import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { schemas } from '../../scripts/write-schemas.js';
import { need, REPOSITORY } from '../support/environment.js';
import { Project } from '../support/project.js';

describe('the XML schemas', () => {
  it('say what the readers take ("npm run schemas" writes them)', () => {
    for (const [name, text] of schemas()) assert.equal(readFileSync(join(REPOSITORY, 'schemas', name), 'utf8'), text);
  });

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
    assert.equal(paths.length, 12);
    for (const path of paths) assert.match(validate(path), /validates\n$/);
    project.replace('src/main/ivif/entities/Van.xml', 'name="plate"', 'name="plate" requird="true"');
    assert.match(validate('src/main/ivif/entities/Van.xml'), /'requird' is not allowed/);
  });
});
