import { underMediaQueries } from './media-queries.js';
import { atRuleName, parseCss, splitAtCommas, type Statement } from './parse.js';
import { EMPTY_IMAGE, printTokens, quoted } from './print.js';
import { isMark, nameOf, type Token } from './tokens.js';

/** Stands between CSS and the files it names. `selector` tells which elements need the file; empty means any. */
export interface CssFiles {
  /** The custom property that will hold this image. */
  image(address: string, selector: string): string;
  /** The private name of a font family that the package declares. */
  font(family: string, selector: string): string | undefined;
  /** Whether some CSS might name such a family. */
  mayNameFont(css: string): boolean;
}

const KEPT_AT_RULES = /^(media|supports|container|layer|scope|starting-style|counter-style|(-\w+-)?keyframes)$/;
/** These would style our host element, or a picker drawn above the whole page. */
const OUTWARD_PSEUDO = /^(host|host-context|slotted|picker|part)$/;
/** The content has no viewport of its own, and a height that followed the host's could never settle. */
const PIXELS_PER_VH = 7;
const REM_LENGTH = /(?<![\w.#-])[+-]?[\d.]+rem\b/gi;

function scopeSelector(tokens: readonly Token[]): string {
  let inAttribute = false;
  return printTokens(tokens, (token, previous) => {
    const { type } = token;
    if (isMark(token, '[]')) inAttribute = token.text === '[';
    if ((type !== 'name' && type !== 'function') || inAttribute || previous?.text === '.') return undefined;
    const name = nameOf(token);
    // Elements stand in for elements, and an attribute for a pseudo-class, so specificity is unchanged.
    if (!isMark(previous, ':')) return name === 'html' || name === 'body' ? `elpx-${name}` : undefined;
    if (name === 'root') return 'is([data-elpx-root])';
    return OUTWARD_PSEUDO.test(name) ? (type === 'function' ? 'not(*,' : 'not(*)') : undefined;
  });
}

function scopeLength(text: string, property: string): string | undefined {
  const [, amount, unit] = /^([+-]?[\d.]+)(rem|[dsl]?v(?:w|h|min|max))$/i.exec(text) ?? [];
  if (!unit) return undefined;
  if (/rem/i.test(unit)) return `calc(${amount}*var(--elpx-rem))`;
  if (/w|max/i.test(unit)) return `${amount}cqw`;
  if (/min/i.test(unit)) return `min(${amount}cqw,${Number(amount) * PIXELS_PER_VH}px)`;
  return property === 'min-height' && Number(amount) >= 75 ? '0px' : `${Number(amount) * PIXELS_PER_VH}px`;
}

/** Puts the private name in front of each declared family in a list, or at the end of a `font` shorthand. */
function withPrivateFonts(value: readonly Token[], rename: (family: string) => string | undefined): Token[] {
  const comma: Token = { type: 'other', text: ',' };
  return splitAtCommas(value).flatMap((item, position) => {
    const bang = item.findIndex(({ text }) => text === '!');
    const words = item.slice(0, bang < 0 ? undefined : bang);
    const spelled = words.map((token) => token.text);
    for (let start = Math.max(0, words.length - 16); start < words.length; start++) {
      const renamed =
        words[start]!.type !== 'space' && rename(spelled.slice(start).join('').trim().replace(/\s+/g, ' '));
      if (!renamed) continue;
      item.splice(start, 0, { type: 'string', text: renamed }, comma);
      break;
    }
    return position ? [comma, ...item] : item;
  });
}

function scopeDeclaration(tokens: readonly Token[], selector: string, files: CssFiles): string {
  const property = nameOf(tokens[0]!);
  const valueStart = tokens.findIndex((token) => isMark(token, ':')) + 1;
  const namesFonts = property === 'font' || property === 'font-family' || property.startsWith('--');
  const renamed = namesFonts
    ? [
        ...tokens.slice(0, valueStart),
        ...withPrivateFonts(tokens.slice(valueStart), (family) => files.font(family, selector)),
      ]
    : tokens;
  return printTokens(renamed, ({ type, text }) => {
    if (type === 'number') return scopeLength(text, property);
    if (type !== 'url' || !text) return undefined;
    return /^(#|data:image\/)/i.test(text)
      ? `url(${quoted(text)})`
      : `var(${files.image(text, selector)},${EMPTY_IMAGE})`;
  });
}

/**
 * Prints a package's CSS for the content root. The result names no file: each becomes a custom property that is
 * filled in later, if an element needs it and `remote` allows it. Pass a selector to print bare declarations.
 */
export function scopeCss(statements: readonly Statement[], files: CssFiles, selector?: string): string {
  let css = '';
  for (const statement of statements) {
    const { tokens, body, plain } = statement;
    const atRule = atRuleName(statement);
    if (plain) {
      css += files.mayNameFont(plain)
        ? scopeCss(parseCss(plain, false), files, selector)
        : plain.replace(REM_LENGTH, (length) => scopeLength(length, '')!);
    } else if (atRule !== undefined) {
      if (!KEPT_AT_RULES.test(atRule)) continue;
      const rules = body && scopeCss(body, files, atRule.endsWith('keyframes') ? '' : selector);
      if (rules === undefined) css += `${printTokens(tokens)};`;
      else css += atRule === 'media' ? underMediaQueries(tokens.slice(1), rules) : `${printTokens(tokens)}{${rules}}`;
    } else if (body) {
      const scoped = scopeSelector(tokens);
      css += `${scoped}{${scopeCss(body, files, selector === undefined ? scoped : '')}}`;
    } else if (selector !== undefined) css += `${scopeDeclaration(tokens, selector, files)};`;
  }
  return css;
}
