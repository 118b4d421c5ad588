import { align } from './alignment.js';
import { essenceOf } from './layout.js';
import { isComment, type Syntax, syntaxOf, tokenize } from './lexer.js';

/** A statement, a tag or a line: what a formatter lays out anew, and leaves in its place. */
interface Unit {
  /** The white space before it. */
  gap: string;
  text: string;
  /** The same in any layout. */
  key: string;
}

/**
 * The generator's old and new text, laid out as the user's file is. A merge by lines then sees only what each side
 * has really changed, even after a formatter has run.
 */
export function inLayoutOf(path: string, mine: string, base: string, theirs: string): [base: string, theirs: string] {
  const [mineUnits = [], baseUnits = [], theirUnits = []] = [mine, base, theirs].map((text) =>
    unitsOf(syntaxOf(path), text),
  );
  const pairs = alignUnits(baseUnits, mineUnits);
  const reindent = reindenter(baseUnits, (index) => mineUnits[pairs.get(index) ?? -1]);
  const newBase = follow(baseUnits, mineUnits, pairs, reindent);
  const newTheirs = follow(theirUnits, newBase, alignUnits(theirUnits, baseUnits), reindent);
  const textOf = (units: Unit[]): string => units.map(({ gap, text }) => gap + text).join('');
  return [textOf(newBase), textOf(newTheirs)];
}

function alignUnits(a: Unit[], b: Unit[]): Map<number, number> {
  return align(
    a.map(({ key }) => key),
    b.map(({ key }) => key),
  );
}

/** Each unit as its partner is written. A gap is taken over only between two neighbours on both sides. */
function follow(units: Unit[], model: Unit[], pairs: Map<number, number>, reindent: (text: string) => string): Unit[] {
  return units.map(({ gap, text, key }, index) => {
    const at = pairs.get(index) ?? -1;
    const partner = model[at];
    const hasSameNeighbour = at === (index === 0 ? 0 : (pairs.get(index - 1) ?? NaN) + 1);
    return {
      key,
      gap: partner && hasSameNeighbour ? partner.gap : reindent(gap),
      text: partner?.text ?? reindent(text),
    };
  });
}

/** Turns the generator's step of indentation into the one that most of its lines have in the user's file. */
function reindenter(units: Unit[], partnerOf: (index: number) => Unit | undefined): (text: string) => string {
  const indentOf = (unit: Unit | undefined): string => /\n([ \t]+)$/.exec(unit?.gap ?? '')?.[1] ?? '';
  const step = units.map(indentOf).find(Boolean);
  const found = units.flatMap((unit, index) => (indentOf(unit) === step && indentOf(partnerOf(index))) || []);
  const usual = found.sort()[found.length >> 1];
  if (!step || !usual || usual === step) return (text) => text;
  return (text) => text.replace(/(?<=\n) +/g, (indent) => indent.replaceAll(step, usual));
}

function unitsOf(syntax: Syntax, text: string): Unit[] {
  let [start, depth] = [0, 0];
  const ends = endsOf(syntax, text);
  return [...ends, text.length].map((end) => {
    const piece = text.slice(start, end);
    const gap = /^[ \t\r\n]*/.exec(piece)?.[0] ?? '';
    // Alone, an import of Java would count as unused.
    const tokens = essenceOf(syntax, piece.replace(/^\s*import\b/, 'imports'));
    const key = `${depth} ${tokens.join(' ')}`;
    if (syntax !== 'prose') depth += Number(tokens.at(-1) === '{') - Number(tokens[0] === '}');
    start = end;
    return { gap, text: piece.slice(gap.length), key };
  });
}

function endsOf(syntax: Syntax, text: string): number[] {
  if (syntax === 'lines' || syntax === 'prose' || syntax === 'markup')
    return [...text.matchAll(syntax === 'markup' ? />/g : /[^ \t\n](?=[ \t]*$)/gm)].map(({ index }) => index + 1);
  const tokens = tokenize(syntax, text);
  return tokens
    .filter(({ text: token }, index) => {
      const next = tokens[index + 1]?.text ?? '';
      // A comma or a semicolon that may be left out stays with what it follows.
      if (next === ',' || next === ';') return false;
      return /^[;{}]$/.test(token) || next === '}' || isComment(token) || (token === ',' && syntax !== 'java');
    })
    .map(({ end }) => end);
}
