import { readJsonProperties } from '../format/json.js';
import type { Idevice, Project } from '../format/model.js';
import { isShown, visiblePages } from '../format/outline.js';
import { decodePayload, payloadTextIn } from './payload.js';

export interface Grading {
  /** Whether the author made it count toward the course's total. */
  readonly graded: boolean;
  /** From 1 to 100. */
  readonly weight: number;
}

export function gradingOf({ htmlView, jsonProperties }: Idevice): Grading {
  // A game's `jsonProperties` is a stub or a stale copy, so its own data comes first.
  const payload = payloadTextIn(htmlView);
  const data = payload === undefined ? readJsonProperties(jsonProperties) : decodePayload(payload);
  const weight = Number(data?.weighted);
  return { graded: Number(data?.isScorm) > 0, weight: weight > 0 ? Math.min(100, Math.max(1, weight)) : 100 };
}

/** The weight of each graded activity that a student can reach, by id. */
export function gradedActivities(project: Project): Map<string, number> {
  const weights = new Map<string, number>();
  for (const block of visiblePages(project).flatMap(({ blocks }) => blocks)) {
    for (const idevice of isShown(block, false) ? block.idevices : []) {
      const grading = isShown(idevice, false) && gradingOf(idevice);
      if (grading && grading.graded) weights.set(idevice.id, grading.weight);
    }
  }
  return weights;
}
