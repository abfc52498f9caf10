import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { chunksOf } from '../archive/chunks.js';

/** `crypto.subtle` is missing on plain HTTP, and cannot stream. */
export async function sha256Of(blob: Blob): Promise<string> {
  const hash = sha256.create();
  for await (const chunk of chunksOf(blob.stream())) hash.update(chunk);
  return bytesToHex(hash.digest());
}
