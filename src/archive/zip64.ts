import type { ByteSource } from './archive.js';
import { ZIP64_END_RECORD } from './zip-format.js';

/**
 * The wider end record of a ZIP64 file: where it starts, the number of this part, and the directory's count, size and
 * stated offset. The ordinary record is at `at` in `tail`, which is `ordinary` in the file. Damage
 * gives a RangeError, as a read past the end does.
 */
export async function readZip64End(
  source: ByteSource,
  tail: DataView,
  at: number,
  ordinary: number,
): Promise<Record<'end' | 'part' | 'count' | 'size' | 'stated', number>> {
  // The record nearly always ends at its locator, wherever that says it is.
  const adjacent = at >= 76 && tail.getUint32(at - 76, true) === ZIP64_END_RECORD;
  const end = adjacent ? ordinary - 76 : Number(tail.getBigUint64(at - 12, true));
  const record = new DataView((await source.read(end, end + 56)).slice().buffer);
  if (record.getUint32(0, true) !== ZIP64_END_RECORD) throw new RangeError('No ZIP64 end record.');
  const field = (offset: number): number => Number(record.getBigUint64(offset, true));
  return { end, part: record.getUint32(16, true), count: field(32), size: field(40), stated: field(48) };
}
