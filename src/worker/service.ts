import type { Bytes, ProgressListener } from '../archive/archive.js';
import { type OpenedPackage, type OpenOptions, openPackage } from '../format/open-package.js';
import type { SearchResult } from '../idevices/search.js';
import type { PublishRequest } from './publishing.js';

export interface Intentions {
  /** Refuse a package that breaks the published rules. */
  readonly strict?: boolean;
  /** The theme's files will be wanted next. */
  readonly themed?: boolean;
}

export type PackageInfo = Pick<
  OpenedPackage,
  'project' | 'diagnostics' | 'entries' | 'folder' | 'zipped' | 'sourceSize' | 'identity' | 'pageBytes'
> & {
  readonly overNetwork: boolean;
};

/** What the first page asks for, when it is drawn in the package's theme. */
const THEME_FILE = /^(libs\/bootstrap\/bootstrap\.min|content\/css\/base|theme\/style)\.(css|js)$/;

/** Everything done with one package away from the interface. Each method takes the listener for its progress first. */
export class PackageService {
  readonly #closing = new AbortController();
  readonly #readAhead = new Map<string, Promise<Bytes>>();
  #package!: OpenedPackage;
  #original!: (onProgress: ProgressListener) => Promise<Blob>;

  async open(
    onProgress: ProgressListener,
    source: Blob | string,
    options: Pick<OpenOptions, 'limits' | 'credentials'> & Intentions,
  ): Promise<PackageInfo> {
    this.#package = await openPackage(source, { ...options, signal: this.#closing.signal, onProgress });
    if (options.strict) await this.publish(onProgress, { step: 'refuse-invalid' });
    const { project, diagnostics, entries, folder, zipped, sourceSize, identity, pageBytes, file } = this.#package;
    for (const { name } of options.themed ? (entries ?? []) : []) {
      if (!THEME_FILE.test(name)) continue;
      const reading = this.#package.archive.bytes(name);
      reading.catch(() => undefined);
      this.#readAhead.set(name, reading);
    }
    const whole = zipped ? file.blob : undefined;
    const overNetwork = typeof source === 'string' && !whole;
    this.#original = async (listener) => {
      if (typeof source !== 'string') return source;
      return whole ?? (await import('../format/download-copy.js')).downloadCopy(source, this.#package, listener);
    };
    return { project, diagnostics, entries, folder, zipped, sourceSize, identity, pageBytes, overNetwork };
  }

  resolve(_: ProgressListener, reference: string, base?: string): Promise<string | undefined> {
    return this.#package.resolve(reference, base);
  }

  read(onProgress: ProgressListener, name: string): Promise<Blob> {
    return this.#package.read(name, onProgress);
  }

  async bytes(_: ProgressListener, name: string): Promise<Bytes> {
    const reading = this.#readAhead.get(name) ?? this.#package.archive.bytes(name);
    this.#readAhead.delete(name);
    // A view would take the whole of its buffer along.
    return (await reading).slice();
  }

  /** The whole file. One that has to be downloaded is refused unless it is the package that was opened. */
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
