import { ElpxError } from '../errors.js';
import type { Archive, ArchiveLimits, Bytes, ByteSource, Entry, ProgressListener } from './archive.js';
import { type Chunks, collectBlob, collectBytes } from './chunks.js';
import { crc32 } from './crc32.js';
import { inflateNatively, type Unpacker } from './inflate.js';
import { viewOf, type ZipEntry } from './zip-directory.js';
import { DEFLATED, LOCAL_HEADER, LOCAL_HEADER_BYTES, STORED } from './zip-format.js';

/** Room for the name and extra fields, so that a small entry takes one read. */
const HEADER_GUESS_BYTES = 512;
const ONE_READ_BYTES = 2 << 20;
/** Checking a stored file means reading it all; past this size it is handed over at once instead. */
const CHECK_STORED_BYTES = 32 << 20;

/** Reads single entries of a ZIP file on demand, checking their size and checksum. */
export class ZipArchive implements Archive {
  readonly entries: readonly ZipEntry[];
  readonly #byName: Map<string, ZipEntry>;

  constructor(
    readonly source: ByteSource,
    entries: readonly ZipEntry[],
    readonly limits: ArchiveLimits,
  ) {
    // Of two entries with one name the later wins, as it would when unzipping.
    this.#byName = new Map(entries.map((entry) => [entry.name, entry]));
    this.entries = [...this.#byName.values()];
  }

  has(name: string): Promise<boolean> {
    return Promise.resolve(this.#byName.has(name));
  }

  bytes(name: string): Promise<Bytes> {
    return this.unpack(name, collectBytes);
  }

  async blob(name: string, onProgress?: ProgressListener): Promise<Blob> {
    const entry = this.#readable(name);
    if (entry.method === STORED && entry.size > CHECK_STORED_BYTES && this.source.slice) {
      const { start } = await this.#locate(entry);
      return this.source.slice(start, start + entry.packedSize);
    }
    return this.unpack(name, (chunks) => collectBlob(chunks, entry.size, onProgress));
  }

  /** `collect` is called a second time, from the start, when the engine's own inflater gives up. */
  async unpack<T>(name: string, collect: (chunks: AsyncIterable<Bytes>) => Promise<T>): Promise<T> {
    const entry = this.#readable(name);
    const using = async (unpack: Unpacker): Promise<T> =>
      collect(ofDeclaredSize(entry, unpack((await this.#locate(entry)).packed, entry)));
    if (entry.method === STORED || !entry.packedSize) return using(checked);
    return using(inflateNatively).catch(async (error: ElpxError) => {
      if (error.reason !== 'bad-entry') throw error;
      const { inflateInScript } = await import('./inflate-in-script.js');
      return using((packed) => checked(inflateInScript(packed), entry));
    });
  }

  #readable(name: string): ZipEntry {
    const entry = this.#byName.get(name);
    if (!entry) throw new ElpxError('missing-entry', { name });
    if (entry.encrypted) throw new ElpxError('encrypted');
    const { method, size, packedSize } = entry;
    if (method !== STORED && method !== DEFLATED) throw new ElpxError('compression', { name, method });
    const { ratio, ratioAbove } = this.limits;
    if (size > ratioAbove && size > packedSize * ratio) throw new ElpxError('ratio-too-high', { name, limit: ratio });
    return entry;
  }

  async #locate({ name, offset, packedSize }: ZipEntry): Promise<{ start: number; packed: Chunks }> {
    const wanted = LOCAL_HEADER_BYTES + HEADER_GUESS_BYTES + (packedSize <= ONE_READ_BYTES ? packedSize : 0);
    const first = await this.source.read(offset, offset + wanted);
    const header = viewOf(first);
    if (first.length < LOCAL_HEADER_BYTES || header.getUint32(0, true) !== LOCAL_HEADER) {
      throw new ElpxError('bad-entry', { name });
    }
    const headerBytes = LOCAL_HEADER_BYTES + header.getUint16(26, true) + header.getUint16(28, true);
    const start = offset + headerBytes;
    if (start + packedSize > this.source.size) throw new ElpxError('bad-entry', { name });
    const packed =
      headerBytes + packedSize <= first.length
        ? [first.subarray(headerBytes, headerBytes + packedSize)]
        : this.source.stream(start, start + packedSize);
    return { start, packed };
  }
}

async function* checked(chunks: Chunks, { name, size, crc }: Entry): AsyncGenerator<Bytes> {
  let [foundSize, foundCrc] = [0, 0];
  for await (const chunk of chunks) {
    foundSize += chunk.length;
    foundCrc = crc32(chunk, foundCrc);
    yield chunk;
  }
  if (foundSize === size && foundCrc !== crc) throw new ElpxError('bad-checksum', { name });
}

/** Stops at once an entry that is larger than it says. */
async function* ofDeclaredSize({ name, size }: Entry, chunks: AsyncIterable<Bytes>): AsyncGenerator<Bytes> {
  let found = 0;
  try {
    for await (const chunk of chunks) {
      found += chunk.length;
      if (found > size) break;
      yield chunk;
    }
  } catch (error) {
    // Checked by name, since a separately bundled part has its own copy of the class.
    throw (error as Error).name === 'ElpxError' ? error : new ElpxError('bad-entry', { name });
  }
  if (found !== size) throw new ElpxError('bad-entry', { name });
}
