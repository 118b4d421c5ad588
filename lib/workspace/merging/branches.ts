import { diff3Merge } from 'node-diff3';
import { uniteClasses } from './java-union.js';
import { linesOf, readMarkers } from './markers.js';
import { inLayoutOf } from './relayout.js';

type IsGenerated = (piece: string) => boolean;

/** Tells whether a piece of a user's file stands in one of the generator's versions of it, in any layout. */
export function generatedIn(versions: string[]): IsGenerated {
  const squeezed = (text: string): string => text.replace(/[ \t\r\n]|,(?=\s*$)/g, '');
  const texts = versions.map(squeezed);
  return (piece) => texts.some((text) => text.includes(squeezed(piece)));
}

/** Resolves the conflicts that the generator's own lines have caused in a user's file. People's are left to them. */
export function withoutGeneratorsConflicts(path: string, text: string, isGenerated: IsGenerated): string {
  const marked = readMarkers(text);
  if (!marked) return text;
  const sides = marked.hunks.map(({ ours, theirs }) => [ours, theirs]);
  // An empty side may be someone's deletion, which settles nothing against another's edit.
  if (path.endsWith('.java') && sides.every((pair) => pair.some((side) => side !== '' && isGenerated(side)))) {
    const united = uniteClasses(marked.ours, marked.theirs, isGenerated);
    return readMarkers(united) ? text : united;
  }
  if (!sides.flat().every(isGenerated)) return text;
  return marked.hunks.every(({ theirs }) => theirs === '') ? marked.theirs : marked.ours;
}

/** One class of the versions that two branches have of it, once they all use the same names. */
export function joinVersions(versions: string[], ancestor: string | undefined, isGenerated: IsGenerated): string {
  return versions.reduce(
    (ours, theirs) => mergedCleanly('.java', ours, ancestor, theirs) ?? uniteClasses(ours, theirs, isGenerated),
  );
}

/** A three-way merge in which a formatter's work on either side counts for nothing. It is absent at any conflict. */
export function mergedCleanly(
  path: string,
  ours: string,
  ancestor: string | undefined,
  theirs: string,
): string | undefined {
  if (ancestor === undefined) return undefined;
  const [base, other] = inLayoutOf(path, ours, ancestor, theirs);
  const regions = diff3Merge(linesOf(ours), linesOf(base), linesOf(other));
  return regions.every(({ ok }) => ok) ? regions.flatMap(({ ok = [] }) => ok).join('') : undefined;
}
