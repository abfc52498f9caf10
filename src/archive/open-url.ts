import { ElpxError } from '../errors.js';
import { parseUrl } from '../parse-url.js';
import type { ByteSource, ProgressListener } from './archive.js';
import { BlobSource } from './blob-source.js';
import { collectBytes } from './chunks.js';
import { bodyOf, discard, download, type HttpOptions, receive, request, withRetries } from './http.js';
import { rangeInit, rangeOf, RangeSource } from './range-source.js';

const FIRST_READ_BYTES = 32 << 10;

export interface OpenedUrl {
  readonly source: ByteSource;
  /** Where the file really is, after redirects. */
  readonly location: string;
}

/** Reads by ranges where the server allows it and shows its headers; otherwise downloads once. */
export async function openUrl(url: string, options: HttpOptions, onProgress?: ProgressListener): Promise<OpenedUrl> {
  if (!parseUrl(url)) throw new ElpxError('bad-address', { address: url });
  const downloaded = async (): Promise<OpenedUrl> => ({
    source: new BlobSource(await download(url, options, onProgress)),
    location: url,
  });
  if (!/^https?:/i.test(url)) return downloaded();

  let answered = false;
  const ranged = async (): Promise<OpenedUrl | undefined> => {
    const response = await request(url, options, rangeInit(0, FIRST_READ_BYTES));
    answered = true;
    const location = response.url || url;
    if (response.status !== 206) {
      return { source: new BlobSource(await receive(response, url, options, onProgress)), location };
    }
    const range = rangeOf(response);
    if (range?.start !== 0) return void discard(response);
    const bytes = await collectBytes(bodyOf(response, url, options));
    return { source: new RangeSource(url, range.size, { response, bytes }, options), location };
  };

  try {
    // Some servers refuse a range (416 for an empty file), and older browsers preflight it.
    const opened = await withRetries(ranged).catch((error: ElpxError) => {
      if (answered || [401, 403, 404].includes(Number(error.details.status))) throw error;
    });
    return opened ?? (await downloaded());
  } catch (error) {
    // A browser reports a missing CORS header exactly as it reports a dead connection.
    const foreign = 'origin' in globalThis && globalThis.origin !== new URL(url).origin;
    const silent = !answered && error instanceof ElpxError && error.reason === 'unreachable';
    throw foreign && silent && navigator.onLine ? new ElpxError('cross-origin', error.details) : error;
  }
}
