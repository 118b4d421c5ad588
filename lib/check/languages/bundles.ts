import { type Language, withoutRegion } from '../../model/languages.js';
import type { Bundle } from '../../model/program.js';
import { freeName } from '../../support/names.js';
import type { Wanted } from './matching.js';

const PREFIX = 'bundle.';

/** The bundles whose texts the others translate: those of no language or of the model's own, and then the rest. */
function sourcesOf(bundles: Bundle[], own: string): Map<string, Bundle> {
  const rank = ({ language }: Bundle): number =>
    withoutRegion(language) === withoutRegion(own) ? 2 : Number(!language);
  const ranked = bundles.toSorted((a, b) => rank(a) - rank(b));
  return new Map(ranked.flatMap((bundle) => [...bundle.texts.keys()].map((key) => [key, bundle])));
}

/** A language's file is asked only for the texts that no bundle of that language has. */
export function bundleTexts(bundles: Bundle[], tag: string, own: string): Wanted[] {
  const translated = bundles.filter(({ language }) => withoutRegion(language) === withoutRegion(tag));
  return [...sourcesOf(bundles, own)]
    .filter(([key]) => !translated.some(({ texts }) => texts.has(key)))
    .map(([key, { texts }]) => ({ key: PREFIX + key, formerKeys: [], original: texts.get(key) ?? '' }));
}

/** Adds what the files translate, as one more bundle for each bundle and language. */
export function addTranslatedBundles(bundles: Bundle[], languages: Language[]): void {
  const sources = sourcesOf(bundles, languages[0]?.tag ?? '');
  for (const source of new Set(sources.values()))
    for (const { tag, entries } of languages) {
      const texts = entries
        .filter(({ key, value }) => value && key.startsWith(PREFIX))
        .map(({ key, value }): [string, string] => [key.slice(PREFIX.length), value])
        .filter(([key]) => sources.get(key) === source);
      const isTaken = (name: string): boolean => bundles.some((each) => each.name.toLowerCase() === name.toLowerCase());
      const name = freeName(`${source.name}_${tag.replaceAll('-', '_')}`, isTaken);
      if (texts.length > 0) bundles.push({ name, span: source.span, language: tag, texts: new Map(texts) });
    }
}
