export type Syntax = 'java' | 'script' | 'json' | 'markup' | 'style' | 'prose' | 'lines';

export interface Token {
  text: string;
  end: number;
}

const SYNTAXES: [RegExp, Syntax][] = [
  [/\.java$/, 'java'],
  [/\.[cm]?[jt]s$/, 'script'],
  [/\.json$/, 'json'],
  [/\.(html|vue|xml|xsd)$/, 'markup'],
  [/\.css$/, 'style'],
  [/\.md$/, 'prose'],
];

// The texts have a character for each byte, so `\s` would match inside a letter of UTF-8.
const PLAIN = /\d*\.\d+\w*|[\w$\x80-\xff]+|&&|\|\||\?[?.]|[=-]>|[=!]==?|[<>]=|\+\+|[^ \t\r\n\f]/g;
const QUOTED = /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/;
const CODE = new RegExp(`${QUOTED.source}|${PLAIN.source}`, 'g');
const PATTERN = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/\w*/y;
const BEFORE_PATTERN = /^(return|[(,=:[!?{;]|&&|\|\||=>|\?\?)$/;
const TEMPLATE_PART = /[`}](?:[^`\\$]|\\[^]|\$(?!\{))*(?:`|\$\{)/y;

export function syntaxOf(path: string): Syntax {
  return SYNTAXES.find(([extension]) => extension.test(path))?.[1] ?? 'lines';
}

/** Splits any text, even a broken one, at the places where a formatter may put white space. Comments are tokens. */
export function tokenize(syntax: Syntax, text: string): Token[] {
  const next = new RegExp(['java', 'script', 'json'].includes(syntax) ? CODE : PLAIN);
  const tokens: Token[] = [];
  /** For each open brace, whether it is that of a `${`. */
  const braces: boolean[] = [];
  for (let match = next.exec(text); match; match = next.exec(text)) {
    let [token] = match;
    if (syntax === 'script') {
      const isTemplate = token === '`' || (token === '}' && braces.pop() === true);
      const isPattern = token === '/' && BEFORE_PATTERN.test(tokens.at(-1)?.text ?? ';');
      if (isTemplate || isPattern) token = matchAt(isTemplate ? TEMPLATE_PART : PATTERN, text, match.index) ?? token;
      if (token === '{' || (isTemplate && token.endsWith('${'))) braces.push(isTemplate);
    }
    next.lastIndex = match.index + token.length;
    tokens.push({ text: token, end: next.lastIndex });
  }
  return tokens;
}

export function isComment(token: string): boolean {
  return token.startsWith('//') || token.startsWith('/*');
}

function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0];
}
