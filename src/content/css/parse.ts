/**
 * Splits CSS into statements without the browser's help. The CSSOM cannot serve: it keeps custom properties as raw
 * text, where a URL can hide, and loses shorthands that use `var()`.
 */
import { tokenize, tokenTypes as T } from 'css-tree/tokenizer';
import { ident, string, url } from 'css-tree/utils';

export interface Token {
  readonly type: number;
  readonly text: string;
}

/** A declaration or bodiless at-rule; with `body`, a rule. */
export interface Statement {
  readonly tokens: Token[];
  readonly body?: Statement[];
}

const MAX_NESTING = 32;
const ADDRESS_FUNCTION = /^(url|src|image|(-\w+-)?image-set)$/;

export function opensGroup({ type }: Token): boolean {
  return type === T.Function || type === T.LeftParenthesis || type === T.LeftSquareBracket;
}

export function closesGroup({ type }: Token): boolean {
  return type === T.RightParenthesis || type === T.RightSquareBracket;
}

/** An identifier, function or at-keyword, without its punctuation, escapes or case. */
export function nameOf({ type, text }: Token): string {
  const bare = type === T.Function ? text.slice(0, -1) : type === T.AtKeyword ? text.slice(1) : text;
  return (bare.includes('\\') ? ident.decode(bare) : bare).toLowerCase();
}

export function stringValue({ text }: Token): string {
  return string.decode(text);
}

/** Every way of naming a file (`url`, `src`, `image-set`…) comes out as one Url token whose text is the address. */
export function parseCss(css: string): Statement[] {
  const source = `${css.replace(/\r\n?|\f/g, '\n').replaceAll('\0', '\ufffd')}\n`;
  const open: Statement[][] = [[]];
  let tokens: Token[] = [];
  let depth = 0;
  let address: { depth: number; text?: string } | undefined;

  const finish = (body?: Statement[]): void => {
    while (tokens.at(-1)?.type === T.WhiteSpace) tokens.pop();
    // Rules nested absurdly deep are cut loose, which bounds the recursion of whoever walks them.
    if ((tokens.length || body) && open.length <= MAX_NESTING) open.at(-1)!.push({ tokens, body });
    if (body) open.push(body);
    tokens = [];
  };

  tokenize(source, (type, start, end) => {
    if (type === T.Comment || type === T.CDO || type === T.CDC) return;
    const token = { type, text: source.slice(start, end) };
    if (type === T.Function && !address && ADDRESS_FUNCTION.test(nameOf(token))) address = { depth };
    if (opensGroup(token)) depth++;
    else if (depth && closesGroup(token)) depth--;

    if (address) {
      if (type === T.String) address.text ??= stringValue(token);
      else if (type === T.Url) address.text ??= url.decode(token.text);
      if (depth > address.depth) return;
      tokens.push({ type: T.Url, text: address.text ?? '' });
      address = undefined;
    } else if (type === T.Url) tokens.push({ type, text: url.decode(token.text) });
    else if (!depth && type === T.LeftCurlyBracket) finish([]);
    else if (!depth && type === T.Semicolon) finish();
    else if (!depth && type === T.RightCurlyBracket) {
      finish();
      if (open.length > 1) open.pop();
    } else if (tokens.length || type !== T.WhiteSpace) tokens.push(token);
  });
  finish();
  return open[0]!;
}

export function atRuleName({ tokens: [first] }: Statement): string | undefined {
  return first?.type === T.AtKeyword ? nameOf(first) : undefined;
}

export function splitAt(tokens: readonly Token[], isSeparator: (token: Token) => boolean): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (!depth && isSeparator(token)) parts.push([]);
    else parts.at(-1)!.push(token);
    depth += Number(opensGroup(token)) - Number(closesGroup(token));
  }
  return parts;
}

export function splitAtCommas(tokens: readonly Token[]): Token[][] {
  return splitAt(tokens, ({ type }) => type === T.Comma);
}
