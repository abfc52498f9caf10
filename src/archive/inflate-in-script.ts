import { Inflate } from 'fflate';
import type { Bytes } from './archive.js';
import { type Chunks, inSteps } from './chunks.js';

/** For what the engine's own inflater cannot or will not read. */
export async function* inflateInScript(packed: Chunks): AsyncGenerator<Bytes> {
  const output: Bytes[] = [];
  const inflater = new Inflate((chunk) => output.push(chunk));
  for await (const step of inSteps(packed, 16 << 10)) {
    inflater.push(step);
    yield* output.splice(0);
  }
  inflater.push(new Uint8Array(), true);
  yield* output;
}
