import { strToU8, zipSync } from 'fflate';

/** A package of recorded entries, each given as its text or as `{base64}`. */
export function zipOf(entries) {
  const bytesOf = (entry) => (typeof entry === 'string' ? strToU8(entry) : strToU8(atob(entry.base64), true));
  return zipSync(Object.fromEntries(Object.entries(entries).map(([name, entry]) => [name, bytesOf(entry)])));
}
