import { getOrAdd } from '../support/collections.js';
import { listPackageFiles, readPackageFile } from '../support/package-files.js';
import type { Translations } from './languages.js';

/** The languages that the runtime's texts come in, besides the English that they are written in. */
export const SHIPPED_LANGUAGES = ['de', 'fr', 'es'];

export const SIDES = ['web', 'server'] as const;
export type Side = (typeof SIDES)[number];

/** The texts of one feature, by their English. */
export interface FeatureTexts {
  feature: string;
  texts: Record<string, Translations>;
}

const known = new Map<Side, FeatureTexts[]>();

export function runtimeTexts(side: Side): FeatureTexts[] {
  const folder = `templates/translations/${side}`;
  return getOrAdd(known, side, () =>
    listPackageFiles(folder).map((name) => ({
      feature: name.replace(/\.json$/, ''),
      texts: JSON.parse(readPackageFile(`${folder}/${name}`)) as FeatureTexts['texts'],
    })),
  );
}

const LITERAL = String.raw`'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"`;
const SINGLE = new RegExp(String.raw`(?<![\w$])(?:t|later)\(\s*(${LITERAL})`, 'g');
const PLURAL = new RegExp(String.raw`(?<![\w$])plural\([^;'"]*?,\s*(${LITERAL}),\s*(${LITERAL})`, 'g');

/** The texts that a file of the runtime gives to `t` and `plural`. The browser looks a plural up by its second form alone. */
export function textsIn(code: string, side: Side): string[] {
  const bare = code.replace(/^\s*(\/\/|\/?\*).*$/gm, '');
  return [
    ...[...bare.matchAll(SINGLE)].flatMap((found) => found.slice(1)),
    ...[...bare.matchAll(PLURAL)].flatMap((found) => found.slice(side === 'web' ? 2 : 1)),
  ].map((literal) => literal.slice(1, -1).replace(/\\(.)/g, '$1'));
}

export function placeholdersIn(english: string): string[] {
  return [...new Set(english.match(/(?<=\{)\w+(?=\})/g))];
}
