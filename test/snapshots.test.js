import assert from 'node:assert/strict';
import { Project } from './support/project.js';
import { currentSnapshots, SNAPSHOTS } from './support/snapshots.js';

describe('the output for a rich model', () => {
  it('is as its snapshots have it; if the change is meant, run "npm run snapshots"', () => {
    const current = currentSnapshots();
    const folder = new Project(SNAPSHOTS);
    const stored = new Map(folder.files().map((path) => [path, folder.read(path)]));
    const changed = [...new Set([...current.keys(), ...stored.keys()])].filter(
      (path) => current.get(path) !== stored.get(path),
    );
    const listing = (files) => changed.map((path) => `==> ${path}\n${files.get(path) ?? '(no such file)\n'}`).join('');
    assert.equal(listing(current), listing(stored));
  });
});
