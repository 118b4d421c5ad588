import { dirname } from 'node:path';
import { unique } from '../support/collections.js';
import { sameButLayout, trimmedLines } from './merging/layout.js';
import { readMarkers, sidesOf } from './merging/markers.js';
import { hasOnlyLinesOf, isMixture } from './merging/mixture.js';
import type { Ledger } from './state/ledger.js';
import { fingerprint } from './text.js';

/** How a file came to be as it is: by the generator alone, with a formatter, with a git merge, or by hand. */
export type Origin = 'generated' | 'formatted' | 'merged' | 'edited';

/** Tells hand edits from what formatters and git merges do to the generator's files. */
export class HandEdits {
  constructor(
    private readonly ledger: Ledger,
    /** The recorded files that the model no longer yields. Git may have merged one into a file that is like it. */
    private readonly retired: string[],
  ) {}

  /** For a user's file, which has no edit only if it is one of the generator's versions on each side of any conflict. */
  isScaffold(path: string, text: string): boolean {
    return sidesOf(text).every((side) => this.matchOf(path, side, this.textsOf(path)));
  }

  /** For a generated file. `wanted` is what the model gives now, if it still yields the file. */
  originOf(path: string, text: string, wanted?: string): Origin {
    const own = this.textsOf(path);
    const known = this.matchOf(path, text, [...own, ...(wanted === undefined ? [] : [wanted])]);
    if (known) return known;
    if (this.isMerged(path, text, own, wanted, () => [])) return 'merged';

    // Only git still has the text of a file of format 1, or of one whose record a merge has deleted.
    const past = this.ledger.pastTextsOf(path);
    const hashes = this.ledger.entries.get(path)?.hashes ?? [];
    const versions = unique([...own, ...past.filter((each) => hashes.includes(fingerprint(each)))]);
    const partners = (labelled: string[]): string[] => [
      ...past,
      ...labelled.flatMap((each) => this.ledger.pastTextsOf(each)),
    ];
    return (
      this.matchOf(path, text, past) ?? (this.isMerged(path, text, versions, wanted, partners) ? 'merged' : 'edited')
    );
  }

  private matchOf(path: string, text: string, versions: string[]): Origin | undefined {
    if (versions.includes(text) || this.ledger.entries.get(path)?.hashes.includes(fingerprint(text)))
      return 'generated';
    return versions.some((version) => sameButLayout(path, text, version)) ? 'formatted' : undefined;
  }

  private isMerged(
    path: string,
    text: string,
    versions: string[],
    wanted: string | undefined,
    pastPartners: (labelled: string[]) => string[],
  ): boolean {
    const marked = readMarkers(text);
    // Git names them from the root of the repository, which may be above the project.
    const labelled = unique(marked?.paths ?? [])
      .map((each) => each.slice(each.lastIndexOf('src/main/')))
      .filter((each) => each !== path && dirname(each) !== '.');
    // A union merge leaves no markers, but the other file's class is declared in the text.
    const declared = [...text.matchAll(/^public .*class (\w+)/gm)].map(
      ([, name = '']) => `${dirname(path)}/${name}.java`,
    );
    const displaced = [...labelled, ...declared, ...this.retired.filter((each) => dirname(each) === dirname(path))];
    const partners = unique([
      ...displaced.flatMap((each) => (each === path ? [] : this.textsOf(each))),
      ...(marked ? [...(wanted === undefined ? [] : [wanted]), ...pastPartners(labelled)] : []),
    ]);
    // Where the branches have moved lines, a side of the markers may lack one that only the other side shows.
    const unmarked = marked && text.replace(/^(<{7,}|={7,}|>{7,})( .*)?\n/gm, '');
    if (unmarked && versions.length > 1 && hasOnlyLinesOf(unmarked, versions)) return true;
    const ownLines = new Set(versions.flatMap(trimmedLines));
    return sidesOf(text).every((side) => {
      if (marked && this.matchOf(path, side, [...versions, ...partners])) return true;
      if (versions.length > 1 && isMixture(path, side, versions, wanted)) return true;
      // Without markers, only a line of the other file shows that git has merged it in.
      const foreign = new Set(trimmedLines(side).filter((line) => !ownLines.has(line)));
      return partners.some(
        (partner) =>
          (marked !== undefined || trimmedLines(partner).some((line) => foreign.has(line))) &&
          isMixture(path, side, [...versions, partner], wanted),
      );
    });
  }

  private textsOf(path: string): string[] {
    return this.ledger.entries.get(path)?.texts ?? [];
  }
}
