import { asFlag } from '../format/json.js';
import type { Idevice, Project } from '../format/model.js';
import { isShown, visiblePages } from '../format/outline.js';
import { numberOf, objectOf } from './activities/values.js';
import { dataOf } from './payload.js';

export interface Grading {
  /** Whether the author made it count toward the course's total. */
  readonly graded: boolean;
  /** From 1 to 100. */
  readonly weight: number;
}

export function gradingOf(idevice: Idevice): Grading {
  const data = dataOf(idevice) ?? {};
  // Interactive videos, and forms and lists of older builds, keep these settings one level down.
  const places = [data, objectOf(data.scorm), objectOf(data.exportScorm)];
  const weight = places.map(({ weighted }) => numberOf(weighted, 0)).find((value) => value > 0) ?? 100;
  return {
    graded: places.some(
      ({ isScorm, saveScore }) => isScorm === true || numberOf(isScorm, 0) > 0 || asFlag(saveScore, false),
    ),
    weight: Math.min(100, Math.max(1, weight)),
  };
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
