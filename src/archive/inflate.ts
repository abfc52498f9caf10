import { Inflate } from 'fflate';
import type { Bytes } from './archive.js';
import { chunksOf } from './chunks.js';

/** Deflate expands up to a thousandfold, so small steps keep an entry that lies about its size from filling memory. */
const STEP_BYTES = 16 << 10;
/** Below this, setting up a native stream costs more than it saves. */
const NATIVE_ABOVE_BYTES = 1 << 20;

async function* inSteps(packed: AsyncIterable<Bytes> | Iterable<Bytes>, step: number): AsyncGenerator<Bytes, void> {
  for await (const chunk of packed) {
    for (let at = 0; at < chunk.length; at += step) yield chunk.subarray(at, at + step);
  }
}

function makeNativeInflater(): DecompressionStream | undefined {
  try {
    return new DecompressionStream('deflate-raw');
  } catch {
    return undefined;
  }
}

export async function* inflate(packed: AsyncIterable<Bytes> | Iterable<Bytes>, size: number): AsyncGenerator<Bytes> {
  const native = size > NATIVE_ABOVE_BYTES && makeNativeInflater();
  if (native) {
    const steps = inSteps(packed, 4 * STEP_BYTES);
    const input = new ReadableStream<BufferSource>({
      async pull(controller) {
        const next = await steps.next();
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
      cancel: async () => void (await steps.return()),
    });
    yield* chunksOf(input.pipeThrough(native));
    return;
  }
  const output: Bytes[] = [];
  const inflater = new Inflate((chunk) => output.push(chunk));
  for await (const step of inSteps(packed, STEP_BYTES)) {
    inflater.push(step);
    yield* output.splice(0);
  }
  inflater.push(new Uint8Array(), true);
  yield* output;
}
