/** Finds the package in a ZIP file that is not laid out as eXeLearning writes it. Few are, so this loads on demand. */
import { type ByteSource, hasDrive } from '../archive/archive.js';
import { BlobSource } from '../archive/blob-source.js';
import { ZipArchive } from '../archive/zip-archive.js';
import { readZipDirectory, type ZipEntry } from '../archive/zip-directory.js';
import { ElpxError } from '../errors.js';
import { baseName } from './file-names.js';
import type { Limits } from './limits.js';
import { LAYOUT, LITTER } from './layout-names.js';

export interface LocatedPackage {
  /** Named from the package's own root. */
  readonly entries: ZipEntry[];
  readonly contentName: string;
  readonly unsafeNames: string[];
}

/** What holds a project, best first. Each generation kept its predecessor's file beside its own. */
const HOLDERS = [/^content\.xml$/i, /^contentv3\.xml$/i, /^contentv2\.xml$/i, /\.elpx?$/i, /^content\.data$/i];
const NESTED = 3;
const BINARY = 4;
/** Each has to be unpacked to see what it holds. */
const MOST_INNER_ARCHIVES = 4;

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

/** Some archivers and file systems turn names to capitals. The author's files keep theirs, and are matched loosely. */
function inLayoutCase(name: string): string {
  const fixed = LAYOUT.exec(name)?.[0];
  if (!fixed) return name;
  const isOwnInCapitals = !/[a-z]/.test(name) && fixed !== 'CONTENT/RESOURCES/';
  return isOwnInCapitals ? name.toLowerCase() : fixed.toLowerCase() + name.slice(fixed.length);
}

function packageIn(folder: string, contentName: string, all: readonly ZipEntry[]): LocatedPackage {
  const inside = all
    .filter(({ name }) => name.startsWith(folder))
    .map((entry) => ({ ...entry, name: entry.name.slice(folder.length) }));
  const names = new Set(inside.map(({ name }) => name));
  const renamed = (name: string): string => (names.has(inLayoutCase(name)) ? name : inLayoutCase(name));
  return {
    contentName: renamed(contentName),
    entries: inside.filter(({ name }) => !hasDrive(name)).map((entry) => ({ ...entry, name: renamed(entry.name) })),
    unsafeNames: [...names].filter(hasDrive),
  };
}

/** The one archive that holds a package. A read-me or other files beside it do not matter. */
async function innerPackage(archive: ZipArchive): Promise<Blob> {
  const names = archive.entries.map(({ name }) => name).filter((name) => /\.(zip|epub)$/i.test(name));
  if (names.length === 1) return archive.blob(names[0]!);
  if (names.length > MOST_INNER_ARCHIVES) throw new ElpxError('several-packages');
  let found: Blob | undefined;
  for (const name of names) {
    const blob = await archive.blob(name);
    const directory = await readZipDirectory(new BlobSource(blob), archive.limits.entries).catch(() => undefined);
    if (!holdersIn(directory?.entries.filter((entry) => !LITTER.test(entry.name)) ?? []).length) continue;
    if (found) throw new ElpxError('several-packages');
    found = blob;
  }
  if (!found) throw new ElpxError('no-content');
  return found;
}

/** The package at the root or in a folder that an archiver or EPUB added, or else the inner archive that is one. */
export async function locateContent(
  source: ByteSource,
  entries: readonly ZipEntry[],
  limits: Limits,
  nested: boolean,
): Promise<LocatedPackage | Blob> {
  const has = (pattern: RegExp): boolean => entries.some(({ name }) => pattern.test(name));
  const [found, ...others] = holdersIn(entries);
  if (found) {
    const { name, folder, rank } = found;
    if (rank === BINARY) throw new ElpxError('binary-project');
    if (others.some((other) => (rank === NESTED ? other.name !== name : other.folder !== folder)))
      throw new ElpxError('several-packages');
    if (rank !== NESTED) return packageIn(folder, name.slice(folder.length), entries);
  } else if (has(/(^|\/)index\.x?html$/i) && has(/(^|\/)(common|exe_\w+)\.js$/i)) throw new ElpxError('website-export');
  if (nested) throw new ElpxError('no-content');
  const archive = new ZipArchive(source, entries, limits);
  return found ? archive.blob(found.name) : innerPackage(archive);
}
