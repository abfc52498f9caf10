import { splitAt, splitAtCommas } from './parse.js';
import { printTokens } from './print.js';
import { nameOf, type Token } from './tokens.js';

function containerQuery(tests: readonly string[], negated: boolean): string {
  const all = tests
    .join(' and ')
    .replaceAll('device-width', 'width')
    .replace(/(\d)rem\b/g, '$1em');
  return `@container elpx ${negated ? `not (${all})` : all}`;
}

/** Wraps rules in a media query list whose width tests ask about the content's width instead of the window's. */
export function underMediaQueries(list: readonly Token[], rules: string): string {
  const whole = printTokens(list);
  if (!/width/i.test(whole)) return `@media ${whole}{${rules}}`;
  // A container query has no lists, so each alternative gets its own copy of the rules.
  const alternatives = splitAtCommas(list).map((query) => {
    const parts = splitAt(query, (token) => token.type === 'name' && nameOf(token) === 'and').map((part) =>
      printTokens(part).trim().toLowerCase(),
    );
    const widths = parts.filter((part) => /^(not )?\(.*width/.test(part));
    const others = parts.filter((part) => !widths.includes(part)).join(' and ');
    const negated = others.startsWith('not ');
    if (!widths.length) return `@media ${others}{${rules}}`;
    return `@media ${others.replace(/^not /, '')}{${containerQuery(widths, negated)}{${rules}}}`;
  });
  // Copies of copies could grow without bound.
  return alternatives.length * rules.length > 4 << 20 ? alternatives[0]! : alternatives.join('');
}
