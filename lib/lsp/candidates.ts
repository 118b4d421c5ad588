import { checkModel } from '../check/link.js';
import { Diagnostics } from '../diagnostics/diagnostics.js';
import { type Candidate, missesOf, nameOf } from '../diagnostics/suggestions.js';
import { readDeclarations } from '../readers/read.js';
import { drafted, type Splice } from '../writers/drafts.js';
import { type Cursor, isOnMarkup } from './cursor.js';
import { endingsAt, FILLER, MARKER, otherReadingsAt } from './endings.js';
import { mended } from './xml-mending.js';

export type Offer = Exclude<Candidate, string>;

/** What the checker would take in place of the word at the cursor. */
export function offersAt(cursor: Cursor): Offer[] {
  for (const splices of endingsAt(cursor)) {
    const offers = offersIn(splices, cursor);
    if (offers.length > 0) return offers;
  }
  return [];
}

/** Also for the other ways in which the code could go on. */
export function allOffersAt(cursor: Cursor): Offer[] {
  const offers = [offersAt(cursor), ...otherReadingsAt(cursor).map((splices) => offersIn(splices, cursor))].flat();
  return offers.filter(({ name }, index) => offers.findIndex((other) => other.name === name) === index);
}

function offersIn(splices: Splice[], { model, word, place }: Cursor): Offer[] {
  // What a tag may hold is known from its own file.
  const isLocal = isOnMarkup(place);
  const relevant = model.files.filter(({ path }) => !isLocal || path === word.file.path);
  const misses = missesOf(MARKER, () => {
    const files = mended(drafted(relevant, splices));
    if (isLocal) readDeclarations(files, new Diagnostics());
    else checkModel(files, model.target);
  });
  return misses.flatMap(({ name: missed, candidates }) => {
    // The word may be a part of the name, as in `com.acme.Book`.
    const [before = '', after = ''] = missed.split(MARKER);
    return candidates.flatMap((candidate): Offer[] => {
      const name = nameOf(candidate);
      if (!name.startsWith(before) || !name.endsWith(after) || name.includes(MARKER) || name.includes(FILLER))
        return [];
      const { span, typeName } = typeof candidate === 'string' ? ({} as Partial<Offer>) : candidate;
      const part = name.slice(before.length, name.length - after.length);
      return part ? [{ name: part, span, typeName }] : [];
    });
  });
}
