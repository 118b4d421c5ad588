import { compareText, sha256 } from '../../support/names.js';
import { readIfPresent, STATE, type Write, writeOver } from '../disk.js';

/** Lines of another form, such as the markers of a merge, are passed over. */
const LINE = /^(\S+) ([\da-f]{8}) ([\da-f]{8})\r?$/gm;

/**
 * The members that imports have brought for one entity or selection. By this, a later import tells what is new in the
 * source from what the user has removed or renamed since. A line has a member, and hashes of its source and of what
 * that said of it.
 */
export class ImportRecord {
  private readonly path: string;
  private readonly source: string;
  private readonly present?: Buffer;
  private readonly members = new Map<string, { source: string; hash: string }>();

  constructor(root: string, name: string, source: string) {
    this.path = `${STATE.imported}/${name}`;
    this.source = hashOf(source);
    this.present = readIfPresent(root, this.path);
    for (const [, member = '', source = '', hash = ''] of this.present?.toString().matchAll(LINE) ?? [])
      this.members.set(member, { source, hash });
  }

  get exists(): boolean {
    return this.present !== undefined;
  }

  /** Whether an earlier import of this same source has brought anything. */
  get knowsSource(): boolean {
    return [...this.members.values()].some(({ source }) => source === this.source);
  }

  has(member: string): boolean {
    return this.members.has(member);
  }

  /** Takes what the source has now, and tells how that differs from what the same source had the last time. */
  update(members: { name: string }[]): { changed: string[]; gone: string[] } {
    const { source } = this;
    const now = new Map(members.map((member) => [member.name, hashOf(member)]));
    const own = [...this.members].filter(([, known]) => known.source === source);
    const gone = own.flatMap(([name]) => (now.has(name) ? [] : name));
    const changed = own.flatMap(([name, { hash }]) => (now.has(name) && now.get(name) !== hash ? name : []));
    for (const name of gone) this.members.delete(name);
    for (const [name, hash] of now)
      if (!this.has(name) || changed.includes(name)) this.members.set(name, { source, hash });
    return { changed, gone };
  }

  writes(): Write[] {
    const lines = [...this.members].map(([name, { source, hash }]) => `${name} ${source} ${hash}\n`);
    const text = lines.sort(compareText).join('');
    return this.present?.toString().replaceAll('\r', '') === text ? [] : [writeOver(this.path, this.present, text)];
  }
}

function hashOf(value: object | string): string {
  return sha256(JSON.stringify(value)).slice(0, 8);
}
