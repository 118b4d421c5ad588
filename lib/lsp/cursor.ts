import type { SourceFile, Span } from '../diagnostics/source.js';
import { isIsml } from '../readers/model-files.js';
import type { OpenModel } from './open-model.js';
import { type XmlPlace, xmlPlaceAt } from './xml-place.js';

export interface Cursor {
  model: OpenModel;
  /** The name around the cursor. It is empty where none has been begun. */
  word: Span;
  written: string;
  /** Absent in ISML. */
  place?: XmlPlace;
}

export function isOnMarkup(place: XmlPlace | undefined): place is XmlPlace & { kind: 'element' | 'attribute' } {
  return place?.kind === 'element' || place?.kind === 'attribute';
}

export function cursorAt(model: OpenModel, file: SourceFile, offset: number): Cursor | undefined {
  const place = isIsml(file) ? undefined : xmlPlaceAt(file, offset);
  if (!place && !isIsml(file)) return undefined;
  const isLetter = (at: number): boolean => (place ? /[\p{L}\p{N}_$]/u : /[\p{L}\p{N}_]/u).test(file.text.charAt(at));
  let [start, end] = [offset, offset];
  while (isLetter(start - 1)) start--;
  while (isLetter(end)) end++;
  const word = { file, ...(isOnMarkup(place) ? place.within : { start, end }) };
  return { model, place, word, written: file.text.slice(word.start, word.end) };
}
