import type { ProgressListener } from '../archive/archive.js';
import { download } from '../archive/http.js';
import { type OpenedPackage, type OpenOptions, openPackage } from '../format/open-package.js';
import type { SearchResult } from '../idevices/search.js';
import type { PublishRequest } from './publishing.js';

export type PackageInfo = Pick<
  OpenedPackage,
  'project' | 'diagnostics' | 'entries' | 'folder' | 'zipped' | 'sourceSize'
> & {
  readonly overNetwork: boolean;
};

/** Everything done with one package away from the interface. Each method takes the listener for its progress first. */
export class PackageService {
  readonly #closing = new AbortController();
  #package!: OpenedPackage;
  #original!: (onProgress: ProgressListener) => Promise<Blob>;

  async open(
    onProgress: ProgressListener,
    source: Blob | string,
    options: Pick<OpenOptions, 'limits' | 'credentials'> & { readonly strict?: boolean },
  ): Promise<PackageInfo> {
    const settings = { ...options, signal: this.#closing.signal };
    this.#package = await openPackage(source, { ...settings, onProgress });
    if (options.strict) await this.publish(onProgress, { step: 'refuse-invalid' });
    const { project, diagnostics, entries, folder, zipped, sourceSize, original } = this.#package;
    const whole = typeof source === 'string' ? (original ?? source) : source;
    this.#original = async (listener) => (typeof whole === 'string' ? download(whole, settings, listener) : whole);
    return { project, diagnostics, entries, folder, zipped, sourceSize, overNetwork: typeof whole === 'string' };
  }

  resolve(_: ProgressListener, reference: string, base?: string): Promise<string | undefined> {
    return this.#package.resolve(reference, base);
  }

  read(onProgress: ProgressListener, name: string): Promise<Blob> {
    return this.#package.read(name, onProgress);
  }

  original(onProgress: ProgressListener): Promise<Blob> {
    return this.#original(onProgress);
  }

  async search(_: ProgressListener, query: string, toTeacher: boolean): Promise<SearchResult[]> {
    const { searchProject } = await import('../idevices/search.js');
    return searchProject(this.#package.project, query, toTeacher);
  }

  /** Validates or exports. A worker that opened nothing serves a new project. */
  async publish(onProgress: ProgressListener, request: PublishRequest): Promise<unknown> {
    return (await import('./publishing.js')).publish(request, this.#package, onProgress, this.#closing.signal);
  }

  close(): void {
    this.#closing.abort();
  }
}
