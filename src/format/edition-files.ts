import type { ProgressListener } from '../archive/archive.js';
import { ElpxError } from '../errors.js';
import { AssetResolver } from './asset-resolver.js';
import type { Edition } from './edition.js';
import { withSafeType } from './media-types.js';
import type { PackageFiles } from './package-files.js';

/** The files of an edition. `original` is the package that it began from; a new project has none. */
export function editionFiles({ files }: Edition, original?: PackageFiles): PackageFiles {
  // A served folder has no listing, so what the edition does not know may still be there.
  const unlisted = original && !original.entries ? original : undefined;
  const read = async (name: string, onProgress?: ProgressListener): Promise<Blob> => {
    const from = files.get(name)?.from ?? (unlisted && name);
    const blob = typeof from === 'string' ? await original?.read(from, onProgress) : from;
    if (!blob) throw new ElpxError('missing-entry', { name });
    return withSafeType(name, blob);
  };
  const entries = [...files.values()];
  const resolver = new AssetResolver({ entries, has: (name) => Promise.resolve(files.has(name)), blob: read });
  return {
    entries: unlisted ? undefined : entries,
    overNetwork: original?.overNetwork,
    read,
    resolve: async (reference, base) => (await resolver.resolve(reference, base)) ?? unlisted?.resolve(reference, base),
  };
}
