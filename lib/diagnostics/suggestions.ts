import { distance } from 'fastest-levenshtein';
import type { Span } from './source.js';

/** What could have been written at a place. With a span, an editor can go to its declaration. */
export type Candidate = string | { name: string; span?: Span; typeName?: string };

/** A name that a check did not find, and what it looked among. */
export interface Miss {
  name: string;
  candidates: Candidate[];
}

let misses: { marker: string; found: Miss[] } | undefined;

export function nameOf(candidate: Candidate): string {
  return typeof candidate === 'string' ? candidate : candidate.name;
}

export function didYouMean(name: string, among: Iterable<Candidate>): string | undefined {
  const candidates = [...among];
  if (misses && name.includes(misses.marker)) misses.found.push({ name, candidates });
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.min(name.length - 1, Math.max(2, Math.floor(name.length / 3))) + 1;
  for (const candidate of candidates.map(nameOf)) {
    const apart = distance(wanted, candidate.toLowerCase());
    if (apart < bestDistance && candidate !== name) [best, bestDistance] = [candidate, apart];
  }
  return best && `did you mean "${best}"?`;
}

/** The name that a hint of `didYouMean` suggests. */
export function suggestedBy(hint: string): string | undefined {
  return /^did you mean "(.+)"\?$/.exec(hint)?.[1];
}

/** Runs a check, and tells where it missed a name with this marker in it. Every check that suggests names so completes them too. */
export function missesOf(marker: string, check: () => void): Miss[] {
  const found: Miss[] = [];
  misses = { marker, found };
  try {
    check();
  } finally {
    misses = undefined;
  }
  return found;
}
