import { ElpxError } from '../errors.js';
import type { Bytes, ProgressListener } from './archive.js';
import { chunksOf, collectBlob } from './chunks.js';

export interface HttpOptions {
  readonly credentials?: RequestCredentials;
  readonly signal?: AbortSignal;
}

const RETRY_DELAYS_MS = [150, 600];

function isPassing(error: unknown): boolean {
  if (!(error instanceof ElpxError)) return false;
  const status = Number(error.details.status);
  return error.reason === 'unreachable' || status === 408 || status === 429 || status >= 500;
}

/** Waits before another attempt, or throws `error` when it is final or the attempts are used up. */
export async function pauseOrGiveUp(error: unknown, attempt: number): Promise<void> {
  const delay = RETRY_DELAYS_MS[attempt];
  if (delay === undefined || !isPassing(error)) throw error;
  await new Promise((resume) => setTimeout(resume, delay));
}

export async function withRetries<T>(work: () => Promise<T>): Promise<T> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      await pauseOrGiveUp(error, attempt);
    }
  }
}

function connectionError(url: string, { signal }: HttpOptions): ElpxError {
  return signal?.aborted ? new ElpxError('aborted') : new ElpxError('unreachable', { host: new URL(url).host });
}

/** One request. Any answer but a success is thrown. */
export async function request(url: string, options: HttpOptions, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, { credentials: options.credentials, signal: options.signal, ...init }).catch(() => {
    throw connectionError(url, options);
  });
  if (response.ok) return response;
  discard(response);
  throw new ElpxError('http-status', { status: response.status });
}

export function discard(response: Response): void {
  response.body?.cancel().catch(() => undefined);
}

export async function* bodyOf(response: Response, url: string, options: HttpOptions): AsyncGenerator<Bytes> {
  try {
    if (response.body) yield* chunksOf(response.body);
  } catch {
    throw connectionError(url, options);
  }
}

export function receive(
  response: Response,
  url: string,
  options: HttpOptions,
  onProgress?: ProgressListener,
): Promise<Blob> {
  // With a content encoding, the declared length counts other bytes than those we are given.
  const length = response.headers.has('content-encoding') ? 0 : Number(response.headers.get('content-length'));
  return collectBlob(bodyOf(response, url, options), length || undefined, onProgress);
}

export function download(url: string, options: HttpOptions, onProgress?: ProgressListener): Promise<Blob> {
  return withRetries(async () => receive(await request(url, options), url, options, onProgress));
}
