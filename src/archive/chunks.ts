import type { Bytes, ProgressListener } from './archive.js';

export type Chunks = AsyncIterable<Bytes> | Iterable<Bytes>;

const BLOB_PART_BYTES = 8 << 20;

/** Safari cannot iterate a ReadableStream. Leaving the loop early cancels the stream. `watch` wraps each read. */
export async function* chunksOf(
  stream: ReadableStream<Bytes>,
  watch = <T>(reading: Promise<T>): Promise<T> => reading,
): AsyncGenerator<Bytes> {
  const reader = stream.getReader();
  try {
    for (let next = await watch(reader.read()); !next.done; next = await watch(reader.read())) yield next.value;
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

export async function collectBytes(chunks: AsyncIterable<Bytes>): Promise<Bytes> {
  const parts: Bytes[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  if (parts.length === 1) return parts[0]!;
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** Hands the data to the browser a few megabytes at a time, so that a long video never sits whole in the heap. */
export async function collectBlob(
  chunks: AsyncIterable<Bytes>,
  total?: number,
  onProgress?: ProgressListener,
): Promise<Blob> {
  const parts: Blob[] = [];
  let batch: Bytes[] = [];
  let loaded = 0;
  let stored = 0;
  for await (const chunk of chunks) {
    batch.push(chunk);
    loaded += chunk.length;
    onProgress?.(loaded, total);
    if (loaded - stored < BLOB_PART_BYTES) continue;
    parts.push(new Blob(batch));
    batch = [];
    stored = loaded;
  }
  return new Blob([...parts, ...batch]);
}

/** Deflate expands up to a thousandfold, so small steps keep an entry that lies about its size from filling memory. */
export async function* inSteps(packed: Chunks, step: number): AsyncGenerator<Bytes, void> {
  for await (const chunk of packed) {
    for (let at = 0; at < chunk.length; at += step) yield chunk.subarray(at, at + step);
  }
}
