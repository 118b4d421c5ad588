import { ref } from '../framework';

export type Values = Record<string, string | number | undefined>;

/** A language that has been loaded. Each function gives undefined for what it has no translation of. */
export interface Translator {
  language: string;
  /** Whose way of writing numbers and dates goes with it. */
  locale: string;
  runtimeText(english: string, values: Values): string | undefined;
  modelText(key: string): string | undefined;
}

/** Empty in an application without `<languages>`, which so needs neither a library nor a download. */
export const translator = ref<Translator | undefined>(undefined);

/** A text in the user's language. The English is its key, so it must be a literal: `t('Saved as {state}.', { state })`. */
export function t(english: string, values: Values = {}): string {
  return translator.value?.runtimeText(english, values) ?? filled(english, values);
}

/** The same, for a text that depends on its `{count}`. The second form is the key. */
export function plural(count: number, one: string, other: string, values: Values = {}): string {
  const all = { ...values, count };
  return translator.value?.runtimeText(other, all) ?? filled(count === 1 ? one : other, all);
}

/** What to give to `Intl` and to `toLocaleString`. Undefined stands for the browser's own. */
export function locale(): string | undefined {
  return translator.value?.locale;
}

function filled(text: string, values: Values): string {
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const value = name in values ? (values[name] ?? '') : placeholder;
    return name === 'count' && typeof value === 'number' ? value.toLocaleString(locale()) : String(value);
  });
}
