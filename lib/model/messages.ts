import core from '@messageformat/core';
import compiler from '@messageformat/core/lib/compile-module.js';
import { errorMessage } from '../support/errors.js';

// Their types speak of a default export, but each is its module itself.
const MessageFormat = core as unknown as typeof core.default;
const compileModule = compiler as unknown as typeof compiler.default;

/** As in English, a count is written as a number. An apostrophe is only that, though ICU would quote with it. */
function asIcu(text: string): string {
  return text.replaceAll('{count}', '{count, number, integer}').replaceAll("'", "''");
}

/** A JavaScript module with a function for each of the browser's texts, which so needs no parser of ICU messages. */
export function compileMessages(language: string, texts: [english: string, text: string][]): string {
  return compileModule(
    new MessageFormat(language),
    Object.fromEntries(texts.map(([english, text]) => [english, asIcu(text)])),
  );
}

export function messageFault(language: string, text: string): string | undefined {
  try {
    compileMessages(language, [['', text]]);
    return undefined;
  } catch (error) {
    return errorMessage(error).replace(/ at line \d+[^]*/, '');
  }
}
