/** Tokens as CSS Syntax defines them, with only the kinds that scoping tells apart. The tests check it against css-tree. */

/** Punctuation is `other`, and is known by its text. */
export type TokenType = 'space' | 'string' | 'url' | 'number' | 'function' | 'name' | 'at' | 'hash' | 'bad' | 'other';

export interface Token {
  readonly type: TokenType;
  /** As written, but for a string or an address, which are decoded. */
  readonly text: string;
}

const ESCAPE = String.raw`\\(?:[\da-f]{1,6}[ \t\n]?|[^\n])`;
const NAME_PART = String.raw`(?:[\w\x80-\uffff-]+|${ESCAPE})`;
const NAME = String.raw`(?:--|-?(?:[a-z_\x80-\uffff]|${ESCAPE}))${NAME_PART}*`;
const NUMBER = String.raw`[+-]?(?:\d*\.\d+|\d+)(?:e[+-]?\d+)?(?:${NAME}|%)?`;
const TOKEN = new RegExp(
  String.raw`(\/\*[^]*?(?:\*\/|$)|<!--|-->)|([ \t\n]+)|"((?:[^"\\\n]+|\\[^])*)("?)|'((?:[^'\\\n]+|\\[^])*)('?)|(${NUMBER})|(${NAME})(\(?)|(@${NAME})|(#${NAME_PART}+)|[^]`,
  'iy',
);
const TYPES = ['space', 'number', 'function', 'name', 'at', 'hash'] as const;
const BARE_ADDRESS = /(?![ \t\n]*["'])((?:[^)\\]+|\\[^])*)\)?/y;

function unescaped(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(/\\(?:([\da-f]{1,6})[ \t\n]?|\n|([^]))/gi, (_, hex?: string, literal?: string) => {
    const code = Number.parseInt(hex!, 16);
    return hex ? String.fromCodePoint(code && code <= 0x10ffff ? code : 0xfffd) : (literal ?? '');
  });
}

/** A name, function or at-keyword, without its punctuation, escapes or case. */
export function nameOf({ type, text }: Token): string {
  return unescaped(type === 'function' ? text.slice(0, -1) : type === 'at' ? text.slice(1) : text).toLowerCase();
}

export function isMark(token: Token | undefined, marks: string): boolean {
  return token?.type === 'other' && marks.includes(token.text);
}

/** The token at a position, if it is not a comment, and where it ends. */
export function readToken(source: string, at: number): [token: Token | undefined, end: number] {
  TOKEN.lastIndex = at;
  const [text, comment, space, double, doubleEnd, single, singleEnd, number, name, call, keyword, hash] =
    TOKEN.exec(source)!;
  const end = TOKEN.lastIndex;
  const quoted = double ?? single;
  if (comment) return [undefined, end];
  if (quoted !== undefined) return [{ type: doubleEnd || singleEnd ? 'string' : 'bad', text: unescaped(quoted) }, end];
  const type = TYPES[[space, number, call, name, keyword, hash].findIndex(Boolean)] ?? 'other';
  BARE_ADDRESS.lastIndex = end;
  const address = call && nameOf({ type, text }) === 'url' ? BARE_ADDRESS.exec(source)?.[1] : undefined;
  return address === undefined
    ? [{ type, text }, end]
    : [{ type: 'url', text: unescaped(address.trim()) }, BARE_ADDRESS.lastIndex];
}
