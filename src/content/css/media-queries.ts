import { splitAt, splitAtCommas } from './parse.js';
import { printTokens } from './print.js';
import { nameOf, type Token } from './tokens.js';

const WIDTH_TEST = /^(not )?\(.*width/;
const MAX_COPIES = 12;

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
  // A container query has no lists, so each alternative gets its own copy of the rules. Copies of copies must stop.
  const copies = rules.split('@container', MAX_COPIES + 1).length > MAX_COPIES ? 1 : MAX_COPIES;
  const alternatives = splitAtCommas(list)
    .slice(0, copies)
    .map((query) => {
      const parts = splitAt(query, (token) => token.type === 'name' && nameOf(token) === 'and').map((part) =>
        printTokens(part).trim().toLowerCase(),
      );
      const widths = parts.filter((part) => WIDTH_TEST.test(part));
      const others = parts.filter((part) => !WIDTH_TEST.test(part)).join(' and ');
      const negated = others.startsWith('not ');
      if (!widths.length) return `@media ${others}{${rules}}`;
      return `@media ${others.replace(/^not /, '')}{${containerQuery(widths, negated)}{${rules}}}`;
    });
  return alternatives.join('');
}
