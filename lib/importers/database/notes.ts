import { getOrAdd } from '../../support/collections.js';

const LISTED = 8;

/** What could not be carried over: one sentence for each kind of thing, with the places where it is. */
export class Notes {
  private readonly places = new Map<string, Set<string>>();

  add(sentence: string, place: string): void {
    getOrAdd(this.places, sentence, () => new Set()).add(place);
  }

  list(): string[] {
    return [...this.places].map(([sentence, places]) => {
      const more = places.size > LISTED ? ` and ${places.size - LISTED} more` : '';
      return `${sentence}: ${[...places].slice(0, LISTED).join(', ')}${more}.`;
    });
  }
}
