export type Bytes = Uint8Array<ArrayBuffer>;

export interface Entry {
  readonly name: string;
  /** Unpacked size in bytes. */
  readonly size: number;
  /** CRC-32 of the unpacked bytes; -1 when it has not been worked out. */
  readonly crc: number;
}

export type ProgressListener = (loaded: number, total: number | undefined) => void;

/** Named files, wherever they are kept. Names use `/` and never climb out with `..`. */
export interface Archive {
  /** Absent for a served folder, which cannot be listed. */
  readonly entries?: readonly Entry[];
  has(name: string): Promise<boolean>;
  bytes(name: string): Promise<Bytes>;
  blob(name: string, onProgress?: ProgressListener): Promise<Blob>;
}

/** Random access to the bytes of one file. `end` is exclusive. */
export interface ByteSource {
  readonly size: number;
  read(start: number, end: number): Promise<Bytes>;
  stream(start: number, end: number): AsyncIterable<Bytes>;
  /** The whole file, when it is at hand. */
  readonly blob?: Blob;
  /** Present when a part can be had without copying it. */
  slice?(start: number, end: number): Blob;
}

export interface ArchiveLimits {
  /** Most files in one archive. */
  readonly entries: number;
  /** Highest ratio of unpacked to packed size, for files above `ratioAbove` bytes. */
  readonly ratio: number;
  readonly ratioAbove: number;
}

/** Whether a file that begins with this text is HTML, as a login page is. */
export function isWebPage(start: string): boolean {
  return /<(!doctype html|html|head|body|script|meta|form|div)[\s>]/i.test(start);
}

/** Unzipped on Windows, a name with a drive letter leads out of the folder. */
export function hasDrive(name: string): boolean {
  return /^[a-z]:|\/[a-z]:\//i.test(name);
}

/** Resolves `.`, `..`, backslashes and doubled slashes. Undefined for a path that climbs above the root. */
export function normalizePath(path: string): string | undefined {
  const segments: string[] = [];
  for (const segment of path.split(/[\\/]/)) {
    if (segment === '..') {
      if (segments.pop() === undefined) return undefined;
    } else if (segment && segment !== '.') segments.push(segment);
  }
  return segments.join('/');
}
