import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { REPOSITORY } from './environment.js';
import { Project } from './project.js';

/** An account in the database of the frozen project. */
export const ACCOUNT = { name: 'maria', password: 'her own password', roles: ['sales'] };

/**
 * Unpacks what version 0.1.0 wrote: `project`, with hand edits, five migrations and its H2 database, or `branch`, the
 * files that a few more of its commands changed.
 */
export function unfreeze(name, project = new Project()) {
  const archive = readFileSync(join(REPOSITORY, 'test/fixtures/release', `${name}.zip`));
  for (const [path, bytes] of Object.entries(unzipSync(archive))) project.write(path, bytes);
  return project;
}

export function databaseOf(project) {
  return { kind: 'h2', url: `jdbc:h2:file:${project.path('data/shop')}`, user: 'sa', password: 'sa' };
}
