import type { SourceFile, Span } from '../diagnostics/source.js';

/** A text of the model, by the languages that it is translated into. */
export type Translations = Record<string, string>;

/** Beside a `title` stand its translations, in `titleIn`, and so on. They are absent where there are none. */
export type Translated<Name extends string> = { [Each in `${Name}In`]?: Translations };

/** A file such as `languages/de.properties`, as it was read. */
export interface TranslationFile {
  language: string;
  source: SourceFile;
  entries: TranslationEntry[];
  /** They count only if the model has the language. */
  faults: { span: Span; message: string; hint?: string }[];
}

export interface TranslationEntry {
  key: string;
  /** Empty while it is not translated. */
  value: string;
  /** What the comment above it says that the model's text is. */
  original?: string;
  /** It is kept as a comment, since the model has lost its text. */
  isRetired: boolean;
  /** Of its lines, without that comment and the last line end. */
  span: Span;
  /** Where it starts with that comment. */
  start: number;
}

/** What a language's file is to have for one text of the model. */
export interface WantedEntry {
  key: string;
  original: string;
  value: string;
  /** The entry of the file that it is, or takes the place of. */
  entry?: TranslationEntry;
}

export interface Language {
  /** Such as `de` or `pt-BR`. */
  tag: string;
  file?: TranslationFile;
  entries: WantedEntry[];
  /** The user's own words for texts of the runtime, by their English. */
  runtimeTexts: Map<string, string>;
}

const LANGUAGE_TAG = /^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2}|-\d{3})?$/;

export function withoutRegion(tag: string): string {
  return tag.replace(/-.*/, '');
}

/** Why a list such as `en de` names no languages. `index` is that of the wrong one. */
export function languagesFault(tags: string[]): { index: number; message: string } | undefined {
  if (tags.length === 0) return { index: 0, message: 'names no language' };
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  for (const [index, tag] of tags.entries()) {
    if (!LANGUAGE_TAG.test(tag) || !names.of(withoutRegion(tag)))
      return { index, message: `has "${tag}", which is no language code such as de or pt-BR` };
    const [usual] = Intl.getCanonicalLocales(tag);
    if (usual !== tag) return { index, message: `has "${tag}", which browsers call ${usual ?? ''}` };
    if (tags.indexOf(tag) < index) return { index, message: `has "${tag}" twice` };
  }
  return undefined;
}
