import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from './environment.js';

export const page = (name) => readFileSync(join(REPOSITORY, 'docs', `${name}.md`), 'utf8');

export const codeBlocks = (name) =>
  [...page(name).matchAll(/^```(\w*)\n([^]*?)^```/gm)].map(([, language, code]) => ({ language, code }));
