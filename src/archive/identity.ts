import type { Entry } from './archive.js';
import { crc32 } from './crc32.js';

/**
 * A short text that is the same for archives with the same files, whatever their order, dates and compression. It
 * tells apart mix-ups, not forgeries. Drafts store it, so the way it is made must not change.
 */
export function identityOf(entries: readonly Entry[]): string {
  const lines = entries.map(({ name, size, crc }) => `${name} ${size} ${crc}\n`);
  const listing = new TextEncoder().encode(lines.sort().join(''));
  return `1-${entries.length}-${crc32(listing)}`;
}
