import { atRuleName, type Statement } from './parse.js';
import { printTokens } from './print.js';
import { isMark, nameOf, type Token } from './tokens.js';

export interface DeclaredFont {
  readonly family: string;
  /** Addresses to try, best first. */
  readonly sources: readonly string[];
  readonly descriptors: FontFaceDescriptors;
}

const DESCRIPTORS = {
  weight: 'font-weight',
  style: 'font-style',
  stretch: 'font-stretch',
  unicodeRange: 'unicode-range',
};

function fontOf(declarations: readonly Statement[]): DeclaredFont {
  const valueOf = (property: string): Token[] =>
    declarations
      .findLast(({ tokens }) => tokens[0] && nameOf(tokens[0]) === property)
      ?.tokens.slice(1)
      .filter((token) => !isMark(token, ':')) ?? [];
  const words = (property: string): string =>
    valueOf(property)
      .map((token) => token.text)
      .join('')
      .trim();
  const sources = valueOf('src').flatMap(({ type, text }) =>
    type === 'url' && !/\.(eot|svg)\b/i.test(text) ? [text] : [],
  );
  return {
    family: words('font-family'),
    sources: sources.sort((a, b) => Number(b.includes('woff2')) - Number(a.includes('woff2'))),
    descriptors: Object.fromEntries(
      Object.entries(DESCRIPTORS).map(([name, property]) => [name, words(property) || undefined]),
    ),
  };
}

/** A shadow root ignores `@font-face`, so these are lifted to the document. */
export function fontsIn(statements: readonly Statement[]): DeclaredFont[] {
  return statements.flatMap((statement) => {
    const name = atRuleName(statement);
    if (!name || !statement.body) return [];
    return name === 'font-face' ? [fontOf(statement.body)] : fontsIn(statement.body);
  });
}

/** A constructed stylesheet ignores `@import`, so these are loaded as sheets of their own. */
export function importsIn(statements: readonly Statement[]): { address: string; media: Token[] }[] {
  return statements.flatMap((statement) => {
    const at =
      atRuleName(statement) === 'import'
        ? statement.tokens.findIndex(({ type }) => type === 'url' || type === 'string')
        : -1;
    const token = statement.tokens[at];
    if (!token) return [];
    const conditions = statement.tokens.slice(at + 1);
    const media = /layer|supports/i.test(printTokens(conditions)) ? [] : conditions;
    return [{ address: token.text, media }];
  });
}
