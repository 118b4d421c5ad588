import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { REPOSITORY } from './support/environment.js';

/** Each source file with the files that it imports, for their types too. */
function importGraph(...folders) {
  const paths = folders
    .flatMap((folder) => readdirSync(join(REPOSITORY, folder), { recursive: true }).map((path) => join(folder, path)))
    .filter((path) => path.endsWith('.ts'))
    .map((path) => path.replaceAll('\\', '/'));
  const importsOf = (path) =>
    ts
      .preProcessFile(readFileSync(join(REPOSITORY, path), 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => posix.join(posix.dirname(path), fileName).replace(/\.js$/, '.ts'));
  return new Map(paths.map((path) => [path, importsOf(path)]));
}

function circlesOf(graph) {
  const circles = [];
  const visited = new Set();
  const visit = (path, trail) => {
    if (trail.includes(path)) circles.push([...trail.slice(trail.indexOf(path)), path].join(' -> '));
    if (visited.has(path)) return;
    visited.add(path);
    for (const imported of graph.get(path) ?? []) visit(imported, [...trail, path]);
  };
  for (const path of graph.keys()) visit(path, []);
  return circles;
}

describe('the imports of the generator', () => {
  it('form no circle', () => {
    assert.deepEqual(circlesOf(importGraph('lib', 'generators')), []);
  });

  it('would show one that a single import closed', () => {
    const graph = importGraph('lib');
    graph.get('lib/model/domain.ts').push('lib/model/queries.ts');
    assert.match(circlesOf(graph).join('\n'), /model\/domain.ts -> lib\/model\/queries.ts/);
  });
});
