import { ElpxError } from '../errors.js';
import { type Bytes, type ByteSource, type Entry, hasDrive, normalizePath } from './archive.js';
import { crc32 } from './crc32.js';
import { DIRECTORY_RECORD, END_RECORD, SEE_ZIP64, ZIP64_FIELD, ZIP64_LOCATOR } from './zip-format.js';

export interface ZipEntry extends Entry {
  readonly method: number;
  readonly encrypted: boolean;
  readonly packedSize: number;
  /** Where the local header starts. */
  readonly offset: number;
  /** The stored name, when it is not UTF-8 and so `name` is only its reading as Latin-1. */
  readonly nameBytes?: Bytes;
}

export interface ZipDirectory {
  readonly entries: ZipEntry[];
  /** Names that lead out of the archive. They are never read. */
  readonly unsafeNames: string[];
}

const END_RECORD_BYTES = 22;
const ENTRY_SIGNATURE = 'PK\x03\x04';
const SPLIT_SIGNATURE = 'PK\x07\x08';
const UNICODE_NAME_FIELD = 0x7075;
/** Enough for the longest comment and, in most packages, the directory and content.xml too. */
const TAIL_BYTES = 96 << 10;

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

export function viewOf(bytes: Bytes): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Undefined for anything else. Archivers often write UTF-8 without setting its flag, so the bytes decide. */
export function asUtf8(bytes: Bytes): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

function hasZip64Locator(tail: DataView, at: number): boolean {
  return at >= 20 && tail.getUint32(at - 20, true) === ZIP64_LOCATOR;
}

/** A comment may hold what looks like an end record. The true one says where it stands itself. */
function findEndRecord(tail: DataView, tailStart: number): number {
  let likeliest = -1;
  for (let at = tail.byteLength - END_RECORD_BYTES; at >= 0; at--) {
    if (tail.getUint32(at, true) !== END_RECORD) continue;
    if (at + END_RECORD_BYTES + tail.getUint16(at + 20, true) > tail.byteLength) continue;
    const size = tail.getUint32(at + 12, true);
    if (hasZip64Locator(tail, at) || size + tail.getUint32(at + 16, true) === tailStart + at) return at;
    if (likeliest < 0 && size && size <= tailStart + at) likeliest = at;
  }
  return likeliest;
}

async function locateDirectory(
  source: ByteSource,
): Promise<{ start: number; size: number; count: number; shift: number }> {
  const signature = async (): Promise<string> => String.fromCharCode(...(await source.read(0, 4)));
  const tailStart = Math.max(0, source.size - TAIL_BYTES);
  const tail = viewOf(await source.read(tailStart, source.size));
  const at = findEndRecord(tail, tailStart);
  if (at < 0) throw new ElpxError((await signature()) === SPLIT_SIGNATURE ? 'split-archive' : 'cut-short');

  let end = tailStart + at;
  let [part, count] = [tail.getUint16(at + 4, true), tail.getUint16(at + 10, true)];
  let [size, stated] = [tail.getUint32(at + 12, true), tail.getUint32(at + 16, true)];
  if (hasZip64Locator(tail, at)) {
    ({ end, part, count, size, stated } = await (await import('./zip64.js')).readZip64End(source, tail, at, end));
  }
  if (part) throw new ElpxError('split-archive');
  // Bytes in front of the archive, such as a server's stray blank line, move every offset.
  const shift = end - size - stated;
  // If those bytes are an archive's too, this record belongs to a file inside one whose own end is missing.
  if (shift < 0 || (shift > 0 && (await signature()) === ENTRY_SIGNATURE)) throw new ElpxError('cut-short');
  return { count, size, start: end - size, shift };
}

function readRecord(bytes: Bytes, view: DataView, at: number, shift: number): { entry: ZipEntry; next: number } {
  if (view.getUint32(at, true) !== DIRECTORY_RECORD) throw new ElpxError('bad-directory');
  const nameEnd = at + 46 + view.getUint16(at + 28, true);
  const extraEnd = nameEnd + view.getUint16(at + 30, true);
  const nameBytes = bytes.subarray(at + 46, nameEnd);
  let name = asUtf8(nameBytes);
  let size = view.getUint32(at + 24, true);
  let packedSize = view.getUint32(at + 20, true);
  let offset = view.getUint32(at + 42, true);

  for (let field = nameEnd; field + 4 <= extraEnd;) {
    const id = view.getUint16(field, true);
    let cursor = field + 4;
    field = cursor + view.getUint16(field + 2, true);
    if (id === ZIP64_FIELD) {
      const widened = (value: number): number => {
        if (value !== SEE_ZIP64) return value;
        cursor += 8;
        return Number(view.getBigUint64(cursor - 8, true));
      };
      size = widened(size);
      packedSize = widened(packedSize);
      offset = widened(offset);
    } else if (id === UNICODE_NAME_FIELD && view.getUint32(cursor + 1, true) === crc32(nameBytes)) {
      name = asUtf8(bytes.subarray(cursor + 5, field)) ?? name;
    }
  }
  const encrypted = (view.getUint16(at + 8, true) & 1) === 1;
  const method = view.getUint16(at + 10, true);
  const crc = view.getUint32(at + 16, true);
  const naming = name === undefined ? { name: String.fromCharCode(...nameBytes), nameBytes } : { name };
  return {
    entry: { ...naming, size, packedSize, offset: offset + shift, encrypted, method, crc },
    next: extraEnd + view.getUint16(at + 32, true),
  };
}

/** Lists the files from the central directory alone, which also holds the sizes that data descriptors defer. */
export async function readZipDirectory(source: ByteSource, entryLimit: number): Promise<ZipDirectory> {
  try {
    const { start, size, count, shift } = await locateDirectory(source);
    if (count > entryLimit) throw new ElpxError('too-many-entries', { limit: entryLimit });
    const bytes = await source.read(start, start + size);
    const view = viewOf(bytes);
    const directory: ZipDirectory = { entries: [], unsafeNames: [] };
    // The declared count wraps at 65,536 in some archivers, so the records are counted too.
    for (let at = 0, seen = 1; at < size; seen++) {
      if (seen > entryLimit) throw new ElpxError('too-many-entries', { limit: entryLimit });
      const { entry, next } = readRecord(bytes, view, at, shift);
      at = next;
      const name = normalizePath(entry.name);
      if (name === undefined || hasDrive(name)) directory.unsafeNames.push(entry.name);
      else if (name && !/[\\/]$/.test(entry.name)) directory.entries.push({ ...entry, name });
    }
    return directory;
  } catch (error) {
    throw error instanceof RangeError ? new ElpxError('bad-directory') : error;
  }
}
