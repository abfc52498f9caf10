/**
 * Reads a file on a server by ranges, and makes sure that every reply is of the file that was opened.
 *
 * A reply's "version" is its best validator. Servers behind a balancer give one file several, so a version that is
 * new is not yet a change: the end of the file, "kept" from opening, is read again and decides. In a ZIP file it
 * lists the checksums of the entries. Where ranges are ignored or prove nothing, one download serves all reads.
 */
import { ElpxError } from '../errors.js';
import { type Bytes, type ByteSource, isWebPage } from './archive.js';
import { BlobSource } from './blob-source.js';
import { collectBytes } from './chunks.js';
import { crc32 } from './crc32.js';
import { discard, type HttpClient } from './http.js';

/** Reading this much that nobody asked for is cheaper than another request. */
const MERGE_GAP_BYTES = 16 << 10;
const MERGE_LIMIT_BYTES = 2 << 20;
/** The start and the end of the file are read again and again while opening. */
const KEPT_READS = 2;
/** Above this, the server is given a second chance to honour a range before the whole file is downloaded. */
const SHORT_DOWNLOAD_BYTES = 16 << 20;
const SNIFF_BYTES = 2048;

export type Version = string | null;

interface Wanted {
  readonly start: number;
  readonly end: number;
  readonly deliver: (bytes: Promise<Bytes>) => void;
}

/** Only `bytes=a-b` crosses origins without a preflight, and Chromium's cache would queue parallel ranges. */
export function rangeInit(start: number, end: number): RequestInit {
  return { headers: { range: `bytes=${start}-${end - 1}` }, cache: 'no-store' };
}

export function rangeOf(response: Response): { start: number; size: number } | undefined {
  const match = /^bytes (\d+)-\d+\/(\d+)$/i.exec(response.headers.get('content-range') ?? '');
  return response.status === 206 && match ? { start: Number(match[1]), size: Number(match[2]) } : undefined;
}

/** Validators as RFC 9110 ranks them: a strong entity tag, then the date, then a weak tag. */
export function versionOf({ headers }: Response): Version {
  const tag = headers.get('etag');
  return tag && !tag.startsWith('W/') ? tag : (headers.get('last-modified') ?? tag);
}

/** Why the address now gives a file that begins like this, instead of the package. */
function replacedBy(start: Bytes): ElpxError {
  return new ElpxError(isWebPage(new TextDecoder().decode(start)) ? 'login-required' : 'file-changed');
}

/** A file on a server that honours `Range`. Neighbouring reads made together share one request. */
export class RangeSource implements ByteSource {
  readonly #url: string;
  readonly #http: HttpClient;
  /** The validators known to stand for this file. */
  readonly #versions: Set<Version>;
  readonly #kept: { start: number; bytes: Bytes }[];
  #wanted: Wanted[] = [];
  #rangesIgnored = 0;
  /** The one download that serves every read once the server has stopped honouring ranges. */
  #whole?: Promise<BlobSource>;

  constructor(
    url: string,
    readonly size: number,
    first: { response: Response; bytes: Bytes },
    http: HttpClient,
  ) {
    this.#url = url;
    this.#http = http;
    this.#versions = new Set([versionOf(first.response)]);
    this.#kept = [{ start: 0, bytes: first.bytes }];
  }

  async read(start: number, end: number): Promise<Bytes> {
    end = Math.min(end, this.size);
    if (start >= end) return new Uint8Array();
    const kept = this.#kept.find((part) => part.start <= start && end <= part.start + part.bytes.length);
    if (kept) return kept.bytes.subarray(start - kept.start, end - kept.start);
    const bytes = await new Promise<Bytes>((deliver) => {
      if (this.#wanted.push({ start, end, deliver }) === 1) setTimeout(() => this.#fetchWanted());
    });
    if (this.#kept.length < KEPT_READS) this.#kept.push({ start, bytes });
    return bytes;
  }

  /** Picks up where it stopped when the connection drops. */
  async *stream(start: number, end: number): AsyncGenerator<Bytes> {
    for (let at = start, attempt = 0; at < end; attempt++) {
      try {
        for await (const chunk of await this.#open(at, end, at > start)) {
          const part = chunk.subarray(0, end - at);
          at += part.length;
          yield part;
          if (at === end) return;
          if (part.length) attempt = 0;
        }
        throw this.#http.connectionError();
      } catch (error) {
        await this.#http.pauseOrGiveUp(error as ElpxError, attempt);
      }
    }
  }

  async #open(start: number, end: number, resuming: boolean): Promise<AsyncIterable<Bytes>> {
    while (!this.#whole) {
      const response = await this.#request(start, end);
      const isUsable = await this.#isUsable(response, start, resuming).catch((error) => {
        discard(response);
        throw error;
      });
      if (isUsable) return this.#http.bodyOf(response);
      this.#fallBack(response);
    }
    return (await this.#whole).stream(start, end);
  }

  #request(start: number, end: number): Promise<Response> {
    return this.#http.requestAgain(this.#url, rangeInit(start, end)).catch((error: ElpxError) => {
      if (error.details.status !== 416) throw error;
      if (start) return this.#refuse();
      throw new ElpxError('file-changed');
    });
  }

  /** True for the wanted range of this file, false when that cannot be told. Fails for another file. */
  async #isUsable(response: Response, start: number, resuming: boolean): Promise<boolean> {
    const range = rangeOf(response);
    if (range && range.size !== this.size) return this.#refuse();
    if (range?.start !== start) return false;
    const version = versionOf(response);
    if (this.#versions.has(version)) return true;
    // While only the start is kept, nothing shows that the two halves of a read belong together.
    if (resuming && this.#kept.length < KEPT_READS) throw new ElpxError('file-changed');
    const { checkVersion } = await import('./check-version.js');
    return checkVersion(version, this.#versions, this.#kept.at(-1)!, this.#http, (from, to) => this.#request(from, to));
  }

  /** For a file of another size. Its start tells a login page from a new version. */
  async #refuse(): Promise<never> {
    for await (const start of this.#http.bodyOf(await this.#request(0, SNIFF_BYTES))) throw replacedBy(start);
    throw new ElpxError('file-changed');
  }

  /** Starts the one download, from this reply if it holds the whole file. */
  #fallBack(response: Response): void {
    // A cache that is filling ignores one range and honours the next.
    if (this.#whole || (this.size > SHORT_DOWNLOAD_BYTES && !this.#rangesIgnored++)) return discard(response);
    this.#whole = this.#download(response);
    this.#whole.catch(() => (this.#whole = undefined));
  }

  async #download(response: Response): Promise<BlobSource> {
    if (response.status === 206) {
      discard(response);
      response = await this.#http.requestAgain(this.#url, { cache: 'no-store' });
    }
    const whole = new BlobSource(await this.#http.receive(response));
    const { start, bytes } = this.#kept.at(-1)!;
    if (whole.size === this.size && crc32(await whole.read(start, start + bytes.length)) === crc32(bytes)) return whole;
    throw replacedBy(await whole.read(0, SNIFF_BYTES));
  }

  #fetchWanted(): void {
    const groups: { start: number; end: number; members: Wanted[] }[] = [];
    for (const wanted of this.#wanted.sort((a, b) => a.start - b.start)) {
      const last = groups.at(-1);
      if (last && wanted.start - last.end <= MERGE_GAP_BYTES && wanted.end - last.start <= MERGE_LIMIT_BYTES) {
        last.end = Math.max(last.end, wanted.end);
        last.members.push(wanted);
      } else groups.push({ start: wanted.start, end: wanted.end, members: [wanted] });
    }
    this.#wanted = [];
    for (const group of groups) {
      const whole = collectBytes(this.stream(group.start, group.end));
      for (const { start, end, deliver } of group.members) {
        deliver(whole.then((bytes) => bytes.subarray(start - group.start, end - group.start)));
      }
    }
  }
}
