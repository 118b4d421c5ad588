import { ref } from '../framework';

export type Values = Record<string, string | number | null | undefined>;

/** The runtime's texts in one language, by their English. The generator has compiled them from ICU messages. */
export type Messages = Record<string, ((values: Values) => string) | undefined>;

interface Spoken {
  language: string;
  /** Whose way of writing numbers and dates goes with it, if not the browser's. */
  locale?: string;
  messages?: Messages;
}

/** Empty in an application without `<languages>`, which so needs neither a library nor a download. */
export const spoken = ref<Spoken | undefined>(undefined);

/** A text in the user's language. The English is its key, so it must be a literal: `t('Saved as {state}.', { state })`. */
export function t(english: string, values: Values = {}): string {
  return inSpoken(english, values) ?? filled(english, values);
}

/** The same, for a text that depends on its `{count}`. The second form is the key. */
export function plural(count: number, one: string, other: string, values: Values = {}): string {
  const all = { ...values, count };
  return inSpoken(other, all) ?? filled(count === 1 ? one : other, all);
}

/** One of the model's `<languages>`. */
export function language(): string | undefined {
  return spoken.value?.language;
}

/** What to give to `Intl` and to `toLocaleString`. Undefined stands for the browser's own. */
export function locale(): string | undefined {
  return spoken.value?.locale;
}

function inSpoken(english: string, values: Values): string | undefined {
  const message = spoken.value?.messages?.[english];
  return (
    message && String(message(Object.fromEntries(Object.entries(values).map(([name, value]) => [name, value ?? '']))))
  );
}

function filled(text: string, values: Values): string {
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const value = name in values ? (values[name] ?? '') : placeholder;
    return name === 'count' && typeof value === 'number' ? value.toLocaleString(locale()) : String(value);
  });
}
