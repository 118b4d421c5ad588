import { pascalCase } from '../../support/names.js';
import type { OutputFile } from '../cartridge.js';
import type { JavaProject } from '../java/java-file.js';
import { numberedNames } from '../java/numbered-names.js';

/** A bean for each role. One list of them all would conflict whenever two git branches each add a role. */
export function roleClasses(java: JavaProject): OutputFile[] {
  const free = numberedNames();
  return java.model.roles.map((role) => {
    const name = free(`Role${pascalCase(role).replace(/[^\p{L}\d]/gu, '')}`);
    return java.file(java.classes.role(name)).generated('server/Role', { role });
  });
}
