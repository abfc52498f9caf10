import { ElpxError } from '../errors.js';
import type { Bytes } from './archive.js';
import { collectBytes } from './chunks.js';
import { crc32 } from './crc32.js';
import { discard, type HttpClient } from './http.js';
import { rangeOf, type Version, versionOf } from './range-source.js';

/** A check may reach another server than the reply did, and then says nothing about the reply's version. */
const MOST_CHECKS = 3;

/**
 * Reads a kept part of a file again, to learn whether a new version (see `range-source.ts`) is still that file. Adds
 * those that are to `known`. False when it cannot be told; fails when the file has changed.
 */
export async function checkVersion(
  version: Version,
  known: Set<Version>,
  { start, bytes }: { start: number; bytes: Bytes },
  http: HttpClient,
  request: (start: number, end: number) => Promise<Response>,
): Promise<boolean> {
  for (let checks = 0; checks < MOST_CHECKS && !known.has(version); checks++) {
    const response = await request(start, start + bytes.length);
    if (rangeOf(response)?.start !== start) {
      discard(response);
      continue;
    }
    const found = await collectBytes(http.bodyOf(response));
    if (crc32(found) === crc32(bytes)) known.add(versionOf(response));
    else if (found.length === bytes.length) throw new ElpxError('file-changed');
  }
  return known.has(version);
}
