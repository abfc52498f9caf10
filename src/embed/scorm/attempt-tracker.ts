import type { Project } from '../../format/model.js';
import type { EventDetails } from '../../player/events.js';
import type { Scoring } from '../../player/scoring.js';
import { hashOf, type PlayerState } from '../../player/state.js';
import { type Attempt, mergeAttempts, scoreTime } from './attempt.js';
import { type LoggedAnswer, questionKeyOf } from './interactions.js';
import type { LmsLaunch } from './launch.js';
import type { LocalCopy } from './local-copy.js';

function keyOf({ ideviceId, number }: LoggedAnswer): string {
  return questionKeyOf(ideviceId, number);
}

function changedIn<T>(after: Readonly<Record<string, T>>, before: Readonly<Record<string, T>>): Record<string, T> {
  const changed = Object.entries(after).filter(([id, value]) => JSON.stringify(value) !== JSON.stringify(before[id]));
  return Object.fromEntries(changed);
}

function attemptAtLaunch({ suspended, suspendData }: LmsLaunch, project: Project, blank: PlayerState): Attempt {
  return {
    // Data from before attempts had ids must give the same one at each launch.
    id: suspended ? hashOf(suspendData) : crypto.getRandomValues(new Uint32Array(2)).join('-'),
    savedAt: 0,
    startedOverAt: 0,
    questions: [],
    ...suspended?.log,
    scoredAt: suspended?.scoredAt?.(project) ?? suspended?.log?.scoredAt ?? {},
    state: { ...blank, ...(suspended?.complete?.(project) ?? suspended?.state) },
  };
}

/** Follows the student's work through one visit, starting from what the LMS holds. */
export class AttemptTracker {
  attempt: Attempt;
  /** The latest answer to each question that was answered in this browser. */
  readonly answers = new Map<string, LoggedAnswer>();
  #hasScored = false;

  constructor(
    launch: LmsLaunch,
    project: Project,
    blank: PlayerState,
    readonly now: () => number,
  ) {
    this.attempt = attemptAtLaunch(launch, project, blank);
  }

  /** Moves `savedAt` on, even where this device's clock is behind the one that saved last. */
  tick(): number {
    const savedAt = Math.max(this.now(), this.attempt.savedAt + 1, this.attempt.startedOverAt + 2);
    this.attempt = { ...this.attempt, savedAt };
    return savedAt;
  }

  /** Takes in the work of an earlier visit, or of another tab. */
  merge({ attempt, answers }: LocalCopy): void {
    for (const answer of answers) {
      const isOutdated =
        scoreTime(this.attempt, answer.ideviceId) > Math.max(answer.time, scoreTime(attempt, answer.ideviceId));
      if (!isOutdated && answer.time > (this.answers.get(keyOf(answer))?.time ?? 0))
        this.answers.set(keyOf(answer), answer);
    }
    this.attempt = mergeAttempts(this.attempt, attempt);
  }

  /** Takes the player's version of the same work, which lacks whatever no longer fits the course. */
  settle(state: PlayerState): void {
    this.attempt = { ...this.attempt, state };
  }

  noteState(state: PlayerState): void {
    const before = this.attempt.state;
    const hasStartedOver =
      state.visited.length < before.visited.length ||
      Object.keys(before.scores).some((id) => !Object.hasOwn(state.scores, id));
    const savedAt = this.tick();
    this.settle(state);
    if (hasStartedOver) this.attempt = { ...this.attempt, startedOverAt: savedAt, scoredAt: {} };
    for (const [id, score] of Object.entries(state.scores)) if (before.scores[id] !== score) this.noteScore(id);
  }

  /** Adds what the player has come to hold since it was given `given`, and removes nothing. */
  noteChanges(given: PlayerState, shown: PlayerState): void {
    const { state } = this.attempt;
    this.noteState({
      ...state,
      page: shown.page === given.page ? state.page : shown.page,
      visited: [...new Set([...state.visited, ...shown.visited])],
      scores: { ...state.scores, ...changedIn(shown.scores, given.scores) },
      storage: { ...state.storage, ...changedIn(shown.storage, given.storage) },
    });
  }

  noteScore(id: string): void {
    const time = this.tick();
    this.#hasScored = true;
    this.attempt = { ...this.attempt, scoredAt: { ...this.attempt.scoredAt, [id]: time } };
  }

  noteAnswers({ ideviceId, answers }: EventDetails['elpx-answer']): void {
    const time = this.tick();
    const questions = [...this.attempt.questions];
    for (const answer of answers) {
      const key = questionKeyOf(ideviceId, answer.number);
      const isRepeat = questions.includes(key);
      if (!isRepeat) questions.push(key);
      this.answers.set(key, { ...answer, ideviceId, time, isRepeat });
    }
    this.attempt = { ...this.attempt, questions };
  }

  hasAnswersAfter(time: number): boolean {
    return [...this.answers.values()].some((answer) => answer.time > time);
  }

  /** Leaves alone the records that the LMS has from some other source. */
  skipRecords(count: number): void {
    const { questions } = this.attempt;
    const unknown = Array.from({ length: Math.max(0, count - questions.length) }, () => '');
    this.attempt = { ...this.attempt, questions: [...questions, ...unknown] };
  }

  /** Brings the outcome up to date. A course that has since gained activities does not lower it just by being opened. */
  judge(scoring: Scoring): void {
    const { state } = this.attempt;
    if (!state.completed || (scoring.isAnswered(state) === false && !this.#hasScored)) return;
    const outcome = { total: scoring.totalOf(state.scores) ?? null, passed: scoring.isPassed(state.scores) ?? null };
    this.attempt = { ...this.attempt, outcome };
  }
}
