import type { HistoryEntry } from '../steps.js';

/** Migrations of two branches that no order can bring together. */
export class Collision extends Error {
  constructor(
    reason: string,
    /** The migration that the reason calls "it", if it is one in particular. */
    readonly entry?: HistoryEntry,
  ) {
    super(reason);
  }
}
