export interface JavaToken {
  kind: 'name' | 'literal' | 'symbol';
  text: string;
  start: number;
}

const TOKEN =
  /\s+|\/\/.*|\/\*[^]*?\*\/|([\p{L}_$][\p{L}\p{N}_$]*)|("""(?:[^\\]|\\[^])*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)+'|\d[\w.]*)|(->|::|[^])/gu;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** Splits Java into tokens, so that a name inside a text or a comment is never taken for code. */
export function tokenizeJava(code: string): JavaToken[] {
  return [...code.matchAll(TOKEN)].flatMap(({ 0: text, 1: name, 2: literal, 3: symbol, index: start }): JavaToken[] => {
    if (name === undefined && literal === undefined && symbol === undefined) return [];
    return [{ kind: name ? 'name' : literal ? 'literal' : 'symbol', text, start }];
  });
}

/** The first bracket or quote that has no partner. */
export function unbalanced(tokens: JavaToken[]): JavaToken | undefined {
  const open: JavaToken[] = [];
  for (const token of tokens.filter(({ kind }) => kind === 'symbol')) {
    if (token.text in CLOSERS) open.push(token);
    else if (`"'`.includes(token.text)) return token;
    else if (')]}'.includes(token.text) && CLOSERS[open.pop()?.text ?? ''] !== token.text) return token;
  }
  return open[0];
}

/** For the bracket that opens at an index: where it closes, and how many arguments it holds. */
export function argumentsAt(tokens: JavaToken[], open: number): { close: number; count: number } {
  let [depth, commas] = [0, 0];
  for (let index = open; index < tokens.length; index++) {
    const text = tokens[index]?.kind === 'symbol' ? (tokens[index]?.text ?? '') : '';
    if (text in CLOSERS) depth++;
    else if (text === ',' && depth === 1) commas++;
    else if (text && ')]}'.includes(text) && --depth === 0)
      return { close: index, count: index === open + 1 ? 0 : commas + 1 };
  }
  return { close: tokens.length, count: 0 };
}
