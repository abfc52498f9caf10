import type { ElpxError } from '../errors.js';
import type { Archive, Bytes, ProgressListener } from './archive.js';
import { folderUrl } from './folder-url.js';
import { discard, download, type HttpOptions, request, withRetries } from './http.js';

/** An unpacked folder on a server. It has no listing, so each name is asked for. */
export class FolderArchive implements Archive {
  readonly #known = new Map<string, Promise<boolean>>();

  constructor(
    readonly base: string,
    readonly options: HttpOptions,
  ) {}

  has(name: string): Promise<boolean> {
    let known = this.#known.get(name);
    if (!known) this.#known.set(name, (known = this.#probe(name).catch(() => false)));
    return known;
  }

  async bytes(name: string): Promise<Bytes> {
    return new Uint8Array(await (await this.blob(name)).arrayBuffer());
  }

  async blob(name: string, onProgress?: ProgressListener): Promise<Blob> {
    return download(folderUrl(this.base, name), this.options, onProgress);
  }

  async #probe(name: string): Promise<boolean> {
    const url = folderUrl(this.base, name);
    const response = await withRetries(() => request(url, this.options, { method: 'HEAD' })).catch(
      (error: ElpxError) => {
        if (error.details.status === 405) return request(url, this.options);
        throw error;
      },
    );
    discard(response);
    // Single-page hosts answer every unknown path with their own page.
    return /\.x?html?$/i.test(name) || !response.headers.get('content-type')?.startsWith('text/html');
  }
}
