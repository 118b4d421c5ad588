import { freeName, pascalCase } from '../../support/names.js';
import type { OutputFile } from '../cartridge.js';
import type { JavaProject } from '../java/java-file.js';

/** A bean for each role. One list of them all would conflict whenever two git branches each add a role. */
export function roleClasses(java: JavaProject): OutputFile[] {
  // Some file systems ignore case.
  const taken = new Set<string>();
  return java.model.roles.map((role) => {
    const name = freeName(`Role${pascalCase(role).replace(/[^\p{L}\d]/gu, '')}`, (each) =>
      taken.has(each.toLowerCase()),
    );
    taken.add(name.toLowerCase());
    return java.file(java.classes.role(name)).generated('server/Role', { role });
  });
}
