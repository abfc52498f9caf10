import type { Bytes } from './archive.js';
import type { Packed } from './zip-parts.js';
import {
  DIRECTORY_RECORD,
  END_RECORD,
  LOCAL_HEADER,
  SEE_ZIP64,
  ZIP64_END_RECORD,
  ZIP64_FIELD,
  ZIP64_LOCATOR,
} from './zip-format.js';

const BATCH_BYTES = 4 << 20;
const MOST_ENTRIES = 0xffff;
const UTF8_NAME = 0x0800;
const VERSION = 20;
const VERSION_ZIP64 = 45;
/** Some versions of `unzip` ignore the UTF-8 flag unless the archive was made on Unix. */
const MADE_ON_UNIX = 3 << 8;
const READABLE_FILE = 0o100644 * 0x10000;

type Field = readonly [bytes: 2 | 4 | 8, value: number];

function record(...fields: Field[]): Bytes {
  const bytes = new Uint8Array(fields.reduce((sum, [width]) => sum + width, 0));
  let at = 0;
  for (const [width, value] of fields) {
    for (let rest = value, end = at + width; at < end; rest = Math.floor(rest / 256)) bytes[at++] = rest % 256;
  }
  return bytes;
}

function zip64Field(values: readonly number[]): Bytes {
  if (!values.length) return new Uint8Array();
  return record([2, ZIP64_FIELD], [2, values.length * 8], ...values.map((value): Field => [8, value]));
}

function dosTime(date: Date): Field[] {
  return [
    [2, (date.getHours() << 11) | (date.getMinutes() << 5) | (date.getSeconds() >> 1)],
    [2, (Math.max(0, date.getFullYear() - 1980) << 9) | ((date.getMonth() + 1) << 5) | date.getDate()],
  ];
}

/** Joins packed files into a ZIP file. Those that are Blobs stay so, and do not pass through the heap. */
export class ZipWriter {
  readonly #parts: Blob[] = [];
  /** The parts from `#batchStart` on, which are handed to the browser together. */
  readonly #batch: BlobPart[] = [];
  #batchStart = 0;
  readonly #directory: Bytes[] = [];
  readonly #time = dosTime(new Date());
  #offset = 0;
  #count = 0;

  /** Sizes and offsets from `zip64From` up are written in 64 bits. */
  constructor(readonly zip64From = SEE_ZIP64) {}

  add(name: string, { data, method, size, crc }: Packed): void {
    const nameBytes = new TextEncoder().encode(name);
    const packedSize = 'size' in data ? data.size : data.length;
    const large = Math.max(size, packedSize) >= this.zip64From;
    const far = this.#offset >= this.zip64From;
    const sizes = large ? [size, packedSize] : [];
    const localExtra = zip64Field(sizes);
    const extra = zip64Field(far ? [...sizes, this.#offset] : sizes);
    const shared: Field[] = [
      [2, large || far ? VERSION_ZIP64 : VERSION],
      [2, UTF8_NAME],
      [2, method],
      ...this.#time,
      [4, crc],
      [4, large ? SEE_ZIP64 : packedSize],
      [4, large ? SEE_ZIP64 : size],
      [2, nameBytes.length],
    ];
    const header = record([4, LOCAL_HEADER], ...shared, [2, localExtra.length]);
    // The zeroes are the comment's length, the disk's number and the internal attributes.
    const rest: Field[] = [
      [2, extra.length],
      [2, 0],
      [4, 0],
      [4, READABLE_FILE],
      [4, far ? SEE_ZIP64 : this.#offset],
    ];
    this.#batch.push(header, nameBytes, localExtra, data);
    this.#directory.push(
      record([4, DIRECTORY_RECORD], [2, MADE_ON_UNIX | VERSION_ZIP64], ...shared, ...rest),
      nameBytes,
      extra,
    );
    this.#offset += header.length + nameBytes.length + localExtra.length + packedSize;
    this.#count++;
    if (this.#offset - this.#batchStart < BATCH_BYTES) return;
    this.#parts.push(new Blob(this.#batch.splice(0)));
    this.#batchStart = this.#offset;
  }

  finish(): Blob {
    const count = this.#count;
    const start = this.#offset;
    const size = this.#directory.reduce((sum, part) => sum + part.length, 0);
    const wide = count >= MOST_ENTRIES || start + size >= this.zip64From;
    const zip64End = [
      record(
        [4, ZIP64_END_RECORD],
        [8, 44],
        [2, VERSION_ZIP64],
        [2, VERSION_ZIP64],
        [8, 0],
        [8, count],
        [8, count],
        [8, size],
        [8, start],
      ),
      record([4, ZIP64_LOCATOR], [4, 0], [8, start + size], [4, 1]),
    ];
    const shortCount: Field = [2, Math.min(count, MOST_ENTRIES)];
    const end = record(
      [4, END_RECORD],
      [4, 0],
      shortCount,
      shortCount,
      [4, Math.min(size, SEE_ZIP64)],
      [4, wide ? SEE_ZIP64 : start],
      [2, 0],
    );
    return new Blob([...this.#parts, ...this.#batch, ...this.#directory, ...(wide ? zip64End : []), end]);
  }
}
