import type { Bytes, Entry, ProgressListener } from '../archive/archive.js';

/** The files of an open package, in this thread or behind a worker. */
export interface PackageFiles {
  /** Every file. Absent for a served folder, which cannot be listed. */
  readonly entries?: readonly Entry[];
  /** The entry that a stored reference means. `base` is the entry in which a relative reference stands. */
  resolve(reference: string, base?: string): Promise<string | undefined>;
  /** One entry, with a type that a browser never runs. */
  read(name: string, onProgress?: ProgressListener): Promise<Blob>;
  /** The same as bytes, which cross from a worker sooner than a Blob does. */
  bytes?(name: string): Promise<Bytes>;
  /** Where a media element can stream an entry from, when the package is a served folder. */
  streamUrl?(name: string): string | undefined;
  /** The most that one page may unpack, in bytes. Absent when there is no limit. */
  readonly pageBytes?: number;
  /** The same files with no such limit, for one that the reader asks to save. */
  readonly unlimited?: PackageFiles;
  /** True when reading an entry downloads it. */
  readonly overNetwork?: boolean;
}

export async function bytesOf(files: PackageFiles, name: string): Promise<Bytes> {
  return files.bytes?.(name) ?? new Uint8Array(await (await files.read(name)).arrayBuffer());
}
