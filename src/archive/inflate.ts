import type { Bytes, Entry } from './archive.js';
import { type Chunks, chunksOf, inSteps } from './chunks.js';

/** Gives an entry's unpacked bytes, and throws if they fail its checksum. */
export type Unpacker = (packed: Chunks, entry: Entry) => AsyncIterable<Bytes>;

/** A gzip file is the same data between a header and the same checksum, so the engine checks that as it inflates. */
async function* asGzip(packed: Chunks, { crc, size }: Entry): AsyncGenerator<Bytes, void> {
  yield Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0);
  yield* inSteps(packed, 64 << 10);
  yield Uint8Array.from({ length: 8 }, (_, at) => (at < 4 ? crc : size) >>> (8 * at));
}

/** Also throws on bytes after the end of the data, which some archivers leave, and never says what was wrong. */
export const inflateNatively: Unpacker = (packed, entry) => {
  const steps = asGzip(packed, entry);
  const input = new ReadableStream<BufferSource>({
    async pull(controller) {
      const next = await steps.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    cancel: async () => void (await steps.return()),
  });
  return chunksOf(input.pipeThrough(new DecompressionStream('gzip')));
};
