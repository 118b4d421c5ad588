import { inflateRawSync } from 'node:zlib';
import { deflateSync } from 'fflate';
import { FOLDERS } from '../../cartridges/cartridge.js';
import { sha256 } from '../../support/names.js';
import { STATE } from '../disk.js';

/** What the generator made of one file. */
export interface Output {
  path: string;
  owner: 'generator' | 'user';
  /** As `comparable` gives it. */
  text: string;
  /** The user chose to keep an edit in place of this text: the fingerprint of the edited file. */
  kept?: string;
}

const RUNTIME = /\/(com\/iorga\/ivif|webapp\/ivif|schemas)\/.*/;
const ROLE_OF_FILE = /(Grid|Form)?(BaseService|BaseWS|Base|SearchParam|SearchResult|Ctrl)?\.\w+$/;
/** With its prefix, a line is no longer than the 64 bytes that git compares at a time. */
const LINE = /.{1,52}/g;

/**
 * What the names of a file's records begin with. The generated files of one entity share a record, and so do those of
 * the runtime; that only keeps the number of records low.
 */
export function subjectOf({ path, owner }: Pick<Output, 'path' | 'owner'>): string {
  if (owner === 'user' || !path.startsWith(`${FOLDERS.generated}/`)) return path;
  const runtime = RUNTIME.exec(path);
  return runtime ? path.slice(0, path.lastIndexOf('/') + 1) : path.replace(/.*\//, '').replace(ROLE_OF_FILE, '');
}

export function recordPrefix(subject: string): string {
  return `${STATE.output}/${sha256(subject).slice(0, 10)}-`;
}

/**
 * A record is named after its content. So it is added and deleted but never changed, and after a git merge the records
 * of both branches are there, with no conflict.
 */
export function recordPath(subject: string, outputs: Output[]): string {
  return recordPrefix(subject) + sha256(JSON.stringify(outputs)).slice(0, 12);
}

/**
 * Every line begins with the end of the record's name, so git never takes a record for a renamed copy of another file.
 * Node's own deflate gives different bytes on different machines.
 */
export function formatRecord(path: string, outputs: Output[]): string {
  const packed = Buffer.from(deflateSync(Buffer.from(JSON.stringify(outputs)), { level: 1, mem: 4 }));
  return packed.toString('base64').replace(LINE, `${path.slice(-8)} $&\n`);
}

/** A damaged record says nothing, as a lost one does. */
export function parseRecord(text: string): Output[] {
  try {
    const packed = Buffer.from(text.match(/(?<=^\w{8} )\S+/gm)?.join('') ?? '', 'base64');
    return JSON.parse(inflateRawSync(packed).toString()) as Output[];
  } catch {
    return [];
  }
}
