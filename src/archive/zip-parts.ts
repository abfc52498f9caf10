import { deflateSync } from 'fflate';
import { ElpxError } from '../errors.js';
import type { Archive, Bytes, ProgressListener } from './archive.js';
import { BlobSource } from './blob-source.js';
import { collectBlob } from './chunks.js';
import { crc32 } from './crc32.js';
import type { ZipArchive } from './zip-archive.js';
import { viewOf, type ZipEntry } from './zip-directory.js';
import { DEFLATED, LOCAL_HEADER, LOCAL_HEADER_BYTES, STORED } from './zip-format.js';

/** A file's bytes as a ZIP file holds them. */
export interface Packed {
  readonly data: Blob | Bytes;
  readonly method: number;
  readonly size: number;
  readonly crc: number;
}

/** Formats that are compressed already. Stored, they can also be played straight from the archive. */
const COMPRESSED =
  /\.(a?png|jpe?g|jfif|gif|webp|avif|mp[34]|m4[av]|mov|aac|og[agv]|opus|wav|flac|web[am]|mkv|avi|wm[av]|flv|woff2?|pdf|zip|gz|7z|rar|elpx?|epub|ggb|h5p|od[pst]|(doc|xls|ppt)x)$/i;
/** Deflating takes the whole file into memory, and readers distrust a huge file that shrinks a great deal. */
const DEFLATE_UP_TO_BYTES = 64 << 20;

/** Browsers spend about this much on keeping track of one Blob, so a smaller entry is copied instead. */
const SLICE_FROM_BYTES = 32 << 10;
/** Small entries tend to lie together, and one read serves many. */
const READ_AHEAD_BYTES = 256 << 10;

export function packBytes(bytes: Bytes): Packed {
  const deflated = deflateSync(bytes);
  const shrank = deflated.length < bytes.length;
  return {
    data: shrank ? deflated : bytes,
    method: shrank ? DEFLATED : STORED,
    size: bytes.length,
    crc: crc32(bytes),
  };
}

/** Packs new content. Media is stored, and only read through once for its checksum. */
export async function packBlob(name: string, blob: Blob, onProgress?: ProgressListener): Promise<Packed> {
  const source = new BlobSource(blob);
  const isMedia = COMPRESSED.test(name) || /^(audio|video)\//.test(blob.type);
  if (!isMedia && blob.size <= DEFLATE_UP_TO_BYTES) return packBytes(await source.read(0, blob.size));
  let crc = 0;
  let loaded = 0;
  for await (const chunk of source.stream(0, blob.size)) {
    crc = crc32(chunk, crc);
    loaded += chunk.length;
    onProgress?.(loaded, blob.size);
  }
  return { data: blob, method: STORED, size: blob.size, crc };
}

/** Takes entries out of an archive for another, without inflating them where that can be helped. */
export class EntryCopier {
  readonly #zipped: ReadonlyMap<string, ZipEntry>;
  #lastRead: { start: number; bytes: Bytes } = { start: 0, bytes: new Uint8Array() };

  constructor(readonly archive: Archive) {
    // Checked by shape, since a separately bundled part has its own copy of the class.
    const entries = 'source' in archive ? (archive as ZipArchive).entries : [];
    this.#zipped = new Map(entries.map((entry) => [entry.name, entry]));
  }

  async copy(name: string, onProgress?: ProgressListener): Promise<Packed> {
    const entry = this.#zipped.get(name);
    // Reading an entry that could not be read back is refused, with the reason.
    if (!entry || entry.encrypted || (entry.method !== STORED && entry.method !== DEFLATED)) {
      return packBlob(name, await this.archive.blob(name, onProgress), onProgress);
    }
    const { source } = this.archive as ZipArchive;
    const { offset, packedSize, method, size, crc } = entry;
    const isSmall = packedSize < SLICE_FROM_BYTES;
    const header = viewOf(await this.#read(offset, offset + LOCAL_HEADER_BYTES, isSmall));
    if (header.byteLength < LOCAL_HEADER_BYTES || header.getUint32(0, true) !== LOCAL_HEADER) {
      throw new ElpxError('bad-entry', { name });
    }
    const start = offset + LOCAL_HEADER_BYTES + header.getUint16(26, true) + header.getUint16(28, true);
    const end = start + packedSize;
    if (end > source.size) throw new ElpxError('bad-entry', { name });
    if (isSmall)
      return { data: (await this.#read(start, end, true)).slice(), method: packedSize ? method : STORED, size, crc };
    const data = source.slice?.(start, end) ?? (await collectBlob(source.stream(start, end), packedSize, onProgress));
    return { data, method, size, crc };
  }

  async #read(start: number, end: number, ahead: boolean): Promise<Bytes> {
    if (start < this.#lastRead.start || end > this.#lastRead.start + this.#lastRead.bytes.length) {
      const { source } = this.archive as ZipArchive;
      this.#lastRead = { start, bytes: await source.read(start, ahead ? start + READ_AHEAD_BYTES : end) };
    }
    return this.#lastRead.bytes.subarray(start - this.#lastRead.start, end - this.#lastRead.start);
  }
}
