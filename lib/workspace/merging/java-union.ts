import { diffComm } from 'node-diff3';
import { freeName } from '../../support/names.js';
import { essenceOf, sameButLayout } from './layout.js';
import { isComment, tokenize } from './lexer.js';
import { linesOf, withMarkers } from './markers.js';

/**
 * One class with the members of two versions whose common ancestor is not known. Where they differ, what the generator
 * wrote gives way; lines that people wrote on both sides are put between markers.
 */
export function uniteClasses(ours: string, theirs: string, isGenerated: (piece: string) => boolean): string {
  const [own, other] = [membersOf(ours), membersOf(theirs)];
  const united: string[] = [];
  const waiting = [...other.keys()].filter((key) => !own.has(key));
  const order = [...other.keys()];
  for (const [key, text] of own) {
    const partner = other.get(key);
    const isDue = (each: string): boolean =>
      partner !== undefined &&
      order.indexOf(each) < order.indexOf(key) &&
      // An import that the other side has in a different order must not draw its members up.
      (!key.startsWith('import') || each.startsWith('import'));
    while (waiting[0] !== undefined && isDue(waiting[0])) united.push(other.get(waiting.shift() ?? '') ?? '');
    united.push(partner === undefined ? text : uniteLines(text, partner, isGenerated));
  }
  return [...united, ...waiting.map((key) => other.get(key))].join('');
}

function uniteLines(ours: string, theirs: string, isGenerated: (piece: string) => boolean): string {
  if (sameButLayout('.java', ours, theirs) && !ours.includes('import ')) return ours;
  const hasNoCode = (lines: string[]): boolean => tokenize('java', lines.join('')).every(({ text }) => isComment(text));
  const codeOf = (lines: string[]): string =>
    essenceOf('java', lines.join('').replace(/^import /gm, ''))
      .filter((token) => !isComment(token))
      .join(' ');
  return diffComm(linesOf(ours), linesOf(theirs))
    .flatMap(({ common, buffer1: a = [], buffer2: b = [] }) => {
      if (common) return common;
      if (a.length === 0 || b.length === 0) return [...a, ...b];
      if (isGenerated(b.join(''))) return hasNoCode(a) && !hasNoCode(b) ? [...a, ...b] : a;
      if (isGenerated(a.join(''))) return hasNoCode(b) && !hasNoCode(a) ? [...b, ...a] : b;
      if (hasNoCode(a) || hasNoCode(b)) return hasNoCode(a) ? [...a, ...b] : [...b, ...a];
      if (codeOf(a) !== codeOf(b)) return withMarkers(a, b, ['this class', 'the other branch']);
      const comments = tokenize('java', b.join('')).filter(({ text }) => isComment(text) && !a.join('').includes(text));
      return [...comments.map(({ text }) => `${/^[ \t]*/.exec(b[0] ?? '')?.[0] ?? ''}${text}\n`), ...a];
    })
    .join('');
}

/** The package, each import, the class's head, each member and the closing brace, by what tells them apart. */
function membersOf(source: string): Map<string, string> {
  const code = source.replace(/\{\}\s*$/, '{\n}\n').replace(/(?<!\n)$/, '\n');
  const members = new Map<string, string>();
  const add = (key: string, text: string): unknown =>
    members.set(
      freeName(key, (each) => members.has(each)),
      text,
    );
  const tokens = tokenize('java', code).filter(({ text }) => !isComment(text));
  let [start, first, depth] = [0, 0, 0];
  for (const [index, { text, end }] of tokens.entries()) {
    depth += Number(text === '{' || text === '(') - Number(text === '}' || text === ')');
    const lineEnd = code.indexOf('\n', end) + 1;
    const endsLine = /^[ \t]*(\/\/.*|\/\*.*\*\/[ \t]*)?\n/.test(code.slice(end, lineEnd));
    if (depth > 1 || !/^[;{}]$/.test(text) || !endsLine) continue;
    const words = tokens.slice(first, index + 1).map((token) => token.text);
    add(text === '{' ? 'class' : text === '}' && depth === 0 ? 'end' : signatureOf(words), code.slice(start, lineEnd));
    [start, first] = [lineEnd, index + 1];
  }
  if (start < code.length) add('rest', code.slice(start));
  return members;
}

/** A field's name, or a method's with the types of its parameters. */
function signatureOf(words: string[]): string {
  if (words[0] === 'import') return words.join(' ');
  const declaration = words.join(' ').replace(/@ [\w$]+( \. [\w$]+)*( \( .*? \))? /g, '');
  const [, name = declaration, parameters] = /(\S+) (?:\( (.*?)\)|[=;{])/.exec(declaration) ?? [];
  return parameters === undefined ? name : `${name}(${parameters.replace(/[\w$]+ (?=,|$)/g, '')})`;
}
