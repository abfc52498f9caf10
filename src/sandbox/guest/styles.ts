import { MISSING, readFile, referenceOf, replaceAsync, fileText, textUrl, urlOf } from './files.js';

/** This only makes files load: the frame's policy, not this pattern, is what keeps other addresses out. */
const ADDRESS =
  /\/\*[^]*?(?:\*\/|$)|(@import\s*)?url\(\s*(?:"([^"]*)"\s*|'([^']*)'\s*|(?!\s)((?:\\[^]?|[^)\\])*))\)?|(@import\s*)(?:"([^"]*)"|'([^']*)')/gi;
const VIEWPORT_HEIGHT = /(?<=[\s:(,])(\d+(?:\.\d+)?|\.\d+)[dsl]?vh\b/g;

let followsContent = false;

/** In a frame that is as tall as its content, lengths that follow the frame would never settle. */
export function fixViewportHeight(): void {
  followsContent = true;
}

function addressIn(match: RegExpExecArray): string {
  return (match[2] ?? match[3] ?? match[4]?.trimEnd() ?? match[6] ?? match[7] ?? '').replace(/\\([^\da-f])/gi, '$1');
}

export function needsRewriting(css: string): boolean {
  return (
    (followsContent && css.search(VIEWPORT_HEIGHT) >= 0) ||
    [...css.matchAll(ADDRESS)].some((match) => referenceOf(addressIn(match)))
  );
}

/** CSS whose files are all at hand. `importers` are the sheets that led here. */
export async function rewriteCss(css: string, base?: string, importers: string[] = []): Promise<string> {
  const rewritten = await replaceAsync(css, ADDRESS, async (match) => {
    const reference = referenceOf(addressIn(match), base);
    if (!reference) return match[0];
    if (match[1] ?? match[5]) return `@import url("${await sheetUrl(reference, importers)}")`;
    // No browser of today would ask for these fonts.
    return `url("${/\.eot\b/i.test(reference) ? MISSING : await urlOf(reference)}")`;
  });
  return followsContent ? rewritten.replace(VIEWPORT_HEIGHT, 'calc($1 * var(--elpx-vh))') : rewritten;
}

export async function sheetUrl(reference: string, importers: string[] = []): Promise<string> {
  const file = await readFile(reference);
  if (!file || importers.includes(file.name)) return MISSING;
  return textUrl(await rewriteCss(await fileText(file), file.address, [...importers, file.name]), 'css');
}
