import type { Entry, ProgressListener } from '../archive/archive.js';
import { ElpxError } from '../errors.js';
import { bytesOf, type PackageFiles } from '../format/package-files.js';

/** Stylesheets and subtitles are read as bytes and parsed, which takes many times their size in memory. */
const PARSED_WEIGHT = 16;

const sizes = new WeakMap<readonly Entry[], Map<string, number>>();

/** Unpacked, in bytes. Zero when it is not known. */
export function sizeOf(name: string, { entries }: PackageFiles): number {
  if (!entries) return 0;
  if (!sizes.has(entries)) sizes.set(entries, new Map(entries.map((entry) => [entry.name, entry.size])));
  return sizes.get(entries)!.get(name) ?? 0;
}

/** Keeps the files that one page unpacks within `pageBytes`. Each is counted once, before it is read. */
export class PageAllowance {
  /** The package's files, which refuse a read that would pass the limit. */
  readonly files: PackageFiles;
  readonly #counted = new Set<string>();
  #total = 0;

  constructor(all: PackageFiles) {
    const counting =
      <T>(read: (name: string, onProgress?: ProgressListener) => Promise<T>, weight = 1) =>
      async (name: string, onProgress?: ProgressListener): Promise<T> => {
        const total = this.#total + (this.#counted.has(name) ? 0 : weight * sizeOf(name, all));
        const limit = all.pageBytes ?? Infinity;
        if (total > limit) throw new ElpxError('page-too-large', { name, limit });
        this.#total = total;
        this.#counted.add(name);
        return read(name, onProgress);
      };
    // Inherited, not copied, since the builder's listing changes.
    this.files = Object.assign(Object.create(all) as PackageFiles, {
      unlimited: all,
      read: counting((name, onProgress) => all.read(name, onProgress)),
      bytes: counting((name) => bytesOf(all, name), PARSED_WEIGHT),
    });
  }

  startPage(): void {
    this.#counted.clear();
    this.#total = 0;
  }
}
