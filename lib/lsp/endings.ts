import { takenBy } from '../model/vocabulary/table.js';
import type { Splice } from '../writers/drafts.js';
import { type Cursor, isOnMarkup } from './cursor.js';
import { tableAt, type XmlPlace } from './xml-place.js';

/** Stands in for the word at the cursor. No model has it, so the checker tells what it looked among. */
export const MARKER = 'ivifCursor';

/** Stands in for a name that has not been written yet. */
export const FILLER = 'IvifFiller';
const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}', "'": "'", '"': '"' }));
/** The types of attributes and texts in which no name is looked up, and those that have a grammar. */
const PROSE = ['text', 'integer', 'sqlName', 'sqlNameWithPlace', 'documentation'];
const CODE = ['expression', 'query', 'code', 'content', 'markup'];

/** What would close the brackets and the quote that are open at the end of some code. */
function closersOf(code: string): string {
  const wanted: string[] = [];
  for (const sign of code) {
    const isQuoted = wanted.at(-1) === "'" || wanted.at(-1) === '"';
    if (sign === wanted.at(-1)) wanted.pop();
    else if (!isQuoted && CLOSERS.has(sign)) wanted.push(CLOSERS.get(sign) ?? '');
  }
  return wanted.toReversed().join('');
}

/** Drafts of the code at the cursor, each with the marker in it: first as it stands, then with ever more of it made up. */
export function endingsAt(cursor: Cursor): Splice[][] {
  const { word, place } = cursor;
  const asItStands = { span: word, text: MARKER };
  if (!place) return [asItStands, ...ismlEndings(cursor)].map((splice) => [splice]);
  if (isOnMarkup(place)) return [[asItStands]];

  const table = tableAt(place.path);
  const row = place.attribute ? table?.attributes?.[place.attribute] : Object.values(table?.content ?? {})[0];
  if (table && (!row || PROSE.includes(row.type))) return [];
  const at = { ...word, start: place.afterElementName, end: place.afterElementName };
  const filler = {
    span: at,
    text: missingAttributes(place)
      .map((name) => ` ${name}="${FILLER}"`)
      .join(''),
  };
  const endings = !row || CODE.includes(row.type) ? codeEndings(cursor, place) : [asItStands];
  return endings.map((splice) => [filler, splice]);
}

/** An element that lacks these is left out before its names are looked up. */
function missingAttributes({ path, attributes }: XmlPlace): string[] {
  const table = tableAt(path);
  const rows = takenBy(path.at(-1) ?? '', table?.attributes);
  const required = table ? rows.flatMap(([name, row]) => (row.required ? name : [])) : ['name'];
  const oneOf = table?.exactlyOneOf ?? [];
  const chosen = oneOf.some((name) => attributes.includes(name)) ? [] : oneOf.slice(0, 1);
  return [...required, ...chosen].filter((name) => !attributes.includes(name));
}

function codeEndings({ word }: Cursor, { within }: XmlPlace): Splice[] {
  const before = word.file.text.slice(within.start, word.start);
  const closers = closersOf(before);
  // Alone in braces, a name would be taken for a variable.
  const own =
    /[^{][{,]\s*$/.test(before) && closers.startsWith('}') && !/^\s*:/.test(word.file.text.slice(word.end))
      ? `${MARKER}: 0`
      : MARKER;
  const endings = [closers, ...(before.endsWith('(') ? [`${closers}({})`] : [])];
  const chain = /[\p{L}\p{N}_$.]*$/u.exec(before)?.[0] ?? '';
  return [
    { span: word, text: own },
    ...endings.map((ending) => ({ span: { ...word, end: within.end }, text: own + ending })),
    { span: { ...word, ...within }, text: chain + MARKER },
  ];
}

/** The statement at the cursor, from where it starts to where it ends or its block begins. */
function statementAround({ word: { file, start, end } }: Cursor): { before: string; rest: string } {
  const line = file.text.slice(file.text.lastIndexOf('\n', start - 1) + 1, start);
  return { before: line.replace(/.*[{};]/, ''), rest: /^[^{};\r\n]*;?/.exec(file.text.slice(end))?.[0] ?? '' };
}

function ismlEnding(cursor: Cursor, ending: string): Splice {
  const { word } = cursor;
  const { before, rest } = statementAround(cursor);
  const opensBlock = !rest.endsWith(';') && word.file.text.charAt(word.end + rest.length) === '{';
  const needsBlock = /^\s*(if|for|while|else|page|controller|service|entity|dto|widget)\b/.test(before);
  const last = opensBlock ? '' : needsBlock ? ' {}' : ';';
  return { span: { ...word, end: word.end + rest.length }, text: MARKER + ending + closersOf(before) + last };
}

function ismlEndings(cursor: Cursor): Splice[] {
  const closesType = /<[\w\s,]*$/.test(statementAround(cursor).before) ? [`> ${FILLER}`] : [];
  return ['', '()', ` ${FILLER}`, ...closesType].map((ending) => ismlEnding(cursor, ending));
}

/** In ISML the same start may go on in two ways: `book.` to an attribute or a method, and a statement to a declaration. */
export function otherReadingsAt(cursor: Cursor): Splice[][] {
  if (cursor.place) return [];
  const { before } = statementAround(cursor);
  const ending = before.endsWith('.') ? '()' : before.trim() === '' ? ` ${FILLER}` : undefined;
  return ending === undefined ? [] : [[ismlEnding(cursor, ending)]];
}
