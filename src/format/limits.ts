import type { ArchiveLimits } from '../archive/archive.js';

export interface Limits extends ArchiveLimits {
  /** Largest `content.xml`, unpacked. */
  readonly xmlBytes: number;
  /** Deepest nesting of XML elements. */
  readonly xmlDepth: number;
}

export const defaultLimits: Limits = Object.freeze({
  entries: 100_000,
  xmlBytes: 256 << 20,
  xmlDepth: 2_000,
  ratio: 200,
  ratioAbove: 64 << 20,
});
