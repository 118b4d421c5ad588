import { showFailure } from '../api';
import { catalogue } from '../catalogue';
import type { LanguageDefinition } from '../definitions';
import { confirmLeaving } from '../rows/unsaved';
import { spoken, t } from './texts';

/** The server reads it. Unlike a header, it goes with a download too. */
const COOKIE = 'ivif-language';
const storageKey = (): string => `ivif.language ${location.pathname}`;
const baseOf = (tag: string): string => tag.replace(/-.*/, '').toLowerCase();
let lastAsked: LanguageDefinition | undefined;

/** In that language itself, so that its speakers find it. */
export function nameOf(tag: string): string {
  const name = new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag;
  return name.replace(/^./u, (first) => first.toLocaleUpperCase(tag));
}

/** Takes the language that the user chose last, or else the browser's favourite, or else the model's own. */
export async function startLanguage(): Promise<void> {
  const { languages = [] } = catalogue.application;
  const [own] = languages;
  if (!own) return;
  const stored = inStorage((storage) => storage.getItem(storageKey()));
  const chosen = languages.find(({ tag }) => tag === stored);
  const wished = navigator.languages.flatMap((wish) => [
    ...languages.filter(({ tag }) => tag.toLowerCase() === wish.toLowerCase()),
    ...languages.filter(({ tag }) => baseOf(tag) === baseOf(wish)),
  ]);
  if (!(await speak(chosen ?? wished[0] ?? own, chosen !== undefined))) await speak({ tag: own.tag }, false);
}

/** The page is drawn anew, so its unsaved edits are asked about first. */
export async function switchLanguage(tag: string): Promise<void> {
  const chosen = catalogue.application.languages?.find((each) => each.tag === tag);
  if (chosen && (await confirmLeaving()) && (await speak(chosen, true)))
    inStorage((storage) => storage.setItem(storageKey(), tag));
}

/** False if the language could not be loaded, or another has been asked for since. */
async function speak(language: LanguageDefinition, isChosen: boolean): Promise<boolean> {
  const { tag, load } = (lastAsked = language);
  const loaded = await load?.().catch(() => showFailure(t('The language could not be loaded.')));
  if ((load && !loaded) || lastAsked !== language) return false;
  // Numbers and dates stay as the browser writes them, unless the user has asked for another language than its own.
  const isForeign = isChosen && baseOf(tag) !== baseOf(navigator.language);
  const locale = isForeign ? (navigator.languages.find((wish) => baseOf(wish) === tag) ?? tag) : undefined;
  document.cookie = `${COOKIE}=${tag}; SameSite=Strict`;
  document.documentElement.lang = tag;
  spoken.value = { language: tag, locale, messages: loaded?.default };
  return true;
}

/** A browser may forbid storage. The choice then lasts until the page is closed. */
function inStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
