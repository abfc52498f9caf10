import type { ArchiveLimits } from '../archive/archive.js';

export interface Limits extends ArchiveLimits {
  /** Largest `content.xml`, unpacked. */
  readonly xmlBytes: number;
  /** Deepest nesting of XML elements. */
  readonly xmlDepth: number;
  /** Most XML elements and attributes, counted together. A tenth of them may be pages, blocks and iDevices. */
  readonly xmlElements: number;
  /** By how many bytes the files that one page unpacks may exceed the size of the package itself. */
  readonly pageGrowth: number;
  /** For how many milliseconds a server may send nothing. A second attempt is given twice as long. */
  readonly timeout: number;
}

export const defaultLimits: Limits = Object.freeze({
  entries: 100_000,
  xmlBytes: 256 << 20,
  xmlDepth: 2_000,
  xmlElements: 1_000_000,
  pageGrowth: 128 << 20,
  timeout: 9_000,
  ratio: 200,
  ratioAbove: 64 << 20,
});
