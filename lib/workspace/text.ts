import { sha256 } from '../support/names.js';

/**
 * A file as a string with one character for each byte and LF line ends. Merging so keeps the bytes of any encoding, and
 * a checkout with CRLF counts as unchanged.
 */
export function comparable(content: Buffer | string): string {
  return (typeof content === 'string' ? Buffer.from(content) : content).toString('latin1').replaceAll('\r\n', '\n');
}

export function fingerprint(text: string): string {
  return sha256(Buffer.from(text, 'latin1')).slice(0, 24);
}

/** The bytes of a comparable text, with the line ends of the file that it replaces. */
export function toBytes(text: string, replaced?: Buffer): Buffer {
  return Buffer.from(replaced?.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text, 'latin1');
}
