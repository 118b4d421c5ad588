import type { TranslationEntry, WantedEntry } from '../../model/languages.js';
import { groupBy } from '../../support/collections.js';
import type { TextKey } from './keys.js';

export interface Wanted extends TextKey {
  original: string;
  /** The file may have it, and does not get it unasked. */
  isOptional?: boolean;
}

/** As the comment above an entry has it. */
export function inOneLine(text: string): string {
  return text.trim().replace(/\s+/g, ' ');
}

/** Finds for each text the entry that translates it, under its key or under a former one. */
export function matchEntries(texts: Wanted[], entries: TranslationEntry[]): WantedEntry[] {
  const byKey = new Map([...groupBy(entries, ({ key }) => key)].map(([key, same]) => [key, bestOf(same)]));
  const wantedKeys = new Set(texts.map(({ key }) => key));
  const { inherited, givenUp } = followRenames(texts, byKey, wantedKeys);
  // A text can get another key without a rename, as when its field moves to a superclass.
  const leaving = entries.filter(({ key, value, isRetired }) => value && !isRetired && !wantedKeys.has(key));
  const leavingByText = new Map(leaving.map((entry) => [entry.original, entry]));
  const taken = new Set(inherited.values());

  return texts.flatMap(({ key, original: text, isOptional }): WantedEntry[] => {
    const original = inOneLine(text);
    const former = inherited.get(key);
    if (former) return [{ key, original, value: former.value, entry: givenUp.has(former.key) ? former : undefined }];
    const own = givenUp.has(key) ? undefined : byKey.get(key);
    if (own) return [{ key, original, value: own.value, entry: own }];
    if (isOptional) return [];
    const alike = leavingByText.get(original);
    if (!alike) return [{ key, original, value: '' }];
    const entry = taken.has(alike) ? undefined : alike;
    taken.add(alike);
    return [{ key, original, value: alike.value, entry }];
  });
}

/** A merge in git can leave a key twice. As in Java, the last counts, but an empty one hides no translation. */
function bestOf(entries: TranslationEntry[]): TranslationEntry | undefined {
  const translated = entries.filter(({ value }) => value);
  return translated.findLast(({ isRetired }) => !isRetired) ?? translated.at(-1) ?? entries.at(-1);
}

/**
 * `renamed-from` stays in the model, and something new may take the former name. So an entry whose key is still wanted
 * moves only while the file knows nothing of the new name.
 */
function followRenames(
  texts: Wanted[],
  byKey: Map<string, TranslationEntry | undefined>,
  wantedKeys: Set<string>,
): { inherited: Map<string, TranslationEntry>; givenUp: Set<string> } {
  const [inherited, givenUp] = [new Map<string, TranslationEntry>(), new Set<string>()];
  const present = [...byKey].filter(([, entry]) => !entry?.isRetired).map(([key]) => key);
  const isUnknown = (name: string): boolean =>
    present.every((key) => givenUp.has(key) || !`${key}.`.startsWith(`${name}.`));
  const mayTake = (key: string, former: string): boolean =>
    wantedKeys.has(former) ? isUnknown(renamedHead(key, former)) : givenUp.has(key) || !byKey.get(key)?.value;

  // One rename can free the name that another needs.
  for (let before = -1; before < inherited.size;) {
    before = inherited.size;
    for (const { key, formerKeys, isShared } of texts) {
      const former = formerKeys.find((each) => byKey.get(each) && !givenUp.has(each) && mayTake(key, each));
      const entry = former === undefined || inherited.has(key) ? undefined : byKey.get(former);
      if (!entry) continue;
      inherited.set(key, entry);
      if (!isShared || !wantedKeys.has(entry.key)) givenUp.add(entry.key);
    }
  }
  return { inherited, givenUp };
}

/** The key up to its last part that has been renamed. */
function renamedHead(key: string, former: string): string {
  const [parts, formerParts] = [key.split('.'), former.split('.')];
  const last = parts.findLastIndex((part, index) => part !== formerParts.at(index - parts.length));
  return parts.slice(0, last + 1).join('.');
}
