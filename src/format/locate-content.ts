import type { ZipEntry } from '../archive/zip-directory.js';
import { ElpxError } from '../errors.js';

const LITTER = /(^|\/)(__MACOSX\/|\._[^/]*$|(\.DS_Store|Thumbs\.db|desktop\.ini)$)/i;

export type LocatedContent =
  | { readonly kind: 'package'; readonly entries: ZipEntry[]; readonly contentName: string }
  | { readonly kind: 'nested'; readonly name: string };

function shallowest(entries: readonly ZipEntry[], pattern: RegExp): string[] {
  const depthOf = (name: string): number => name.split('/').length;
  const names = entries.map(({ name }) => name).filter((name) => pattern.test(name));
  const least = names.reduce((depth, name) => Math.min(depth, depthOf(name)), Infinity);
  return names.filter((name) => depthOf(name) === least);
}

/** Finds the package in a ZIP: at its root, in a folder that an archiver or EPUB added, or as the one package inside. */
export function locateContent(all: readonly ZipEntry[]): LocatedContent {
  const entries = all.filter(({ name }) => !LITTER.test(name));
  const has = (pattern: RegExp): boolean => entries.some(({ name }) => pattern.test(name));
  const contents = shallowest(entries, /(^|\/)content\.xml$/i);
  const [found, another] = contents.length ? contents : shallowest(entries, /\.elpx?$/i);
  if (!contents.length) {
    if (has(/(^|\/)contentv[23]\.xml$/i)) throw new ElpxError('old-project');
    if (has(/(^|\/)content\.data$/i)) throw new ElpxError('binary-project');
  }
  if (!found)
    throw new ElpxError(
      has(/(^|\/)index\.html$/i) && has(/(^|\/)(common|exe_\w+)\.js$/i) ? 'website-export' : 'no-content',
    );
  if (another) throw new ElpxError('several-packages');
  if (!contents.length) return { kind: 'nested', name: found };

  const root = found.slice(0, found.lastIndexOf('/') + 1);
  return {
    kind: 'package',
    contentName: found.slice(root.length),
    entries: entries
      .filter(({ name }) => name.startsWith(root))
      .map((entry) => ({ ...entry, name: entry.name.slice(root.length) })),
  };
}
