import { IntlMessageFormat } from 'intl-messageformat';
import { locale, type Translate } from './texts';

/** Formats the ICU messages of one language, which come in a file for each feature. */
export function translatorOf(language: string, files: Record<string, Record<string, string>>): Translate {
  const messages = new Map(Object.values(files).flatMap((texts) => Object.entries(texts)));
  const formats = new Map<string, IntlMessageFormat>();
  const formatters = {
    // The language decides on the plural, and the user's region on how the number is written.
    getPluralRules: (_: unknown, options?: Intl.PluralRulesOptions) => new Intl.PluralRules(language, options),
    getNumberFormat: (_: unknown, options?: object) => new Intl.NumberFormat(locale(), options),
    getDateTimeFormat: (_: unknown, options?: Intl.DateTimeFormatOptions) => new Intl.DateTimeFormat(locale(), options),
  };
  const formatOf = (message: string): IntlMessageFormat => {
    // As in English, a count is written as a number. An apostrophe is only that, though ICU would quote with it.
    const source = message.replaceAll('{count}', '{count, number}').replaceAll("'", "''");
    const format = formats.get(message) ?? new IntlMessageFormat(source, language, {}, { ignoreTag: true, formatters });
    formats.set(message, format);
    return format;
  };
  return (english, values) => {
    const message = messages.get(english);
    if (!message?.includes('{')) return message;
    try {
      return String(formatOf(message).format(values));
    } catch (error) {
      console.error(`The translation of "${english}" into ${language} cannot be used.`, error);
      return undefined;
    }
  };
}
