/** An escape, a class without another inside, a quantifier in braces, or any other character. */
const PART = /\\[pP]\{[^}]*\}|\\[^]|\[\^?\]|\[(?:\\[^]|[^\]\\])*\]|\{\d+(?:,\d*)?\}|[^]/g;

/** The letters that Java takes after a backslash, and that mean the same to JavaScript. */
const ESCAPES = /^\\([^A-Za-z]|[bBdDfnrsStwW]|[pP]\{.+\}|[cuxk])$/;

/**
 * Why a regular expression cannot validate a field. Java runs it, and would only find a fault at the first save, so it
 * is held to what Java and JavaScript both read.
 */
export function patternFault(pattern: string): string | undefined {
  if (pattern === '' || /\p{Cc}/u.test(pattern)) return 'is empty, or holds a control character';
  // Java alone takes flags at the start.
  const source = pattern.replace(/^\(\?[imsux]+\)/, '');
  try {
    new RegExp(source);
    for (const [property] of source.matchAll(/(?<!\\)\\[pP]\{[^}]*\}/g)) requireProperty(property);
  } catch (error) {
    return `is no regular expression (${String(error).replace(/.*: /s, '').toLowerCase()})`;
  }
  const foreign = [...source.matchAll(PART)].map(([part]) => foreignIn(part)).find(Boolean);
  return foreign && `has "${foreign}", which Java reads otherwise or not at all`;
}

function requireProperty(property: string): void {
  const isJavas = /\{(Lower|Upper|ASCII|Alpha|Digit|Alnum|Punct|Graph|Print|Blank|Space|XDigit|I[sn]\w+)\}/.test(
    property,
  );
  if (!isJavas && !/\{[CLMNPSZ][a-z]?\}/.test(property)) throw new Error('unknown property');
}

function foreignIn(part: string): string | undefined {
  if (part === '{' || /^\[\^?\]$/.test(part)) return part;
  if (part.startsWith('\\')) return ESCAPES.test(part) || /^\\[AZzhRv]$/.test(part) ? undefined : part;
  if (!part.startsWith('[')) return undefined;
  const inside = part.slice(1, -1).match(/\\[pP]\{[^}]*\}|\\[^]|[^]/g) ?? [];
  return inside.find(
    (each) => each === '[' || (each.startsWith('\\') && (!ESCAPES.test(each) || /b/i.test(each[1] ?? ''))),
  );
}
