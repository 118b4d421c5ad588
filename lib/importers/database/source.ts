import type { Address } from './address.js';
import type { Catalogue, Server } from './catalogue.js';
import type { Notes } from './notes.js';

/** A database that has been read, and the report of its import. */
export interface Source extends Catalogue {
  kind: Address['kind'];
  server: Server;
  /** The rows of the table that migrations create for `<key-table>`. */
  counters: string[];
  notes: Notes;
}
