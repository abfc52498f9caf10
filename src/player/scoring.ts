import { isUnderWay } from '../content/activities/frame.js';
import type { Idevice, Project } from '../format/model.js';
import type { Outline } from '../format/outline.js';
import { gradedActivities, gradingOf } from '../idevices/grading.js';
import { canonicalType } from '../idevices/types.js';
import type { EventDetails } from './events.js';
import type { PlayerState } from './state.js';

type Scores = PlayerState['scores'];

/** How a course is marked. Making one means decoding every game, so it waits for the first score. */
export class Scoring {
  readonly #weights: Map<string, number>;

  constructor(
    project: Project,
    readonly outline: Outline,
  ) {
    this.#weights = gradedActivities(project);
  }

  /** The weighted mean of the graded activities, unanswered ones counting 0. Undefined when there is none. */
  totalOf(scores: Scores): number | undefined {
    let earned = 0;
    let possible = 0;
    for (const [id, weight] of this.#weights) {
      earned += weight * (Object.hasOwn(scores, id) ? scores[id]! : 0);
      possible += weight;
    }
    return possible ? Math.round((earned / possible) * 100) / 100 : undefined;
  }

  /** Undefined when nothing is graded. */
  isAnswered({ scores, storage }: PlayerState): boolean | undefined {
    if (!this.#weights.size) return undefined;
    return [...this.#weights.keys()].every((id) => Object.hasOwn(scores, id) && !isUnderWay(storage[id]));
  }

  describe(idevice: Idevice, score: number, scores: Scores): EventDetails['elpx-score'] {
    const { id } = idevice;
    return {
      ideviceId: id,
      pageId: this.outline.content(id)!.page.id,
      type: canonicalType(idevice.type),
      score,
      weight: gradingOf(idevice).weight,
      graded: this.#weights.has(id),
      total: this.totalOf(scores) ?? 0,
    };
  }
}
