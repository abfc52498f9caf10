/** The browser's copy of an attempt, from which a later visit delivers what an earlier one could not. */
import { LOCAL_PREFIX, readLocal, writeLocal } from '../../content/local-store.js';
import { isJsonObject } from '../../format/json.js';
import type { Attempt } from './attempt.js';
import type { LoggedAnswer } from './interactions.js';
import type { LmsLaunch } from './launch.js';

export interface Delivery {
  /** The `savedAt` of the last version that the LMS confirmed. */
  readonly deliveredAt: number;
  /** Whether the LMS ever held this attempt's id. If so, a launch without that id is another attempt. */
  readonly isKnownToLms: boolean;
}

export interface LocalCopy extends Delivery {
  readonly version: 1;
  readonly attempt: Attempt;
  readonly answers: readonly LoggedAnswer[];
  /** Whether the LMS may hold a stand-in, or nothing, for part of an answer. */
  readonly mayLackAnswers: boolean;
  /** Whether an interaction's id may be lost. SCORM 2004 lets no id change, so it can only go again in a later visit. */
  readonly mayLackRecords: boolean;
}

export interface CopyStore {
  read(key: string): LocalCopy | undefined;
  write(key: string, copy: LocalCopy): boolean;
}

const PREFIX = 'scorm:';
const KEPT_FOR_MS = 180 * 24 * 3600 * 1000;

function isCopy(value: unknown): value is LocalCopy {
  if (!isJsonObject(value) || value.version !== 1 || !isJsonObject(value.attempt)) return false;
  const { state, scoredAt, questions, savedAt } = value.attempt;
  return (
    isJsonObject(state) &&
    typeof savedAt === 'number' &&
    [state.scores, state.storage, scoredAt].every(isJsonObject) &&
    [state.visited, questions, value.answers].every(Array.isArray)
  );
}

export const localCopies: CopyStore = {
  read(key) {
    const value = readLocal(PREFIX + key);
    return isCopy(value) ? value : undefined;
  },
  write: (key, copy) => writeLocal(PREFIX + key, copy),
};

/** A school's shared computer would otherwise fill up with every student's every course. */
export function removeOldCopies(): void {
  try {
    for (const name of Object.keys(localStorage).filter((name) => name.startsWith(LOCAL_PREFIX + PREFIX))) {
      const copy = localCopies.read(name.slice((LOCAL_PREFIX + PREFIX).length));
      if (copy && copy.attempt.savedAt < Date.now() - KEPT_FOR_MS) localStorage.removeItem(name);
    }
  } catch {
    // Where storage is blocked, nothing was kept.
  }
}

/** The copy for one student, one course and one place in the LMS. A student with no id gets none. */
export class CopyKeeper {
  delivery: Delivery;
  /** Whether the latest work is in the browser's storage. */
  isKept: boolean;
  #key?: string;
  /** The `savedAt` of the copy when this tab last read or wrote it. Any other is another tab's. */
  #seenAt?: number;

  constructor(
    readonly store: CopyStore,
    readonly launch: LmsLaunch,
  ) {
    this.delivery = { deliveredAt: 0, isKnownToLms: launch.suspended !== undefined };
    this.isKept = launch.learnerId !== '';
  }

  /** What an earlier visit left, if it belongs to this attempt. */
  open(place: string, course: string, { id, savedAt }: Attempt): LocalCopy | undefined {
    const { learnerId, mode, isFinished } = this.launch;
    if (!learnerId || mode === 'preview') return undefined;
    this.#key = JSON.stringify([learnerId, place, course]);
    const copy = this.store.read(this.#key);
    this.#seenAt = copy?.attempt.savedAt;
    if (!copy) return undefined;
    const isSame = copy.attempt.id === id;
    // No verdict is sent until the id is confirmed, so an attempt that the LMS never knew cannot have been finished.
    if (!(mode === 'review' ? isSame && isFinished : isSame || !copy.isKnownToLms)) return undefined;
    this.delivery = { ...this.delivery, deliveredAt: Math.min(copy.deliveredAt, savedAt) };
    return copy;
  }

  /** What another tab of the same attempt has written since this one last looked. */
  fromOtherTab({ id }: Attempt): LocalCopy | undefined {
    const copy = this.#key === undefined ? undefined : this.store.read(this.#key);
    if (!copy || copy.attempt.savedAt === this.#seenAt) return undefined;
    this.#seenAt = copy.attempt.savedAt;
    return copy.attempt.id === id ? copy : undefined;
  }

  keep(work: Omit<LocalCopy, 'version' | keyof Delivery>): void {
    if (this.#key === undefined) return;
    this.isKept = this.store.write(this.#key, { version: 1, ...work, ...this.delivery });
    if (this.isKept) this.#seenAt = work.attempt.savedAt;
  }
}
