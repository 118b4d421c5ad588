import { compareText, sha256 } from '../../support/names.js';
import { readIfPresent, STATE, type Write, writeOver } from '../disk.js';

/**
 * The members that imports have brought for one entity or selection, each with a hash of what the source said of it. By
 * this, a later import tells what is new in the source from what the user has removed or renamed since.
 */
export class ImportRecord {
  private readonly path: string;
  private readonly present?: Buffer;
  private readonly members = new Map<string, string>();

  constructor(root: string, name: string) {
    this.path = `${STATE.imported}/${name}`;
    this.present = readIfPresent(root, this.path);
    // Lines of another form, such as the markers of a merge, are passed over.
    for (const [, hash = '', member = ''] of this.present?.toString().matchAll(/^([\da-f]{8}) (.+?)\r?$/gm) ?? [])
      this.members.set(member, hash);
  }

  get exists(): boolean {
    return this.present !== undefined;
  }

  /** How a member compares with what the last import saw. */
  compare(member: string, description: object): 'new' | 'same' | 'changed' {
    const known = this.members.get(member);
    return known === undefined ? 'new' : known === hashOf(description) ? 'same' : 'changed';
  }

  remember(member: string, description: object): void {
    this.members.set(member, hashOf(description));
  }

  /** Forgets the members that are not among these, and gives their names. */
  keepOnly(members: string[]): string[] {
    const gone = [...this.members.keys()].filter((member) => !members.includes(member));
    for (const member of gone) this.members.delete(member);
    return gone;
  }

  writes(): Write[] {
    const lines = [...this.members].sort(([a], [b]) => compareText(a, b)).map(([name, hash]) => `${hash} ${name}\n`);
    const text = lines.join('');
    return this.present?.toString().replaceAll('\r', '') === text ? [] : [writeOver(this.path, this.present, text)];
  }
}

function hashOf(description: object): string {
  return sha256(JSON.stringify(description)).slice(0, 8);
}
