/** How a text is numbered. `{year}` in the prefix or the suffix stands for the year, and each year counts for itself. */
export interface Numbering {
  prefix: string;
  /** Zeros fill a shorter number up to this. */
  digits: number;
  suffix: string;
  /** Fields with the same name draw from one counter. */
  counter: string;
  /** The name that the counter had before a `renamed-from`. */
  formerCounter?: string;
  first?: number;
  step?: number;
  /** A record that brings a value keeps it, and the value can be changed, as in Axelor. */
  optional?: boolean;
}

export const YEAR = '{year}';

export function defaultCounter(entity: string, field: string): string {
  return `${entity}.${field}`;
}

/** Undefined unless the pattern has one `{000}`, and no other braces but `{year}`. */
export function parsePattern(pattern: string): Pick<Numbering, 'prefix' | 'digits' | 'suffix'> | undefined {
  const [, prefix, zeros, suffix = ''] =
    /^((?:[^{}]|\{year\})*)\{(0{1,18})\}((?:[^{}]|\{year\})*)$/.exec(pattern) ?? [];
  return prefix === undefined || !zeros ? undefined : { prefix, digits: zeros.length, suffix };
}

export const PATTERN_FORM = `needs one {0000} for the number, and can have ${YEAR}`;

/** The length of its first numbers. */
export function lengthOf({ prefix, digits, suffix }: Numbering): number {
  return (prefix + suffix).replaceAll(YEAR, 'year').length + digits;
}
