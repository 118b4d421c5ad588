import { comparable } from './text.js';

/** Words that change in one of the user's files, and in the generator's earlier versions of it, before those are merged. */
export interface Respelling {
  path: string;
  from: string;
  to: string;
}

/** Of a comparable text. */
export function respelt(path: string, text: string, respellings: Respelling[]): string {
  return respellings
    .filter((each) => each.path === path)
    .reduce((code, { from, to }) => {
      const words = new RegExp(
        `(?<![\\w$\\x80-\\xff])${comparable(from).replaceAll('.', '\\.')}(?![\\w$\\x80-\\xff])`,
        'g',
      );
      return code.replace(words, () => comparable(to));
    }, text);
}
