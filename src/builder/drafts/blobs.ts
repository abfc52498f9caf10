import { inStores } from './database.js';

/** Such a store lives in memory, where a second copy of a large course could crash the tab. */
const MOST_BYTES = 100e6;
const PROBE_KEY = 'probe';

export type StoredBlob = Blob | { readonly bytes: ArrayBuffer; readonly type: string };

let takesBlobs: boolean | undefined;
const copies = new WeakMap<Blob, StoredBlob>();

/** WebKit's store takes no Blob in private browsing. */
function probe(): Promise<boolean> {
  return inStores('readwrite', ({ editions }) => {
    editions.add(new Blob(['x']), PROBE_KEY);
    editions.delete(PROBE_KEY);
    return Promise.resolve(true);
  }).catch((error: Error) => error.name !== 'UnknownError' && Promise.reject(error));
}

/** Readies blobs for `storableBlob`. This cannot be done inside a transaction, which would end while they are read. */
export async function prepareBlobs(blobs: readonly Blob[]): Promise<void> {
  takesBlobs ??= await probe();
  if (takesBlobs || blobs.reduce((sum, { size }) => sum + size, 0) > MOST_BYTES) return;
  for (const blob of blobs)
    if (!copies.has(blob)) copies.set(blob, { bytes: await blob.arrayBuffer(), type: blob.type });
}

export function storableBlob<Value>(value: Value): Value | StoredBlob {
  return (value instanceof Blob && copies.get(value)) || value;
}

export function blobOf(stored: StoredBlob): Blob {
  return stored instanceof Blob ? stored : new Blob([stored.bytes], { type: stored.type });
}
