import { tokenTypes as T } from 'css-tree/tokenizer';
import { string } from 'css-tree/utils';
import { nameOf, stringValue, type Token } from './parse.js';

export const EMPTY_IMAGE = 'url("data:,")';

export function quoted(text: string): string {
  return string.encode(text);
}

const WORD_TYPES = new Set([T.Ident, T.AtKeyword, T.Hash, T.Number, T.Dimension]);
const WORD_CONTINUATIONS = new Set([T.Ident, T.Number, T.Dimension, T.Function, T.LeftParenthesis, T.Url]);

/** A dropped comment must not let its neighbours fuse into `url(` or into a new comment. */
function wouldFuse(previous: Token, next: Token): boolean {
  if (previous.text === '/') return next.text === '*';
  return WORD_TYPES.has(previous.type) && WORD_CONTINUATIONS.has(next.type);
}

/** Nothing printed here can name a file, however the tokens around it were dropped or replaced. */
function printToken(token: Token): string {
  const { type, text } = token;
  if (type === T.Url) return EMPTY_IMAGE;
  if (type === T.String) return quoted(stringValue(token));
  if (type === T.BadString || type === T.BadUrl || text === '\\') return '!';
  if (type === T.WhiteSpace) return ' ';
  if (type === T.Function) return /^[\w-]+$/.test(nameOf(token)) ? text : 'invalid(';
  return text;
}

/** Prints tokens, letting `replace` stand in for any of them. */
export function printTokens(
  tokens: readonly Token[],
  replace?: (token: Token, previous?: Token) => string | undefined,
): string {
  let css = '';
  let previous: Token | undefined;
  for (const token of tokens) {
    if (previous && wouldFuse(previous, token)) css += '/**/';
    css += replace?.(token, previous) ?? printToken(token);
    previous = token;
  }
  return css;
}
