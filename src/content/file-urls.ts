import type { ProgressListener } from '../archive/archive.js';
import { isSvg, SVG_TYPE } from '../format/svg.js';
import type { PackageFiles } from '../format/package-files.js';

function asDataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error!);
    reader.readAsDataURL(blob);
  });
}

/** URLs for the files of a package, released when `signal` aborts. */
export class FileUrls {
  readonly #urls = new Map<string, Promise<string>>();

  constructor(
    readonly files: PackageFiles,
    readonly signal: AbortSignal,
  ) {}

  /** SVG gets a `data:` URL: a blob URL opened in a new tab would run its scripts in the host's origin. */
  of(name: string, onProgress?: ProgressListener): Promise<string> {
    let url = this.#urls.get(name);
    if (!url) {
      url = this.files
        .read(name, onProgress)
        .then(async (blob) =>
          (await isSvg(name, blob)) ? asDataUrl(blob.slice(0, blob.size, SVG_TYPE)) : this.forBlob(blob),
        );
      url.catch(() => this.#urls.delete(name));
      this.#urls.set(name, url);
    }
    return url;
  }

  /** The blob's type must be one that a browser never runs. */
  forBlob(blob: Blob): string {
    this.signal.throwIfAborted();
    const url = URL.createObjectURL(blob);
    this.signal.addEventListener('abort', () => URL.revokeObjectURL(url));
    return url;
  }
}
