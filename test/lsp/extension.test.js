import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { REPOSITORY } from '../support/environment.js';

describe('the VS Code extension', () => {
  it('compiles, and is packed with every file that it names', () => {
    const { status, stdout, stderr } = spawnSync('npm run vsix', { cwd: REPOSITORY, shell: true, encoding: 'utf8' });
    assert.equal(status, 0, stdout + stderr);
    const files = unzipSync(readFileSync(join(REPOSITORY, 'ivif.vsix')));
    const { main, contributes } = JSON.parse(strFromU8(files['extension/package.json']));
    const named = [main, 'dist/drawing.js', contributes.grammars[0].path, contributes.languages[0].configuration];
    assert.deepEqual(
      named.filter((path) => !files[`extension/${path}`]),
      [],
    );
  });
});
