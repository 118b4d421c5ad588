import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { libraryOf } from '../../dist/lib/cartridges/angularjs/libraries.js';
import { WEB_LOCK, WEB_PACKAGES } from '../../dist/lib/cartridges/web/packages.js';
import { INSTALL_SCRIPT } from '../../dist/lib/cartridges/web/project.js';
import { REPOSITORY } from '../support/environment.js';
import { Project } from '../support/project.js';

const LOCK = 'package-lock.json';
const lockedIn = (project) => JSON.parse(project.read(LOCK)).packages;

describe('The lock of the web dependencies', () => {
  it('is as fresh as the table of packages, and names no registry', () => {
    const { '': root, ...packages } = JSON.parse(readFileSync(join(REPOSITORY, WEB_LOCK), 'utf8')).packages;
    assert.deepEqual(root.dependencies, WEB_PACKAGES, 'Run "npm run web-lock".');
    for (const [path, { resolved, integrity }] of Object.entries(packages))
      assert.deepEqual([path, resolved, typeof integrity], [path, undefined, 'string']);
    for (const name of ['Animate', 'Aria', 'Cookies', 'Messages', 'MessageFormat', 'Resource', 'Sanitize', 'Touch'])
      assert.ok(libraryOf(`ng${name}`).name in WEB_PACKAGES, name);
  });

  for (const [ui, foreign] of [
    ['vue', 'angular'],
    ['angularjs', 'vue'],
  ])
    it(`has what npm needs for ${ui}, and no more`, () => {
      const project = Project.create('--ui', ui);
      const { status, stdout, stderr } = spawnSync('npm', ['ls', '--all', '--package-lock-only', '--offline'], {
        cwd: project.root,
        encoding: 'utf8',
      });
      assert.equal(status, 0, stdout + stderr);
      assert.doesNotMatch(stdout, /extraneous/);
      const locked = lockedIn(project);
      assert.equal(locked[`node_modules/${foreign}`], undefined);
      assert.deepEqual([locked['node_modules/vite'].dev, locked['node_modules/bootstrap'].dev], [true, undefined]);
    });

  it('follows the model until npm has written it, and is then left to npm', () => {
    const [untouched, own] = [Project.create('--ui', 'vue'), Project.create('--ui', 'vue')];
    own.replace(LOCK, '"bootstrap":', '"axios": "^1.0.0",\n        "bootstrap":');
    const written = own.read(LOCK);
    for (const project of [untouched, own]) {
      project.ok('entity', 'Book', '--field', 'title:string');
      project.ok('controller', 'Books', '--entity', 'Book');
      project.ok('generate', '--check');
    }
    assert.ok(lockedIn(untouched)['node_modules/leaflet']);
    assert.equal(own.read(LOCK), written);
  });

  it('is installed with "npm ci" once, and mended where it does not fit', () => {
    const project = Project.create();
    project.write('bin/npm', '#!/bin/sh\nmkdir -p node_modules\necho "ran $1"\n');
    chmodSync(project.path('bin/npm'), 0o755);
    const env = { ...process.env, PATH: project.path('bin') + delimiter + process.env.PATH };
    const install = () => spawnSync(process.execPath, [INSTALL_SCRIPT], { cwd: project.root, env, encoding: 'utf8' });
    assert.deepEqual([install().stdout, install().stdout], ['ran ci\n', '']);
    project.replace('package.json', '"bootstrap":', '"axios": "^1.0.0",\n    "bootstrap":');
    const mended = install();
    assert.equal(mended.stdout, 'ran install\n');
    assert.match(mended.stderr, /package-lock\.json does not fit package\.json/);
    rmSync(project.path(LOCK));
    assert.equal(install().stdout, 'ran install\n');
  });
});
