/**
 * Splits CSS into statements without the browser's help. The CSSOM cannot serve: it keeps custom properties as raw
 * text, where a URL can hide, and loses shorthands that use `var()`.
 */
import { isMark, nameOf, readToken, type Token } from './tokens.js';

/** A declaration or bodiless at-rule; with `body`, a rule. */
export interface Statement {
  readonly tokens: Token[];
  readonly body?: Statement[];
  /** In place of tokens: whole rules that name no file and no root element, left as text. */
  readonly plain?: string;
}

const MAX_NESTING = 32;
const ADDRESS_FUNCTION = /^(url|src|image|(-\w+-)?image-set)$/;

const NO_ADDRESS = String.raw`(?![^{}]*(?:(?:url|src|image|image-set)\(|\/\*|\d[dsl]?v[hwm]))`;
const NO_ROOT = String.raw`(?![^{}]*(?:(?<![\w.#-])(?:html|body)\b|:(?:root|host|slotted|picker|part)))`;
/** Nine tenths of Bootstrap is such rules, and tokenizing them would be most of the time it takes to open a course. */
const PLAIN_RULES = new RegExp(
  String.raw`(?:(?=[^{}@;\\"']*\{)${NO_ADDRESS}${NO_ROOT}[^{]*\{${NO_ADDRESS}[^{}@\\"']*\}){1,40}`,
  'iy',
);

function nesting(token: Token): number {
  return token.type === 'function' || isMark(token, '([') ? 1 : isMark(token, ')]') ? -1 : 0;
}

/** Every way of naming a file (`url`, `src`, `image-set`…) comes out as one `url` token whose text is the address. */
export function parseCss(css: string, keepPlain = true): Statement[] {
  const source = css.replace(/\r\n?|\f/g, '\n').replaceAll('\0', '\ufffd');
  const open: Statement[][] = [[]];
  let tokens: Token[] = [];
  let depth = 0;
  let address: { depth: number; text?: string } | undefined;

  const finish = (rest?: Omit<Statement, 'tokens'>): void => {
    while (tokens.at(-1)?.type === 'space') tokens.pop();
    // Rules nested absurdly deep are cut loose, which bounds the recursion of whoever walks them.
    if ((tokens.length || rest) && open.length <= MAX_NESTING) open.at(-1)!.push({ tokens, ...rest });
    if (rest?.body) open.push(rest.body);
    tokens = [];
  };

  for (let at = 0, atStart = keepPlain; at < source.length;) {
    const [token, end] = readToken(source, at);
    // The pattern looks as far as the next brace, so it is tried once a rule and not at each comment before it.
    const isBlank = !token || token.type === 'space';
    PLAIN_RULES.lastIndex = at;
    const plain = atStart && !isBlank && PLAIN_RULES.exec(source)?.[0];
    if (plain) {
      finish({ plain });
      at += plain.length;
      continue;
    }
    at = end;
    atStart = (atStart && isBlank) || (keepPlain && !depth && isMark(token, '{}'));
    if (!token) continue;
    if (token.type === 'function' && !address && ADDRESS_FUNCTION.test(nameOf(token))) address = { depth };
    depth = Math.max(0, depth + nesting(token));

    if (address) {
      if (token.type === 'string' || token.type === 'url') address.text ??= token.text;
      if (depth > address.depth) continue;
      tokens.push({ type: 'url', text: address.text ?? '' });
      address = undefined;
    } else if (!depth && isMark(token, '{;}')) {
      finish(token.text === '{' ? { body: [] } : undefined);
      if (token.text === '}' && open.length > 1) open.pop();
    } else if (tokens.length || token.type !== 'space') tokens.push(token);
  }
  finish();
  return open[0]!;
}

export function atRuleName({ tokens: [first] }: Statement): string | undefined {
  return first?.type === 'at' ? nameOf(first) : undefined;
}

export function splitAt(tokens: readonly Token[], isSeparator: (token: Token) => boolean): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (!depth && isSeparator(token)) parts.push([]);
    else parts.at(-1)!.push(token);
    depth += nesting(token);
  }
  return parts;
}

export function splitAtCommas(tokens: readonly Token[]): Token[][] {
  return splitAt(tokens, (token) => isMark(token, ','));
}
