import { isMark, nameOf, type Token } from './tokens.js';

export const EMPTY_IMAGE = 'url("data:,")';

export function quoted(text: string): string {
  return `"${text.replace(/["\\\p{Cc}]/gu, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`;
}

const WORDS = new Set(['name', 'at', 'hash', 'number']);
const CONTINUATIONS = new Set(['name', 'number', 'function', 'url']);

/** A dropped comment must not let its neighbours fuse into `url(` or into a new comment. */
function wouldFuse(previous: Token, next: Token): boolean {
  if (isMark(previous, '/')) return isMark(next, '*');
  return WORDS.has(previous.type) && (CONTINUATIONS.has(next.type) || isMark(next, '('));
}

/** Nothing printed here can name a file, however the tokens around it were dropped or replaced. */
function printToken(token: Token): string {
  const { type, text } = token;
  if (type === 'url') return EMPTY_IMAGE;
  if (type === 'string') return quoted(text);
  if (type === 'bad' || text === '\\') return '!';
  if (type === 'space') return ' ';
  if (type === 'function') return /^[\w-]+$/.test(nameOf(token)) ? text : 'invalid(';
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
