import { packageOf, simpleName } from '../support/names.js';
import { type JavaToken, tokenizeJava } from './java-tokens.js';

const DECLARING = new Set(['class', 'interface', 'enum', 'record']);
/** The classes of `java.lang`, which need no import, that an entity might be named like. */
const IMPLICIT =
  /^(Character|Class|Error|Exception|Module|Number|Object|Package|Process|Record|Runtime|System|Thread)$/;

/** What a file says of the simple names in it. */
interface Scope {
  package: string;
  /** The classes that it imports or declares, by their simple names. */
  named: Map<string, string>;
  wildcards: string[];
}

/** Gives classes their new qualified names. A namesake from elsewhere, a string and a comment stay as they are. */
export function renameClasses(code: string, classes: Map<string, string>): string {
  const tokens = tokenizeJava(code);
  const scope = scopeOf(tokens);
  const formerNames = new Set([...classes.keys()].map(simpleName));
  return tokens.reduceRight((text, { kind, text: name, start }, index) => {
    if (kind !== 'name' || !formerNames.has(name)) return text;
    const first = startOfQualified(tokens, index);
    const written = nameFrom(tokens, first, index);
    const to = classes.get(first < index ? written : (meaningOf(name, scope, classes) ?? ''));
    if (!to) return text;
    const holder = scope.named.get(simpleName(to));
    const isHidden = holder !== undefined && holder !== to && !classes.has(holder);
    const [from, end] = [tokens[first]?.start ?? start, start + name.length];
    const keyword = tokens[first - 1];
    if (isHidden && keyword?.text === 'import')
      return text.slice(0, keyword.start) + text.slice(end).replace(/^\s*;\n?/, '');
    return text.slice(0, from) + (first < index || isHidden ? to : simpleName(to)) + text.slice(end);
  }, code);
}

function meaningOf(name: string, scope: Scope, classes: Map<string, string>): string | undefined {
  const visible = [scope.package, ...scope.wildcards].map((owner) => `${owner}.${name}`);
  const known = scope.named.get(name) ?? visible.find((each) => classes.has(each));
  if (known || scope.wildcards.length > 0 || IMPLICIT.test(name)) return known;
  // A merge has brought code with the old name into a file whose import has the new one already.
  return [...classes].find(([from, to]) => simpleName(from) === name && scope.named.get(simpleName(to)) === to)?.[0];
}

function scopeOf(tokens: JavaToken[]): Scope {
  const scope: Scope = { package: '', named: new Map(), wildcards: [] };
  let depth = 0;
  for (const [index, { text }] of tokens.entries()) {
    depth += Number(text === '{') - Number(text === '}');
    const next = tokens[index + 1];
    if (DECLARING.has(text) && next?.kind === 'name' && tokens[index - 1]?.text !== '.')
      scope.named.set(next.text, depth === 0 ? `${scope.package}.${next.text}` : next.text);
    if (text !== 'package' && text !== 'import') continue;
    const end = tokens.findIndex((token, at) => at > index && token.text === ';');
    const isStatic = next?.text === 'static';
    const name = nameFrom(tokens, index + (isStatic ? 2 : 1), end - 1);
    if (text === 'package') scope.package = name;
    else if (!name.endsWith('*')) scope.named.set(simpleName(name), name);
    else if (!isStatic) scope.wildcards.push(packageOf(name));
  }
  return scope;
}

function startOfQualified(tokens: JavaToken[], last: number): number {
  let first = last;
  while (tokens[first - 1]?.text === '.' && tokens[first - 2]?.text !== '.') first -= 2;
  return first;
}

function nameFrom(tokens: JavaToken[], first: number, last: number): string {
  return tokens
    .slice(first, last + 1)
    .map(({ text }) => text)
    .join('');
}
