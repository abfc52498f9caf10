import { isUnderWay } from '../content/activities/run-state.js';
import { type Idevice, idevicesIn, type Project } from '../format/model.js';
import { canonicalType } from '../idevices/catalogue.js';
import { gradedActivities, gradingOf } from '../idevices/grading.js';
import { activityMarkOf, courseMarkOf, needsEveryActivity, reachesMark } from '../idevices/pass-mark.js';
import type { EventDetails } from './events.js';
import type { PlayerState } from './state.js';

type Scores = PlayerState['scores'];

function scoreIn(scores: Scores, id: string): number {
  return Object.hasOwn(scores, id) ? scores[id]! : 0;
}

/** How a course is marked. Making one means decoding every game, so it waits for the first score. */
export class Scoring {
  readonly #weights: Map<string, number>;
  readonly #idevices: Map<string, Idevice>;
  #authorsMark?: number;

  constructor(
    readonly project: Project,
    /** The LMS's or the host's pass mark, if there is one. */
    readonly givenMark: () => number | undefined,
  ) {
    this.#weights = gradedActivities(project);
    this.#idevices = new Map(idevicesIn(project.pages).map((idevice) => [idevice.id, idevice]));
  }

  /** The weighted mean of the graded activities, unanswered ones counting 0. Undefined when there is none. */
  totalOf(scores: Scores): number | undefined {
    let earned = 0;
    let possible = 0;
    for (const [id, weight] of this.#weights) {
      earned += weight * scoreIn(scores, id);
      possible += weight;
    }
    return possible ? Math.round((earned / possible) * 100) / 100 : undefined;
  }

  /** The course's verdict. Undefined when nothing is graded. */
  isPassed(scores: Scores): boolean | undefined {
    const total = this.totalOf(scores);
    if (total === undefined) return undefined;
    const given = this.givenMark();
    if (given !== undefined) return reachesMark(total, given);
    if (needsEveryActivity(this.project))
      return [...this.#weights.keys()].every((id) => this.isActivityPassed(id, scoreIn(scores, id)));
    this.#authorsMark ??= courseMarkOf(this.project, this.#weights);
    return reachesMark(total, this.#authorsMark);
  }

  isActivityPassed(id: string, score: number): boolean {
    return reachesMark(score, activityMarkOf(this.project, this.#idevices.get(id)!, this.givenMark()));
  }

  /** Whether any graded activity has a score. */
  isStarted(scores: Scores): boolean {
    return Object.keys(scores).some((id) => this.#weights.has(id));
  }

  /** Undefined when nothing is graded. */
  isAnswered({ scores, storage }: PlayerState): boolean | undefined {
    if (!this.#weights.size) return undefined;
    return [...this.#weights.keys()].every((id) => Object.hasOwn(scores, id) && !isUnderWay(storage[id]));
  }

  describe(idevice: Idevice, pageId: string, score: number, scores: Scores): EventDetails['elpx-score'] {
    const { id } = idevice;
    return {
      ideviceId: id,
      pageId,
      type: canonicalType(idevice.type),
      score,
      weight: gradingOf(idevice).weight,
      graded: this.#weights.has(id),
      total: this.totalOf(scores) ?? 0,
    };
  }
}
