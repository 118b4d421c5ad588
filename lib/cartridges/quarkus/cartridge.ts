import type { Cartridge } from '../cartridge.js';
import { mavenProject } from '../maven/project.js';

/** What ties the generated code to Quarkus. */
export const quarkusCartridge: Cartridge = {
  name: 'quarkus',
  generate: (input) => mavenProject(input, { version: '3.33.2', testClass: 'ApplicationTest' }),
};
