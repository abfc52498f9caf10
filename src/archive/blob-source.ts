import { ElpxError } from '../errors.js';
import type { Bytes, ByteSource } from './archive.js';

const CHUNK_BYTES = 1 << 20;

export class BlobSource implements ByteSource {
  readonly size: number;

  constructor(readonly blob: Blob) {
    this.size = blob.size;
  }

  async read(start: number, end: number): Promise<Bytes> {
    try {
      return new Uint8Array(await this.slice(start, end).arrayBuffer());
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
