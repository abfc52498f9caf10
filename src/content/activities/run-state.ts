import { type Fields, unpack, whole } from './saved.js';

/** The saved state that every activity has, before that of its board. */
export interface RunState {
  /** 0 until the reader first acts. */
  readonly seed: number;
  /** 0 before the access code is given, 1 after it, 2 and up as the clock runs: two more than the seconds used. */
  readonly stage: number;
  /** 1 while the only score on record is that of a first attempt which is not finished. */
  readonly underWay: number;
}

export const SEEDS = 9999;
export const RUN_STATE: Fields<RunState> = { seed: whole(SEEDS), stage: whole(), underWay: whole(1) };

export function isUnderWay(stored: unknown): boolean {
  return unpack(RUN_STATE, stored).underWay === 1;
}
