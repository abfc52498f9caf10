import type { ZipEntry } from '../archive/zip-directory.js';
import { ElpxError } from '../errors.js';
import { baseName } from './file-names.js';

const LITTER = /(^|\/)(__MACOSX\/|\._[^/]*$|(\.DS_Store|Thumbs\.db|desktop\.ini)$)/i;

export type LocatedContent =
  | { readonly kind: 'package'; readonly entries: ZipEntry[]; readonly contentName: string }
  | { readonly kind: 'nested'; readonly name: string };

/** What holds a project, best first. Each generation kept its predecessor's file beside its own. */
const HOLDERS = [/^content\.xml$/i, /^contentv3\.xml$/i, /^contentv2\.xml$/i, /\.elpx?$/i, /^content\.data$/i];
const NESTED = 3;
const BINARY = 4;

/** The holders nearest the root. Deeper ones are attachments. */
function holdersIn(entries: readonly ZipEntry[]): { name: string; folder: string; rank: number }[] {
  const holders = entries.flatMap(({ name }) => {
    const base = baseName(name);
    const rank = HOLDERS.findIndex((pattern) => pattern.test(base));
    return rank < 0 ? [] : [{ name, folder: name.slice(0, -base.length), rank, depth: name.split('/').length }];
  });
  // Of names that differ only in case, the one in lower case sorts last.
  holders.sort((a, b) => a.depth - b.depth || a.rank - b.rank || (a.name < b.name ? 1 : -1));
  const [best] = holders;
  return holders.filter(({ depth, rank }) => depth === best!.depth && rank === best!.rank);
}

/** Finds the package in a ZIP: at its root, in a folder that an archiver or EPUB added, or as the one package inside. */
export function locateContent(all: readonly ZipEntry[]): LocatedContent {
  const entries = all.filter(({ name }) => !LITTER.test(name));
  const has = (pattern: RegExp): boolean => entries.some(({ name }) => pattern.test(name));
  const [found, ...others] = holdersIn(entries);
  if (!found) {
    if (entries.length === 1 && has(/\.(zip|epub)$/i)) return { kind: 'nested', name: entries[0]!.name };
    const isSite = has(/(^|\/)index\.x?html$/i) && has(/(^|\/)(common|exe_\w+)\.js$/i);
    throw new ElpxError(isSite ? 'website-export' : 'no-content');
  }
  const { name, folder, rank } = found;
  if (rank === BINARY) throw new ElpxError('binary-project');
  if (others.some((other) => (rank === NESTED ? other.name !== name : other.folder !== folder)))
    throw new ElpxError('several-packages');
  if (rank === NESTED) return { kind: 'nested', name };
  return {
    kind: 'package',
    contentName: name.slice(folder.length),
    entries: entries
      .filter((entry) => entry.name.startsWith(folder))
      .map((entry) => ({ ...entry, name: entry.name.slice(folder.length) })),
  };
}
