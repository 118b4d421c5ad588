// The runtime's own texts. Those of a model are in workspace/languages.test.js.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import typescript from 'typescript';
import { compileMessages } from '../dist/lib/model/messages.js';
import { placeholdersIn, runtimeTexts, SHIPPED_LANGUAGES, SIDES, textsIn } from '../dist/lib/model/runtime-texts.js';
import { listPackageFiles, readPackageFile } from '../dist/lib/support/package-files.js';
import { webRuntime } from './support/web-runtime.js';

const SOURCES = { web: /^(vue|web)\/runtime\/.*\.(ts|vue)$/, server: /\/runtime\/.*\.java$/ };

const sourcesOf = (side) =>
  listPackageFiles('templates')
    .filter((path) => SOURCES[side].test(path))
    .map((path) => ({ path, code: readPackageFile(`templates/${path}`) }));

/** The module that a project gets for these texts, loaded. */
function compiled(language, texts) {
  const compilerOptions = { module: 'commonjs', target: 'es2022' };
  const { outputText } = typescript.transpileModule(compileMessages(language, texts), { compilerOptions });
  const exported = {};
  new Function('exports', 'require', outputText)(exported, createRequire(import.meta.url));
  return exported.default;
}

/** The values that an ICU message reads, inside its plurals too. */
const valuesIn = (language, text) => compileMessages(language, [['', text]]).match(/(?<=\bd\.)\w+/g);

for (const side of SIDES)
  describe(`the texts of the ${side} runtime`, () => {
    const used = new Set(sourcesOf(side).flatMap(({ code }) => textsIn(code, side)));
    const entries = runtimeTexts(side).flatMap(({ texts }) => Object.entries(texts));
    const known = new Map(entries);

    it('are all in German, French and Spanish', () => {
      assert.ok(used.size > 100);
      assert.deepEqual(
        [...used].filter((english) => !SHIPPED_LANGUAGES.every((language) => known.get(english)?.[language])),
        [],
      );
    });

    it('have no translation that nothing uses, or that another file contradicts', () => {
      assert.deepEqual(
        [...known.keys()].filter((english) => !used.has(english)),
        [],
      );
      for (const [english, translations] of entries) assert.deepEqual(translations, known.get(english), english);
    });

    it('keep their placeholders in every language', () => {
      for (const [english, translations] of entries)
        for (const [language, text] of Object.entries(translations)) {
          const found = side === 'web' ? valuesIn(language, text) : placeholdersIn(text);
          assert.deepEqual(new Set(found), new Set(placeholdersIn(english)), `${english} in ${language}`);
        }
    });
  });

describe('a text that is not given to t', () => {
  it('is in no Vue template', () => {
    const bare = /\s(?:aria-label|title|placeholder|alt|text)="[A-Za-z][^"]*"|(?<!=)>\s*[A-Z][a-z][^<>{}"=]*</g;
    const found = sourcesOf('web').flatMap(({ path, code }) =>
      (/^<template>$[^]*^<\/template>$/m.exec(code)?.[0].match(bare) ?? []).map((text) => `${path}: ${text.trim()}`),
    );
    // The name of a header is the same in every language.
    assert.deepEqual(
      found.filter((text) => !text.includes('Authorization: Bearer')),
      [],
    );
  });

  it('is in no refusal of the server', () => {
    const bare =
      /(?:new Problem|new InvalidValue|\.refusal|\breject)\([^;"]*?(?<!\b(?:t|later)\(\s*|plural\([^;"]*)"\w+ \w[^"]*"/g;
    assert.deepEqual(
      sourcesOf('server').flatMap(({ path, code }) => (code.match(bare) ?? []).map((text) => `${path}: ${text}`)),
      [],
    );
  });
});

describe('the browser', () => {
  const speaking = (language) => {
    const runtime = webRuntime(undefined, 'language/texts', 'language/model-texts');
    const texts = runtimeTexts('web').flatMap((feature) => Object.entries(feature.texts));
    const translated = texts.filter(([, each]) => each[language]).map(([english, each]) => [english, each[language]]);
    runtime.spoken.value = { language, messages: compiled(language, translated) };
    return runtime;
  };

  it('chooses a plural by the rules of the language', () => {
    const saved = (runtime) =>
      [0, 1, 2].map((count) => runtime.plural(count, 'Saved 1 change.', 'Saved {count} changes.'));
    assert.deepEqual(saved(speaking('en')), ['Saved 0 changes.', 'Saved 1 change.', 'Saved 2 changes.']);
    assert.deepEqual(saved(speaking('de')), [
      '0 Änderungen gespeichert.',
      '1 Änderung gespeichert.',
      '2 Änderungen gespeichert.',
    ]);
    assert.deepEqual(saved(speaking('fr')), [
      '0 modification enregistrée.',
      '1 modification enregistrée.',
      '2 modifications enregistrées.',
    ]);
  });

  it('takes a value as it is, and a text without a translation in English', () => {
    const { t } = speaking('de');
    assert.equal(t('Delete {name}?', { name: "<b>{x}</b> 'n' $&" }), "<b>{x}</b> 'n' $& löschen?");
    assert.equal(t('Unheard of {name}', { name: '$& {name}' }), 'Unheard of $& {name}');
  });

  it("lets a definition's texts follow a switch", () => {
    const { translated, spoken } = speaking('de');
    const { columns } = translated({ columns: [{ title: 'Due on', titleIn: { de: 'Fällig am' }, help: 'A day' }] });
    assert.deepEqual([columns[0].title, columns[0].help], ['Fällig am', 'A day']);
    spoken.value = { language: 'fr' };
    assert.equal(columns[0].title, 'Due on');
  });
});
