import { diffArrays } from 'diff/lib/diff/array.js';

/** Texts that differ by more have little in common, and would take long to compare. */
const MOST_EDITS = 3000;

/** For each item of `a` that is in a longest common subsequence, its index in `b`. */
export function align(a: string[], b: string[]): Map<number, number> {
  const pairs = new Map<number, number>();
  let [inA, inB] = [0, 0];
  for (const { added, removed, count } of diffArrays(a, b, { maxEditLength: MOST_EDITS }) ?? []) {
    if (!added && !removed) for (let step = 0; step < count; step++) pairs.set(inA + step, inB + step);
    if (!added) inA += count;
    if (!removed) inB += count;
  }
  return pairs;
}
