import { isUtf8 as isValidUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';

export interface Encoding {
  name: string;
  byteOrderMark: boolean;
}

export type Decoded = { text: string; encoding: Encoding; guessed?: boolean } | { fault: string };

const BYTE_ORDER_MARKS: [string, number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Most models are all UTF-8, and need not wait for its tables. */
function iconv(): typeof Iconv {
  return createRequire(import.meta.url)('iconv-lite') as typeof Iconv;
}

/** Reads bytes by what they mark themselves as: a byte-order mark, the shape of UTF-16, then a declared encoding. */
export function decode(bytes: Buffer): Decoded {
  const as = (name: string, byteOrderMark = false): { text: string; encoding: Encoding } => ({
    text: name === 'utf-8' ? bytes.toString('utf8', byteOrderMark ? 3 : 0) : iconv().decode(bytes, name),
    encoding: { name, byteOrderMark },
  });
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return as(marked[0], true);
  if (bytes.length > 1 && (bytes[0] === 0) !== (bytes[1] === 0)) return as(bytes[0] === 0 ? 'utf-16be' : 'utf-16le');

  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)["']/.exec(bytes.toString('latin1', 0, 300))?.[1];
  const utf8 = as('utf-8');
  const isUtf8 = isValidUtf8(bytes);
  if (!declared || /^utf-?(8|16|32)/i.test(declared)) return isUtf8 ? utf8 : { ...as('windows-1252'), guessed: true };
  if (!iconv().encodingExists(declared)) return { fault: `the declared encoding "${String(declared)}" is unknown` };
  // Text in a legacy encoding is next to never valid UTF-8 by chance: an editor converted it and left the declaration.
  if (isUtf8 && utf8.text.length < bytes.length) return utf8;
  // Files that say Latin-1 use Windows' superset of it.
  return as(/^(iso-?8859-1|latin-?1|(us-)?ascii)$/i.test(declared) ? 'windows-1252' : declared);
}

export function encode(text: string, { name, byteOrderMark }: Encoding): Buffer {
  if (name === 'utf-8' && !byteOrderMark) return Buffer.from(text);
  return iconv().encode(text, name, { addBOM: byteOrderMark });
}

export function canEncode(character: string, encoding: Encoding): boolean {
  return encoding.name === 'utf-8' || iconv().decode(encode(character, encoding), encoding.name) === character;
}
