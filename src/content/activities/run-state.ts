import { type SavedFields, pack, unpack, savedInteger } from './saved.js';

/** The saved state that every activity has, beside that of its board. */
export interface RunState {
  /** Decides every shuffle. What was never saved has 0. */
  readonly seed: number;
  /** Whether the reader is past the access code, if there is one. */
  readonly unlocked: boolean;
  /** Whether the clock of a timed activity has been started. */
  readonly started: boolean;
  readonly secondsUsed: number;
  /** Whether the only score on record is that of a first attempt which is not finished. */
  readonly underWay: boolean;
}

/** How a `RunState` is stored, ahead of the board's fields. Learners' saved state depends on this order. */
interface StoredRunState {
  readonly seed: number;
  /** `LOCKED`, `UNLOCKED`, or `STARTED` plus the seconds used. */
  readonly stage: number;
  readonly underWay: number;
}

export const SEEDS = 9999;
const LOCKED = 0;
const UNLOCKED = 1;
const STARTED = 2;
const STORED: SavedFields<StoredRunState> = {
  seed: savedInteger(SEEDS),
  stage: savedInteger(),
  underWay: savedInteger(1),
};

function storedFields<State>(boardFields: SavedFields<State>): SavedFields<State & StoredRunState> {
  return { ...STORED, ...boardFields } as SavedFields<State & StoredRunState>;
}

function stageOf({ unlocked, started, secondsUsed }: RunState): number {
  if (started) return STARTED + secondsUsed;
  return unlocked ? UNLOCKED : LOCKED;
}

export function packRun<State>(boardFields: SavedFields<State>, state: State & RunState): unknown[] {
  return pack(storedFields(boardFields), { ...state, stage: stageOf(state), underWay: Number(state.underWay) });
}

export function unpackRun<State>(boardFields: SavedFields<State>, stored: unknown): State & RunState {
  const { stage, underWay, ...others } = unpack(storedFields(boardFields), stored);
  return {
    ...others,
    unlocked: stage >= UNLOCKED,
    started: stage >= STARTED,
    secondsUsed: Math.max(0, stage - STARTED),
    underWay: underWay === 1,
  } as State & RunState;
}

export function isUnderWay(stored: unknown): boolean {
  return unpackRun({}, stored).underWay;
}
