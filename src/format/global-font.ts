import { entryUrl } from './entry-url.js';
import { endingOf } from './media-types.js';
import type { PackageFiles } from './package-files.js';

const FORMATS = ['woff2', 'woff', 'ttf', 'otf'];
const WEIGHTS = [
  [/variable|wght/i, '100 900'],
  [/black|900/i, '900'],
  [/extrabold|800/i, '800'],
  [/semibold|600/i, '600'],
  [/bold|700/i, '700'],
  [/medium|500/i, '500'],
  [/light|300/i, '300'],
] as const;

/** CSS that sets all text in the project's global font. Only the names of its files tell their weight and style. */
export function globalFontCss(id: string, { entries = [] }: PackageFiles, root = ''): string {
  const folder = `fonts/global/${id}/`;
  const family = `"${id.replace(/[^\p{L}\p{N}]/gu, ' ')}"`;
  const best = new Map<string, string>();
  const names = entries
    .map(({ name }) => name)
    .filter((name) => name.startsWith(folder) && FORMATS.includes(endingOf(name)));
  for (const name of names.sort((a, b) => FORMATS.indexOf(endingOf(b)) - FORMATS.indexOf(endingOf(a)))) {
    const file = name.slice(folder.length);
    const weight = WEIGHTS.find(([pattern]) => pattern.test(file))?.[1] ?? '400';
    best.set(`font-weight:${weight};font-style:${/italic|oblique/i.test(file) ? 'italic' : 'normal'}`, name);
  }
  const faces = [...best].map(
    ([descriptors, name]) => `@font-face{font-family:${family};${descriptors};src:url("${root}${entryUrl(name)}")}`,
  );
  return `${faces.join('')}body,body :not(code,pre,kbd,samp,math,:is(code,pre,math) *){font-family:${family},sans-serif!important}`;
}
