const WIDE_DIGITS = '０１２３４５６７８９';
const plain = new Intl.NumberFormat();
const LOCAL_DIGITS = Array.from({ length: 10 }, (_, digit) => plain.format(digit));

export function inLocalDigits(text: string): string {
  return text.replace(/\d/g, (digit) => LOCAL_DIGITS[Number(digit)] ?? digit);
}

/** Typed or pasted text with one kind of digit, space, apostrophe and minus, and without invisible marks. */
export function inPlainCharacters(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, (digit) => {
      const value = Math.max(LOCAL_DIGITS.indexOf(digit), WIDE_DIGITS.indexOf(digit));
      return value < 0 ? digit : String(value);
    })
    .replace(/\s+/g, ' ')
    .replace(/[’‘ʼ]/g, "'")
    .replace(/[−–－]/g, '-')
    .trim();
}
