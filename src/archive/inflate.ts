import type { Bytes } from './archive.js';
import { type Chunks, chunksOf, inSteps } from './chunks.js';

export type Inflater = (packed: Chunks) => AsyncIterable<Bytes>;

/** Throws in engines that lack the format, and on bytes after the end of the data, which some archivers leave. */
export const inflateNatively: Inflater = (packed) => {
  const steps = inSteps(packed, 64 << 10);
  const input = new ReadableStream<BufferSource>({
    async pull(controller) {
      const next = await steps.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    cancel: async () => void (await steps.return()),
  });
  return chunksOf(input.pipeThrough(new DecompressionStream('deflate-raw')));
};
