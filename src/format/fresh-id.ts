const ID_SPACE = 36 ** 6;
// Counting on from a random start, no two ids of one run are alike, however many are made in a second.
let serial = Math.floor(Math.random() * ID_SPACE);

/** An id in eXeLearning's form: the time, then six letters or digits. */
export function freshId(): string {
  serial = (serial + 1_000_003) % ID_SPACE;
  return new Date().toISOString().replace(/\D/g, '').slice(0, 14) + serial.toString(36).toUpperCase().padStart(6, '0');
}
