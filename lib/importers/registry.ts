import { UserError } from '../support/errors.js';
import type { Importer } from './importer.js';

interface Entry {
  accepts: RegExp;
  /** An importer and its libraries are loaded only when it runs. */
  load(): Promise<Importer>;
}

const ADDRESS = /^(jdbc:|[a-z][\w+.-]+:\/\/)/i;

const IMPORTERS: Entry[] = [
  {
    accepts: /^(jdbc:)?(postgres(ql)?|mariadb|mysql):/i,
    load: async () => (await import('./database/import-database.js')).importDatabase,
  },
  { accepts: /\.(jdl|jh)$/i, load: async () => (await import('./jdl/import-jdl.js')).importJdl },
];

export const SOURCES = "a JDL file, or a database's address such as postgresql://user@host/name";

export function loadImporter(source: string): Promise<Importer> {
  const entry = IMPORTERS.find(({ accepts }) => accepts.test(source));
  if (entry) return entry.load();
  // An address may hold a password.
  const named = ADDRESS.test(source) || /[@=]/.test(source) ? 'The source' : `"${source}"`;
  throw new UserError(`${named} is not ${SOURCES}. The name of a JDL file ends in .jdl or .jh.`);
}
