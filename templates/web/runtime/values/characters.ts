import { locale } from '../language/texts';
import { remembered } from '../remembered';

const WIDE_DIGITS = '０１２３４５６７８９';
const localDigits = remembered(locale, (tag) =>
  Array.from({ length: 10 }, (_, digit) => new Intl.NumberFormat(tag).format(digit)),
);

export function inLocalDigits(text: string): string {
  return text.replace(/\d/g, (digit) => localDigits()[Number(digit)] ?? digit);
}

/** Typed or pasted text with one kind of digit, space, apostrophe and minus, and without invisible marks. */
export function inPlainCharacters(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, (digit) => {
      const value = Math.max(localDigits().indexOf(digit), WIDE_DIGITS.indexOf(digit));
      return value < 0 ? digit : String(value);
    })
    .replace(/\s+/g, ' ')
    .replace(/[’‘ʼ]/g, "'")
    .replace(/[−–－]/g, '-')
    .trim();
}
