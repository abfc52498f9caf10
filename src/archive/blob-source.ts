import { ElpxError } from '../errors.js';
import type { Bytes, ByteSource } from './archive.js';

const CHUNK_BYTES = 1 << 20;

export class BlobSource implements ByteSource {
  readonly size: number;
  /** The end of a ZIP file holds its directory and often content.xml, and each read is a wait for the browser. */
  #tail?: Bytes;

  constructor(readonly blob: Blob) {
    this.size = blob.size;
  }

  async read(start: number, end: number): Promise<Bytes> {
    const tailStart = this.size - (this.#tail?.length ?? 0);
    if (this.#tail && start >= tailStart) return this.#tail.slice(start - tailStart, end - tailStart);
    try {
      const bytes = new Uint8Array(await this.slice(start, end).arrayBuffer());
      if (start && end === this.size && bytes.length < CHUNK_BYTES) this.#tail ??= bytes;
      return bytes;
    } catch {
      throw new ElpxError('file-unreadable');
    }
  }

  async *stream(start: number, end: number): AsyncGenerator<Bytes> {
    for (let at = start; at < end; at += CHUNK_BYTES) yield this.read(at, Math.min(end, at + CHUNK_BYTES));
  }

  slice(start: number, end: number): Blob {
    return this.blob.slice(start, end);
  }
}
