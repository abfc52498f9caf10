import { ElpxError } from '../errors.js';
import type { Bytes, ByteSource } from './archive.js';
import { collectBytes } from './chunks.js';
import { bodyOf, discard, type HttpOptions, pauseOrGiveUp, request } from './http.js';

/** Reading this much that nobody asked for is cheaper than another request. */
const MERGE_GAP_BYTES = 16 << 10;
const MERGE_LIMIT_BYTES = 2 << 20;
/** The start and the end of the file are read again and again while opening. */
const KEPT_READS = 2;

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

/** Servers behind a balancer may differ in entity tags for one file, so the date comes first. */
function versionOf(response: Response): string | null {
  return response.headers.get('last-modified') ?? response.headers.get('etag');
}

/** A file on a server that honours `Range`. Neighbouring reads made together share one request. */
export class RangeSource implements ByteSource {
  readonly #version: string | null;
  readonly #kept: { start: number; bytes: Bytes }[];
  #wanted: Wanted[] = [];

  constructor(
    readonly url: string,
    readonly size: number,
    first: { response: Response; bytes: Bytes },
    readonly options: HttpOptions,
  ) {
    this.#version = versionOf(first.response);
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
    for (let attempt = 0; start < end; attempt++) {
      try {
        for await (const chunk of bodyOf(await this.#request(start, end), this.url, this.options)) {
          const part = chunk.subarray(0, end - start);
          start += part.length;
          yield part;
          if (start === end) return;
          if (part.length) attempt = 0;
        }
        throw new ElpxError('unreachable', { host: new URL(this.url).host });
      } catch (error) {
        await pauseOrGiveUp(error, attempt);
      }
    }
  }

  async #request(start: number, end: number): Promise<Response> {
    const response = await request(this.url, this.options, rangeInit(start, end)).catch((error: ElpxError) => {
      throw error.details.status === 416 ? new ElpxError('file-changed') : error;
    });
    const range = rangeOf(response);
    if (range?.start === start && range.size === this.size && versionOf(response) === this.#version) return response;
    discard(response);
    throw new ElpxError('file-changed');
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
