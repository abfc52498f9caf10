/**
 * An unpacked folder on a server. It has no listing, so each name is asked for.
 *
 * Servers say "no such file" in many ways: 404, 403 (object stores), their own page (single-page hosts), or an error
 * without CORS headers, which a browser reports as a dead connection. All but the first are also how access ends. So
 * such a "denial" stands only while the server still gives `content.xml`.
 */
import { ElpxError } from '../errors.js';
import type { Archive, Bytes, ProgressListener } from './archive.js';
import { folderUrl } from './folder-url.js';
import { discard, type HttpClient } from './http.js';

/** How long after a success the server's usual denial is believed without asking for `content.xml`. */
const TRUST_MS = 30_000;

/** A status, or what came in place of the file. */
type Denial = number | 'web-page' | 'unreachable';

const isHtml = (response: Response): boolean => /^text\/html/i.test(response.headers.get('content-type') ?? '');

/** Undefined for a failure that says nothing about the file. */
function denialIn({ reason, details }: ElpxError): Denial | undefined {
  if (reason === 'web-page' || reason === 'unreachable') return reason;
  const status = Number(details?.status);
  return reason === 'http-status' && status < 500 && status !== 408 ? status : undefined;
}

export class FolderArchive implements Archive {
  readonly #known = new Map<string, Promise<boolean>>();
  /** Names whose latest request has not succeeded. */
  readonly #failed = new Set<string>();
  #usualDenial?: Denial;
  #succeededAt = Date.now();
  #checking?: Promise<void>;

  /** `base` is the address of `content.xml`. */
  constructor(
    readonly base: string,
    readonly options: HttpClient,
  ) {}

  /** Rejects when the server cannot say, and then asks again next time. */
  has(name: string): Promise<boolean> {
    let known = this.#known.get(name);
    if (!known) {
      known = this.#unlessMissing(() => this.#probe(name)).then(Boolean);
      known.catch(() => this.#known.delete(name));
      this.#known.set(name, known);
    }
    return known;
  }

  async bytes(name: string): Promise<Bytes> {
    return new Uint8Array(await (await this.blob(name)).arrayBuffer());
  }

  async blob(name: string, onProgress?: ProgressListener): Promise<Blob> {
    const blob = await this.#unlessMissing(() => this.#download(name, onProgress), true);
    if (!blob) throw new ElpxError('missing-entry', { name });
    return blob;
  }

  /** A file that most folders lack. Read right after `content.xml`, it shows how this server denies one. */
  optionalBlob(name: string): Promise<Blob | undefined> {
    return this.options
      .withRetries(() => this.#download(name))
      .catch((error: ElpxError) => {
        const denial = denialIn(error);
        // Only another origin can hide its answer.
        const isForeign = 'origin' in globalThis && globalThis.origin !== new URL(this.base).origin;
        if (denial !== 'unreachable' || isForeign) this.#usualDenial = denial;
        return undefined;
      });
  }

  /** `expected` says that the file is believed to exist. */
  async #unlessMissing<T>(ask: () => Promise<T>, expected = false): Promise<T | undefined> {
    try {
      const answer = await this.options.withRetries(ask);
      this.#succeededAt = Date.now();
      return answer;
    } catch (thrown) {
      const error = thrown as ElpxError;
      if (error.reason === 'missing-entry') return undefined;
      const denial = denialIn(error);
      if (!denial) throw error;
      const isUsual = !expected && denial === this.#usualDenial;
      const isTrusted = isUsual && denial !== 'unreachable' && Date.now() - this.#succeededAt < TRUST_MS;
      if (isTrusted || (denial === 404 && !expected)) return undefined;
      this.#checking ??= this.#checkAccess().finally(() => (this.#checking = undefined));
      await this.#checking;
      if (denial !== 'unreachable') return undefined;
      if (!isUsual) throw error;
      // The line may have come back between the two requests.
      return ask().catch(() => undefined);
    }
  }

  /** Fails, with the cause, unless the server still gives `content.xml`. */
  async #checkAccess(): Promise<void> {
    const response = await this.options.withRetries(() => this.options.requestAgain(this.base, { cache: 'no-store' }));
    discard(response);
    if (isHtml(response)) throw new ElpxError('login-required');
    this.#succeededAt = Date.now();
  }

  async #request(name: string, init?: RequestInit): Promise<Response> {
    // The browser may have cached the failure, so a name that has failed goes past the cache.
    const cache = this.#failed.has(name) ? 'reload' : 'default';
    this.#failed.add(name);
    const response = await this.options.request(folderUrl(this.base, name), { ...init, cache });
    // A page of the package may be redirected too, to the same name without its ending.
    const isStandIn = isHtml(response) && (!/\.x?html?$/i.test(name) || this.#leftFolder(response));
    if (!isStandIn) {
      this.#failed.delete(name);
      return response;
    }
    discard(response);
    throw new ElpxError('web-page');
  }

  #leftFolder({ redirected, url }: Response): boolean {
    return redirected && !url.startsWith(new URL('.', this.base).href);
  }

  async #download(name: string, onProgress?: ProgressListener): Promise<Blob> {
    return this.options.receive(await this.#request(name), onProgress);
  }

  async #probe(name: string): Promise<true> {
    const response = await this.#request(name, { method: 'HEAD' }).catch((error: ElpxError) => {
      if (error.details.status === 405 || error.details.status === 501) return this.#request(name);
      throw error;
    });
    discard(response);
    return true;
  }
}
