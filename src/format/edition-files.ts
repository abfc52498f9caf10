import type { ProgressListener } from '../archive/archive.js';
import { ElpxError } from '../errors.js';
import { AssetResolver } from './asset-resolver.js';
import type { Edition } from './edition.js';
import { withSafeType } from './media-types.js';
import type { PackageFiles } from './package-files.js';

/**
 * The files of an edition. `original` is the package that it began from; a new project has none. With `exact`, a
 * reference finds only the file at its own path, or with its own hash, and never a namesake in another folder.
 */
export function editionFiles(
  { files, project }: Edition,
  original?: PackageFiles,
  { exact = false } = {},
): PackageFiles {
  // A served folder has no listing, so what the edition does not know may still be there.
  const unlisted = original && !original.entries ? original : undefined;
  const read = async (name: string, onProgress?: ProgressListener): Promise<Blob> => {
    const from = files.get(name)?.from ?? (unlisted && name);
    const blob = typeof from === 'string' ? await original?.read(from, onProgress) : from;
    if (!blob) throw new ElpxError('missing-entry', { name });
    return withSafeType(name, blob);
  };
  const entries = [...files.values()];
  const archive = { entries, has: (name: string) => Promise.resolve(files.has(name)), blob: read };
  const resolver = new AssetResolver(archive, exact ? undefined : project);
  return {
    entries: unlisted ? undefined : entries,
    overNetwork: original?.overNetwork,
    // Files that the author has added are not unpacked, so they take none of a page's room.
    pageBytes:
      original?.pageBytes &&
      entries.reduce((sum, { from, size }) => sum + (typeof from === 'string' ? 0 : size), original.pageBytes),
    read,
    resolve: async (reference, base) => (await resolver.resolve(reference, base)) ?? unlisted?.resolve(reference, base),
  };
}
