import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from './environment.js';
import { Project } from './project.js';

export const CLASSIC = join(REPOSITORY, 'test/fixtures/classic');

/** A Java EE 6 project, as IVIF's own generator left it, with no model yet. */
export function oldIvifProject() {
  const project = new Project();
  cpSync(join(CLASSIC, 'old'), project.root, { recursive: true });
  return project;
}
