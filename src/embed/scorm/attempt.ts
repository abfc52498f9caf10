/**
 * One student's work in one attempt. It may exist in several versions at once: in the LMS's suspend data, in the copy
 * that a browser keeps, and in each open tab. Every score carries its time, so that any two versions can be merged.
 */
import type { PlayerState } from '../../player/state.js';

export interface Outcome {
  /** Both are null in a course with no graded activity. */
  readonly total: number | null;
  readonly passed: boolean | null;
}

/** What is known of an attempt besides the player's state. Times are in milliseconds since 1970. */
export interface AttemptLog {
  /** Made by the player, since SCORM does not number attempts. */
  readonly id: string;
  readonly savedAt: number;
  /** 0 if the student never started over. */
  readonly startedOverAt: number;
  /** By iDevice id. */
  readonly scoredAt: Readonly<Record<string, number>>;
  /** As of the last time that the course was complete. Starting over leaves it standing. */
  readonly outcome?: Outcome;
  /** The question that each record of `cmi.interactions` is about. SCORM 1.2 does not let them be read back. */
  readonly questions: readonly string[];
}

export interface Attempt extends AttemptLog {
  readonly state: PlayerState;
}

/** When a score was earned. One with no time, as in data from before times were kept, is older than any other. */
export function scoreTime({ state, scoredAt, startedOverAt }: Attempt, id: string): number {
  if (!Object.hasOwn(state.scores, id)) return 0;
  return Math.max(startedOverAt + 1, Object.hasOwn(scoredAt, id) ? scoredAt[id]! : 0);
}

function only<T>(record: Readonly<Record<string, T>>, isKept: (id: string) => boolean): Record<string, T> {
  return Object.fromEntries(Object.entries(record).filter(([id]) => isKept(id)));
}

/** What is left of a version once the student has started over in another. */
function since(attempt: Attempt, startedOverAt: number): Attempt {
  if (attempt.startedOverAt >= startedOverAt) return attempt;
  const { state } = attempt;
  const isLater = (id: string): boolean => scoreTime(attempt, id) > startedOverAt;
  const scores = only(state.scores, isLater);
  const storage = only(state.storage, isLater);
  return { ...attempt, startedOverAt, state: { ...state, scores, storage, visited: [], completed: false } };
}

/** Each activity keeps its latest score, with the answers that earned it. `first` keeps its id and its questions' places. */
export function mergeAttempts(first: Attempt, second: Attempt): Attempt {
  const startedOverAt = Math.max(first.startedOverAt, second.startedOverAt);
  const inOrder = first.savedAt > second.savedAt ? [second, first] : [first, second];
  const [older, newer] = inOrder.map((attempt) => since(attempt, startedOverAt)) as [Attempt, Attempt];
  const isOlderAhead = (id: string): boolean => scoreTime(older, id) > scoreTime(newer, id);
  const isNewerAhead = (id: string): boolean => scoreTime(newer, id) > scoreTime(older, id);
  const scores = { ...older.state.scores, ...newer.state.scores, ...only(older.state.scores, isOlderAhead) };
  const storage = {
    ...only(older.state.storage, (id) => !isNewerAhead(id)),
    ...only(newer.state.storage, (id) => !isOlderAhead(id)),
    ...only(older.state.storage, isOlderAhead),
  };
  const timeOf = (id: string): [string, number] => [id, Math.max(scoreTime(older, id), scoreTime(newer, id))];
  const known = new Set(first.questions);
  return {
    id: first.id,
    savedAt: newer.savedAt,
    startedOverAt,
    scoredAt: Object.fromEntries(Object.keys(scores).map(timeOf)),
    outcome: newer.outcome ?? older.outcome,
    questions: [...first.questions, ...second.questions.filter((key) => !known.has(key))],
    state: {
      ...newer.state,
      scores,
      storage,
      visited: [...new Set([...older.state.visited, ...newer.state.visited])],
      completed: older.state.completed || newer.state.completed,
    },
  };
}

function fingerprintOf({ page, visited, scores, storage, completed }: PlayerState): string {
  const sorted = (record: object): string[] =>
    Object.entries(record)
      .map((entry) => JSON.stringify(entry))
      .sort();
  return JSON.stringify([page, [...visited].sort(), sorted(scores), sorted(storage), completed]);
}

/** Merging reorders keys, which is no change. */
export function isSameState(first: PlayerState, second: PlayerState): boolean {
  return fingerprintOf(first) === fingerprintOf(second);
}
