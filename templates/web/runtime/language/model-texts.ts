import { language } from './texts';

/** A text of the model in other languages. A definition has those of its `title` in `titleIn`, and so on. */
export type Translations = Record<string, string | undefined>;

const visited = new WeakSet<object>();

export function inLanguage(original: string, translations?: Translations): string {
  return translations?.[language() ?? ''] ?? original;
}

/** Makes every text in a definition that has translations follow the user's language. */
export function translated<Definition>(definition: Definition): Definition {
  if (typeof definition !== 'object' || definition === null || visited.has(definition)) return definition;
  visited.add(definition);
  const values = definition as Record<string, unknown>;
  for (const [name, value] of Object.entries(values)) {
    const translations = values[`${name}In`] as Translations | undefined;
    if (typeof value === 'string' && translations)
      Object.defineProperty(values, name, { get: () => inLanguage(value, translations), enumerable: true });
    else if (name !== 'component') translated(value);
  }
  return definition;
}
