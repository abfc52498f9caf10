import { isJsonObject } from '../format/json.js';
import { type Pairs, type Saved, STORAGE_LIMIT } from './protocol.js';

export const NOTHING_SAVED: Saved = { local: [], cookies: [], scorm: [] };
/** What a pair costs besides its text, so that many empty ones reach the limit too. */
const PAIR_COST = 8;

function isPairs(value: unknown): value is Pairs {
  const isPair = (pair: unknown): boolean =>
    Array.isArray(pair) && pair.length === 2 && typeof pair[0] === 'string' && typeof pair[1] === 'string';
  return Array.isArray(value) && value.length <= STORAGE_LIMIT && Array.from(value).every(isPair);
}

export function fitsStorage({ local, cookies, scorm }: Saved): boolean {
  const pairs = [...local, ...cookies, ...scorm];
  return pairs.reduce((size, [key, value]) => size + key.length + value.length + PAIR_COST, 0) <= STORAGE_LIMIT;
}

/** A clean copy of a frame's storage; undefined if it has another shape or is too large. */
export function readSaved(value: unknown): Saved | undefined {
  if (!isJsonObject(value)) return undefined;
  const { local, cookies, scorm } = value;
  if (!isPairs(local) || !isPairs(cookies) || !isPairs(scorm)) return undefined;
  const copy = (pairs: Pairs): Pairs => Array.from(pairs, (pair) => [pair[0], pair[1]]);
  const saved = { local: copy(local), cookies: copy(cookies), scorm: copy(scorm) };
  return fitsStorage(saved) ? saved : undefined;
}
