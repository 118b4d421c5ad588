import { type Diagnostics, didYouMean } from '../../diagnostics/diagnostics.js';
import { describeSpan, splitText } from '../../diagnostics/source.js';
import type { Declarations } from '../../model/declarations.js';
import { type Language, languagesFault, type TranslationFile, withoutRegion } from '../../model/languages.js';
import { messageFault } from '../../model/messages.js';
import type { Model } from '../../model/model.js';
import { placeholdersIn, runtimeTexts, SHIPPED_LANGUAGES, SIDES } from '../../model/runtime-texts.js';
import { groupBy } from '../../support/collections.js';
import { addTranslatedBundles, bundleTexts } from './bundles.js';
import { Keys, spelt } from './keys.js';
import { matchEntries, type Wanted } from './matching.js';
import { TextFinder } from './texts.js';

/** Far below what one string of a Java class can hold. */
const MOST_CHARACTERS = 10_000;

/** Matches the files of translations with the model's texts, and puts each translation beside its text. */
export function linkLanguages(declarations: Declarations, model: Model, diagnostics: Diagnostics): Language[] {
  const tags = tagsOf(declarations, model, diagnostics);
  const [own] = tags;
  if (own === undefined) return [];
  const files = filesOf(declarations.translations, tags, diagnostics);
  // A model with faults lacks some of its texts.
  if (diagnostics.hasErrors) return [];

  const texts = groupBy(new TextFinder(model, new Keys(declarations.renames)).found, ({ key }) => key);
  const ofModel = [...texts.values()].flatMap((same) => same.slice(0, 1));
  const ofRuntime = runtimeKeys();
  const languages = tags.map((tag): Language => {
    const isShipped = ['en', ...SHIPPED_LANGUAGES].includes(withoutRegion(tag));
    const wanted: Wanted[] = [
      ...[...ofModel, ...bundleTexts(model.bundles, tag, own)].map((text) => ({ ...text, isOptional: tag === own })),
      ...[...ofRuntime].map(([key, original]) => ({ key, formerKeys: [], original, isOptional: isShipped })),
    ];
    const file = files.get(tag);
    const language = { tag, file, entries: matchEntries(wanted, file?.entries ?? []), runtimeTexts: new Map() };
    takeRuntimeTexts(language, ofRuntime, diagnostics);
    checkEntries(language, wanted, diagnostics);
    return language;
  });

  const translations = groupBy(
    languages.flatMap(({ tag, entries }) => entries.filter(({ value }) => value).map((entry) => ({ tag, ...entry }))),
    ({ key }) => key,
  );
  for (const [key, found] of translations)
    for (const text of texts.get(key) ?? [])
      text.translate(Object.fromEntries(found.map(({ tag, value }) => [tag, value])));
  addTranslatedBundles(model.bundles, languages);
  return languages;
}

function tagsOf({ settings }: Declarations, { settings: { ui } }: Model, diagnostics: Diagnostics): string[] {
  const written = settings.find(({ name }) => name === 'languages')?.value;
  if (!written) return [];
  const words = splitText(written);
  const tags = words.map(({ value }) => value);
  const fault = languagesFault(tags);
  if (fault) diagnostics.report('invalid-value', (words[fault.index] ?? written).span, `<languages> ${fault.message}`);
  else if (ui !== 'vue')
    diagnostics.report('not-applied', written.span, '<languages> has no effect on an AngularJS front end');
  else return tags;
  return [];
}

function filesOf(all: TranslationFile[], tags: string[], diagnostics: Diagnostics): Map<string, TranslationFile> {
  const files = new Map<string, TranslationFile>();
  for (const file of all) {
    const { language, source, faults } = file;
    const [start, earlier] = [{ file: source, start: 0, end: 0 }, files.get(language)];
    if (!tags.includes(language))
      diagnostics.report('not-applied', start, `${language} is not among the <languages>, so this file is not used`);
    else if (earlier)
      diagnostics.report('duplicate-name', start, `${earlier.source.path} is for ${language} too`, 'join the two');
    else {
      files.set(language, file);
      for (const { span, message, hint } of faults) diagnostics.report('malformed-translations', span, message, hint);
    }
  }
  return files;
}

/** The English of each text of the runtime, by its key. */
function runtimeKeys(): Map<string, string> {
  const all = SIDES.flatMap(runtimeTexts).flatMap(({ texts }) => Object.keys(texts));
  return new Map(all.map((english) => [`runtime.${spelt(english)}`, english]));
}

function takeRuntimeTexts(language: Language, ofRuntime: Map<string, string>, diagnostics: Diagnostics): void {
  for (const { key, value, entry } of language.entries) {
    const english = ofRuntime.get(key);
    if (english === undefined || !value) continue;
    const missing = placeholdersIn(english).find((name) => !new RegExp(`\\{\\s*${name}\\s*[,}]`).test(value));
    const fault = missing === undefined ? messageFault(language.tag, value) : `it lacks {${missing}}`;
    if (fault === undefined) language.runtimeTexts.set(english, value);
    else if (entry)
      diagnostics.report('malformed-translations', entry.span, `this translation cannot be used: ${fault}`);
  }
}

function checkEntries({ tag, file, entries }: Language, wanted: Wanted[], diagnostics: Diagnostics): void {
  const used = new Set(entries.map(({ entry }) => entry));
  const byKey = new Map(entries.map((each) => [each.key, each]));
  const written = (file?.entries ?? []).filter(({ value, isRetired }) => value && !isRetired);
  let hint: string | undefined;
  for (const entry of written) {
    const { key, value, span } = entry;
    const other = byKey.get(key);
    if (value.length > MOST_CHARACTERS)
      diagnostics.report('java-limit', span, `a translation can have at most ${MOST_CHARACTERS} characters`);
    if (used.has(entry) || other?.value === value) continue;
    if (other?.entry) {
      const counting = `the one at ${describeSpan(other.entry.span)} counts; delete one of them`;
      diagnostics.report('not-applied', span, `${key} has two translations into ${tag}`, counting);
    } else {
      // They are reported as one, and only the first shows its hint.
      hint ??=
        didYouMean(
          key,
          wanted.map((each) => each.key).filter((each) => !byKey.get(each)?.value),
        ) ?? 'regeneration keeps it as a comment';
      diagnostics.report('not-applied', span, `the model has no text for this translation into ${tag}`, hint);
    }
  }
}
