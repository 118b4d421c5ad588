import { escapeKey, escapeValue } from 'properties-file/escape';
import { type Language, type Translations, withoutRegion } from '../../model/languages.js';
import { compileMessages } from '../../model/messages.js';
import type { Model } from '../../model/model.js';
import { type FeatureTexts, runtimeTexts, textsIn } from '../../model/runtime-texts.js';
import type { Form } from '../../model/views.js';
import { type Cartridge, FOLDERS, type OutputFile } from '../cartridge.js';
import { render } from '../templates.js';

const SERVER = `${FOLDERS.generatedResources}/META-INF`;
const WEB = `${FOLDERS.generatedWeb}/languages`;

const generated = (path: string, content: string): OutputFile => ({ path, content, owner: 'generator' });

/** The server's texts in each language. The model's own are with the views, options and checks that have them. */
export const languagesCartridge: Cartridge = {
  name: 'languages',
  generate({ model: { languages } }) {
    if (languages.length === 0) return [];
    const properties = (name: string, texts: Record<string, string>): OutputFile =>
      generated(
        `${SERVER}/ivif/languages/${name}.properties`,
        Object.entries(texts)
          .map(([key, text]) => `${escapeKey(key)} = ${escapeValue(text)}\n`)
          .join(''),
      );
    return [
      generated(`${SERVER}/services/com.iorga.ivif.ja.Words$Translator`, 'com.iorga.ivif.ja.languages.Catalogues\n'),
      properties('index', { languages: languages.map(({ tag }) => tag).join(' ') }),
      ...languages.map((language) =>
        properties(
          language.tag,
          Object.fromEntries(runtimeTexts('server').flatMap((feature) => translationsOf(feature, language))),
        ),
      ),
    ];
  },
};

/** The browser's texts in each language, of the features that these files of its runtime are part of. */
export function webLanguageFiles({ languages }: Model, runtime: OutputFile[]): OutputFile[] {
  if (languages.length === 0) return [];
  const used = new Set(runtime.flatMap(({ content }) => textsIn(content, 'web')));
  const features = runtimeTexts('web').filter(({ texts }) => Object.keys(texts).some((english) => used.has(english)));
  return languages
    .filter(hasWebTexts)
    .flatMap((language) => [
      generated(`${WEB}/${language.tag}.js`, render('web/language.js', { tag: language.tag })),
      ...features.map((feature) =>
        generated(
          `${WEB}/${language.tag}/${feature.feature}.js`,
          `${compileMessages(language.tag, translationsOf(feature, language))}\n`,
        ),
      ),
    ]);
}

/** English, for one, has nothing to load. */
export function hasWebTexts(language: Language): boolean {
  return runtimeTexts('web').some((feature) => translationsOf(feature, language).length > 0);
}

/** What the menu calls a form, in each language. */
export function newRecordIn(languages: readonly Language[], { title, titleIn }: Form): Translations | undefined {
  if (languages.length === 0) return undefined;
  const english = 'New {title}';
  const texts = languages.map((language): [string, string] => {
    const known = new Map(runtimeTexts('web').flatMap((feature) => translationsOf(feature, language)));
    return [language.tag, (known.get(english) ?? english).replace('{title}', () => titleIn?.[language.tag] ?? title)];
  });
  return Object.fromEntries(texts);
}

function translationsOf({ texts }: FeatureTexts, { tag, runtimeTexts: own }: Language): [string, string][] {
  return Object.entries(texts).flatMap(([english, shipped]): [string, string][] => {
    const text = own.get(english) ?? shipped[withoutRegion(tag)];
    return text === undefined ? [] : [[english, text]];
  });
}
