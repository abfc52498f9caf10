import { ElpxError } from '../errors.js';
import { parseUrl } from '../parse-url.js';
import type { ByteSource, ProgressListener } from './archive.js';
import { BlobSource } from './blob-source.js';
import { collectBytes } from './chunks.js';
import { discard, download, HttpClient, type HttpOptions } from './http.js';
import { rangeInit, rangeOf, RangeSource } from './range-source.js';

const FIRST_READ_BYTES = 32 << 10;

export interface OpenedUrl {
  readonly source: ByteSource;
  /** Where the file really is, after redirects. */
  readonly location: string;
  readonly http: HttpClient;
}

/** Some servers refuse a range (416 for an empty file), and older browsers preflight it. */
function mayWorkWithoutRange({ reason, details }: ElpxError): boolean {
  return reason === 'unreachable' || (reason === 'http-status' && ![401, 403, 404].includes(Number(details.status)));
}

/** Reads by ranges where the server allows it and shows its headers; otherwise downloads once. */
export async function openUrl(
  url: string,
  options: HttpOptions,
  timeout: number,
  onProgress?: ProgressListener,
): Promise<OpenedUrl> {
  const address = parseUrl(url);
  if (!address) throw new ElpxError('bad-address', { address: url });
  const http = new HttpClient(address.host, options, timeout);
  let location = url;
  let answered = false;
  const ranged = async (): Promise<ByteSource | undefined> => {
    const response = await http.request(url, rangeInit(0, FIRST_READ_BYTES));
    answered = true;
    location = response.url || url;
    if (response.status !== 206) return new BlobSource(await http.receive(response, onProgress));
    const range = rangeOf(response);
    if (range?.start !== 0) return void discard(response);
    return new RangeSource(url, range.size, { response, bytes: await collectBytes(http.bodyOf(response)) }, http);
  };

  try {
    const source = /^https?:/.test(address.protocol)
      ? await http.withRetries(ranged).catch((error: ElpxError) => {
          if (answered || !mayWorkWithoutRange(error)) throw error;
        })
      : undefined;
    return { source: source ?? new BlobSource(await download(url, http, onProgress)), location, http };
  } catch (thrown) {
    const error = thrown as ElpxError;
    // A browser reports a missing CORS header exactly as it reports a dead connection.
    const foreign = address.host && 'origin' in globalThis && globalThis.origin !== address.origin;
    const silent = !answered && error.reason === 'unreachable';
    throw foreign && silent && navigator.onLine ? new ElpxError('cross-origin', error.details) : error;
  }
}
