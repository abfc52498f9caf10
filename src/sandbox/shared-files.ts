import type { PackageFiles } from '../format/package-files.js';
import { classifyReference } from '../format/references.js';

/** Files that hold or list the whole course, with its teacher-only parts and the answers to other activities. */
const WITHHELD =
  /^(content(v\d)?\.(xml|data)|search_index\.js|ims\w*\.xml|(index|nav)\.x?html|[^/]+\.(elpx?|opf|ncx)|html\/.*|libs\/elpx-manifest\.js)$/i;
/** A served folder may hold more than the package, and is read with the reader's cookies. */
const PACKAGE_FOLDERS = /^(content|custom|resources|libs|idevices|theme|fonts)\//;
/** Every frame asks for the same libraries and theme. */
const SHIPPED = /^(libs|idevices|theme|fonts|content\/(css|img))\//;
const CACHED_BYTES = 8 * 2 ** 20;

const caches = new WeakMap<PackageFiles, { blobs: Map<string, Promise<Blob>>; bytes: number }>();

export function isWithheld(name: string, { entries }: PackageFiles): boolean {
  return WITHHELD.test(name) || (!entries && !PACKAGE_FOLDERS.test(name));
}

/** The package's file that a frame's reference names, unless frames may not have that file. */
export async function resolveShared(reference: string, files: PackageFiles): Promise<string | undefined> {
  const name = classifyReference(reference).kind === 'file' ? await files.resolve(reference) : undefined;
  return name === undefined || isWithheld(name, files) ? undefined : name;
}

export function readShared(name: string, files: PackageFiles): Promise<Blob> {
  const cache = caches.get(files) ?? { blobs: new Map<string, Promise<Blob>>(), bytes: 0 };
  caches.set(files, cache);
  const known = cache.blobs.get(name);
  if (known) return known;
  const reading = files.read(name);
  if (SHIPPED.test(name) && cache.bytes < CACHED_BYTES) {
    cache.blobs.set(name, reading);
    reading.then(
      ({ size }) => {
        cache.bytes += size;
      },
      () => cache.blobs.delete(name),
    );
  }
  return reading;
}
