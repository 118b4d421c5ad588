import type { Translations } from '../../model/languages.js';
import { javaString } from '../escape.js';

/** As `Phrase.of` takes them: each language, followed by its text. */
export function javaTranslations(translations: Translations = {}): string[] {
  return Object.entries(translations).flatMap((pair) => pair.map((text) => javaString(text)));
}
