import { deflateSync, strToU8 } from 'fflate';
import { crc32 } from '../../src/archive/crc32.js';

/** Little-endian fields, each given as [bytes, value]. */
function fields(...pairs) {
  return Uint8Array.from(
    pairs.flatMap(([size, value]) =>
      Array.from({ length: size }, (_, at) => Number((BigInt(value) >> BigInt(8 * at)) & 255n)),
    ),
  );
}

const lengthOf = (parts) => parts.reduce((sum, part) => sum + (part.size ?? part.length), 0);

/**
 * A ZIP file, written by hand so that tests can bend every field. `files` maps names to text, bytes, or
 * `{data, stored, nameBytes, ...overrides}`; overrides are `packed`, `size`, `crc`, `method` and `flags`.
 */
export function zip(files, { zip64 = false, descriptors = false, comment = '' } = {}) {
  const body = [];
  const directory = [];
  let offset = 0;
  for (const [name, given] of Object.entries(files)) {
    const file = typeof given === 'string' || given instanceof Uint8Array ? { data: given } : given;
    const data = typeof file.data === 'string' ? strToU8(file.data) : file.data;
    const {
      stored,
      nameBytes = strToU8(name),
      packed = stored ? data : deflateSync(data),
      size = data.length,
      crc = crc32(data),
    } = file;
    const { method = stored ? 0 : 8, flags = descriptors ? 8 : 0 } = file;
    const packedSize = lengthOf([packed]);
    const common = [
      [2, 45],
      [2, flags],
      [2, method],
      [4, 0],
    ];
    const sizes = [
      [4, crc],
      [4, packedSize],
      [4, size],
    ];
    const local = [
      fields([4, 0x04034b50], ...common, ...(descriptors ? [[12, 0]] : sizes), [2, nameBytes.length], [2, 0]),
      nameBytes,
      packed,
    ];
    if (descriptors) local.push(fields([4, 0x08074b50], ...sizes));
    const extra = zip64 ? fields([2, 1], [2, 24], [8, size], [8, packedSize], [8, offset]) : fields();
    const narrow = (value) => [4, zip64 ? 0xffffffff : value];
    directory.push(
      fields(
        [4, 0x02014b50],
        [2, 45],
        ...common,
        [4, crc],
        narrow(packedSize),
        narrow(size),
        [2, nameBytes.length],
        [2, extra.length],
        [10, 0],
        narrow(offset),
      ),
      nameBytes,
      extra,
    );
    body.push(...local);
    offset += lengthOf(local);
  }
  const count = Object.keys(files).length;
  const size = lengthOf(directory);
  const wideEnd = fields(
    [4, 0x06064b50],
    [8, 44],
    [2, 45],
    [2, 45],
    [8, 0],
    [8, count],
    [8, count],
    [8, size],
    [8, offset],
  );
  const locator = fields([4, 0x07064b50], [4, 0], [8, offset + size], [4, 1]);
  const totals = zip64
    ? [[12, 2n ** 96n - 1n]]
    : [
        [2, count],
        [2, count],
        [4, size],
        [4, offset],
      ];
  const end = fields([4, 0x06054b50], [4, 0], ...totals, [2, comment.length]);
  return new Blob([...body, ...directory, ...(zip64 ? [wideEnd, locator] : []), end, comment]);
}

export async function bytesOf(blob) {
  return new Uint8Array(await blob.arrayBuffer());
}

/** Bytes that do not compress, the same at every run. */
export function noise(length, seed = 1) {
  const words = new Int32Array(Math.ceil(length / 4));
  for (let at = 0, state = seed * 0x9e3779b1; at < words.length; at++) {
    state ^= state << 13;
    state ^= state >>> 17;
    words[at] = state ^= state << 5;
  }
  return new Uint8Array(words.buffer, 0, length);
}
