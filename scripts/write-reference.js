// Writes what follows from the tables in `lib/model/vocabulary`: the XML schemas, and the manual's reference tables.
import { writeFileSync } from 'node:fs';
import { manualPages } from './reference/manual.js';
import { schemas } from './reference/schemas.js';

for (const [path, text] of [...schemas(), ...manualPages()])
  writeFileSync(new URL(`../${path}`, import.meta.url), text);
