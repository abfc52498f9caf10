import type { ProgressListener } from '../archive/archive.js';
import { folderUrl } from '../archive/folder.js';
import { deepFreeze } from '../format/model.js';
import type { ElpxPackage, OpenOptions, PackageSource } from '../format/open-package.js';
import type { SearchResult } from '../idevices/search.js';
import { parseUrl } from '../parse-url.js';
import type { WorkerClient } from './client.js';

export interface WorkerPackage extends ElpxPackage {
  /** The archive as it was given. Absent when the source was `content.xml` alone. */
  readonly original?: (onProgress?: ProgressListener) => Promise<Blob>;
  readonly sourceSize: number;
  search(query: string, toTeacher: boolean): Promise<SearchResult[]>;
}

function sendable(source: PackageSource): Blob | string {
  // A worker started from a blob has no base for relative addresses.
  if (typeof source === 'string') return parseUrl(source, document.baseURI)?.href ?? source;
  // Checked by shape, since a value from another frame fails `instanceof`.
  if ('href' in source) return source.href;
  return 'stream' in source ? source : new Blob([source as BlobPart]);
}

export async function openInWorker(
  client: WorkerClient,
  source: PackageSource,
  { limits, credentials, onProgress }: Omit<OpenOptions, 'signal'>,
): Promise<WorkerPackage> {
  const { project, diagnostics, entries, folder, zipped, sourceSize, overNetwork } = await client.call(
    'open',
    [sendable(source), { limits, credentials }],
    onProgress,
  );
  return {
    project: deepFreeze(project),
    diagnostics,
    entries,
    overNetwork,
    sourceSize,
    resolve: (reference, base) => client.call('resolve', [reference, base]),
    read: (name, listener) => client.call('read', [name], listener),
    streamUrl: (name) => folder && folderUrl(folder, name),
    original: zipped ? (listener) => client.call('original', [], listener) : undefined,
    search: (query, toTeacher) => client.call('search', [query, toTeacher]),
  };
}
