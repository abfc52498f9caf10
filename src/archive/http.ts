/**
 * Every request for one package goes through one `HttpClient`, which holds what the requests share:
 *
 * - The wait that the server asked for with `Retry-After`.
 * - One timeout. It runs only while no request at all receives anything, so neither a slow download nor a request
 *   that the browser has queued behind one is given up.
 *
 * A failure is "transient" when the same request may well succeed a moment later. Only those are tried again.
 */
import { ElpxError } from '../errors.js';
import type { Bytes, ProgressListener } from './archive.js';
import { chunksOf, collectBlob } from './chunks.js';

export interface HttpOptions {
  readonly credentials?: RequestCredentials;
  readonly signal?: AbortSignal;
}

const RETRY_DELAYS_MS = [150, 600];
/** For a 429 that does not say how long, or whose header another origin hides. */
const UNSTATED_WAIT_MS = 2000;
/** A request sits out a wait up to this long. During a longer one it fails without being sent. */
const LONGEST_PAUSE_MS = 30_000;
const LONGEST_WAIT_MS = 300_000;
/** A timer set for much longer overflows, and fires at once. */
const LONGEST_TIMER_MS = 1e9;

function isTransient({ reason, details }: ElpxError): boolean {
  const status = Number(details?.status);
  return /^(unreachable|timed-out|server-busy)$/.test(reason) || status === 0 || status === 408 || status >= 500;
}

/** In milliseconds. A date is measured by the server's own clock where that is given, since the reader's may be wrong. */
function waitAskedBy({ headers, status }: Response): number {
  const stated = headers.get('retry-after') ?? '';
  const now = Date.parse(headers.get('date') ?? '') || Date.now();
  const wait = /^\d+$/.test(stated) ? Number(stated) * 1000 : Date.parse(stated) - now;
  if (wait > 0) return Math.min(wait, LONGEST_WAIT_MS);
  return status === 429 ? UNSTATED_WAIT_MS : 0;
}

export function discard(response: Response): void {
  response.body?.cancel().catch(() => undefined);
}

export class HttpClient {
  readonly #options: HttpOptions;
  readonly #host: string;
  readonly #timeout: number;
  readonly #cancelled: Promise<unknown>;
  /** Aborts the requests under way. A timeout replaces it. */
  #requests = new AbortController();
  #hasTimedOut = false;
  #timer?: ReturnType<typeof setTimeout>;
  /** How many headers and pieces of bodies are being waited for. */
  #awaited = 0;
  #notBefore = 0;

  constructor(host: string, options: HttpOptions, timeout: number) {
    this.#host = host;
    this.#options = options;
    this.#timeout = Math.min(timeout, LONGEST_TIMER_MS);
    this.#cancelled = new Promise((resolve) => options.signal?.addEventListener('abort', resolve));
    void this.#cancelled.then(() => this.#requests.abort());
  }

  /** One request. Any answer but a success is thrown. */
  async request(url: string, init?: RequestInit): Promise<Response> {
    while (this.#notBefore > Date.now()) {
      const wait = this.#notBefore - Date.now();
      if (wait > LONGEST_PAUSE_MS) throw new ElpxError('server-busy');
      await this.#pause(wait);
    }
    this.#throwIfCancelled();
    const { credentials } = this.#options;
    const response = await this.#inTime(fetch(url, { credentials, signal: this.#requests.signal, ...init }));
    if (response.ok) return response;
    discard(response);
    const { status } = response;
    const wait = status === 429 || status >= 500 ? waitAskedBy(response) : 0;
    this.#notBefore = Math.max(this.#notBefore, Date.now() + wait);
    throw new ElpxError(wait ? 'server-busy' : 'http-status', { status });
  }

  /** A request to an address that has worked, where a refusal means that access has ended. */
  async requestAgain(url: string, init?: RequestInit): Promise<Response> {
    try {
      return await this.request(url, init);
    } catch (thrown) {
      let error = thrown as ElpxError;
      // A refusal or a login page without CORS headers looks like a dead connection. Asked this way, it has status 0.
      if (error.reason === 'unreachable') {
        await this.request(url, { method: 'HEAD', mode: 'no-cors', cache: 'no-store' }).catch((probed: ElpxError) => {
          if (probed.details.status === 0) error = probed;
        });
      }
      const status = Number(error.details.status);
      if (error.reason !== 'http-status' || status >= 500 || status === 408 || status === 416) throw error;
      throw new ElpxError(status === 401 ? 'login-required' : 'address-expired', { status });
    }
  }

  async *bodyOf(response: Response): AsyncGenerator<Bytes> {
    if (response.body) yield* chunksOf(response.body, (reading) => this.#inTime(reading));
  }

  receive(response: Response, onProgress?: ProgressListener): Promise<Blob> {
    // With a content encoding, the declared length counts other bytes than those we are given.
    const length = response.headers.has('content-encoding') ? 0 : Number(response.headers.get('content-length'));
    return collectBlob(this.bodyOf(response), length || undefined, onProgress);
  }

  /** Waits before another attempt, or throws `error` when it is final or the attempts are used up. */
  async pauseOrGiveUp(error: ElpxError, attempt: number): Promise<void> {
    const delay = RETRY_DELAYS_MS[attempt];
    // Each timeout has kept the reader waiting, so there are fewer of them.
    if (!delay || !isTransient(error) || (attempt && error.reason === 'timed-out')) throw error;
    await this.#pause(delay);
  }

  async withRetries<T>(work: () => Promise<T>): Promise<T> {
    for (let attempt = 0; ; attempt++) {
      try {
        return await work();
      } catch (error) {
        await this.pauseOrGiveUp(error as ElpxError, attempt);
      }
    }
  }

  connectionError(reason: 'unreachable' | 'timed-out' = 'unreachable'): ElpxError {
    return new ElpxError(reason, { host: this.#host });
  }

  #throwIfCancelled(): void {
    if (this.#options.signal?.aborted) throw new ElpxError('aborted');
  }

  async #pause(milliseconds: number): Promise<void> {
    await Promise.race([new Promise((resume) => setTimeout(resume, milliseconds)), this.#cancelled]);
    this.#throwIfCancelled();
  }

  async #inTime<T>(step: Promise<T>): Promise<T> {
    const { signal } = this.#requests;
    if (!this.#awaited++) this.#restartTimer();
    try {
      const result = await step;
      this.#restartTimer();
      return result;
    } catch {
      this.#throwIfCancelled();
      throw this.connectionError(signal.aborted ? 'timed-out' : 'unreachable');
    } finally {
      if (!--this.#awaited) clearTimeout(this.#timer);
    }
  }

  /** A server that was too slow once may just be slow, so from then on it is given twice as long. */
  #restartTimer(): void {
    const giveUp = (): void => {
      this.#hasTimedOut = true;
      this.#requests.abort();
      this.#requests = new AbortController();
    };
    clearTimeout(this.#timer);
    this.#timer = setTimeout(giveUp, this.#hasTimedOut ? 2 * this.#timeout : this.#timeout);
  }
}

export function download(url: string, http: HttpClient, onProgress?: ProgressListener): Promise<Blob> {
  return http.withRetries(async () => http.receive(await http.request(url), onProgress));
}
