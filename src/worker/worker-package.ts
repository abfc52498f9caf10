import type { ProgressListener } from '../archive/archive.js';
import { folderUrl } from '../archive/folder-url.js';
import { ElpxError } from '../errors.js';
import type { Diagnostic } from '../format/diagnostics.js';
import type { Edition } from '../format/edition.js';
import { deepFreeze, type Page } from '../format/model.js';
import type { ElpxPackage, OpenOptions, PackageSource } from '../format/open-package.js';
import type { SearchResult } from '../idevices/search.js';
import { parseUrl } from '../parse-url.js';
import type { ExportControls, ExportOptions, ExportResult } from '../publish/options.js';
import type { WorkerClient } from './client.js';
import type { Intentions } from './service.js';

export interface WorkerPackage extends ElpxPackage {
  /** The archive as it was opened, or else an error. Absent when the source was `content.xml` alone. */
  readonly original?: (onProgress?: ProgressListener) => Promise<Blob>;
  readonly sourceSize: number;
  /** The same for every copy of one package, and fit to store. Empty for a new project. */
  readonly identity: string;
  search(query: string, toTeacher: boolean): Promise<SearchResult[]>;
  validate(edition: Edition): Promise<Diagnostic[]>;
  export(edition: Edition, options?: ExportOptions, controls?: ExportControls): Promise<ExportResult>;
}

function sendable(source: PackageSource): Blob | string {
  // A worker started from a blob has no base for relative addresses.
  if (typeof source === 'string') return parseUrl(source, document.baseURI)?.href ?? source;
  // Checked by shape, since a value from another frame fails `instanceof`.
  if ('href' in source) return source.href;
  return 'stream' in source ? source : new Blob([source as BlobPart]);
}

function publishingIn(client: WorkerClient, opened: readonly Page[]): Pick<WorkerPackage, 'validate' | 'export'> {
  return {
    validate: async (edition) => (await import('./validate-in-worker.js')).validateInWorker(client, opened, edition),
    export: async (...given) => (await import('./export-in-worker.js')).exportInWorker(client, ...given),
  };
}

/** The package that a new project begins from: no files, but a worker to validate and export in. */
export function createInWorker(client: WorkerClient, { project }: Pick<Edition, 'project'>): WorkerPackage {
  return {
    project,
    diagnostics: [],
    entries: [],
    sourceSize: 0,
    identity: '',
    resolve: () => Promise.resolve(undefined),
    read: (name) => Promise.reject(new ElpxError('missing-entry', { name })),
    search: () => Promise.resolve([]),
    ...publishingIn(client, []),
  };
}

export async function openInWorker(
  client: WorkerClient,
  source: PackageSource,
  { onProgress, ...options }: Omit<OpenOptions, 'signal'> & Intentions,
): Promise<WorkerPackage> {
  const { project, folder, zipped, ...facts } = await client.call('open', [sendable(source), options], onProgress);
  return {
    ...facts,
    project: deepFreeze(project),
    resolve: (reference, base) => client.call('resolve', [reference, base]),
    read: (name, listener) => client.call('read', [name], listener),
    bytes: (name) => client.call('bytes', [name]),
    streamUrl: (name) => folder && folderUrl(folder, name),
    original: zipped ? (listener) => client.call('original', [], listener) : undefined,
    search: (query, toTeacher) => client.call('search', [query, toTeacher]),
    ...publishingIn(client, project.pages),
  };
}
