import { EOF, type IParserErrorMessageProvider, type IToken, tokenLabel } from 'chevrotain';

const found = (token?: IToken): string => (!token || token.tokenType === EOF ? 'the end' : `"${token.image}"`);

/** How our grammars word a fault of syntax. */
export const PARSER_MESSAGES: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected, actual }) => `expected ${tokenLabel(expected)}, found ${found(actual)}`,
  buildNotAllInputParsedMessage: ({ firstRedundant }) => `unexpected ${found(firstRedundant)}`,
  buildNoViableAltMessage: ({ actual, customUserDescription }) =>
    `expected ${customUserDescription ?? 'a value'}, found ${found(actual[0])}`,
  buildEarlyExitMessage: ({ actual }) => `unexpected ${found(actual[0])}`,
};
