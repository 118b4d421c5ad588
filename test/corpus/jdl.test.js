import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { CORPUS, needCorpus } from '../support/environment.js';
import { Project } from '../support/project.js';

/** The entities and the enums of each file. The built-in User counts where a file refers to it. */
const COUNTS = {
  'blog.jh': [4, 0],
  'bootiful-music.jh': [4, 0],
  'bug-tracker.jdl': [6, 3],
  'library.jh': [5, 0],
  'microservice-ecommerce-store.jdl': [9, 7],
  'online-shop.jh': [5, 1],
};

describe("JHipster's samples", () => {
  before(function () {
    needCorpus(this);
    const files = readdirSync(join(CORPUS, 'jdl')).filter((name) => name !== 'LICENSE');
    assert.deepEqual(files.sort(), Object.keys(COUNTS));
  });

  for (const [file, counts] of Object.entries(COUNTS))
    it(`${file} gives a model without a warning, and each entity its grid and form`, () => {
      const { stdout, stderr } = Project.create('--from', join(CORPUS, 'jdl', file)).run('model', '--json');
      assert.equal(stderr, '');
      const { entities, selections, grids, forms } = JSON.parse(stdout);
      assert.deepEqual([entities.length, selections.length], counts);
      assert.deepEqual(
        [...grids, ...forms].map(({ name }) => name).sort(),
        entities.flatMap(({ name }) => [`${name}Grid`, `${name}Form`]).sort(),
      );
    });
});
