/**
 * Decides what passes, for the screen, the events, SCORM and xAPI alike. Scores and marks run from 0 to 100.
 * A `given` mark comes from outside the package, from the LMS or else the host, and overrides the author's.
 */
import { asFlag } from '../format/json.js';
import { type Idevice, idevicesIn, type Project } from '../format/model.js';
import { gradedActivities } from './grading.js';
import { readFields } from './schema/field.js';
import { marks, outOfTen } from './schema/groups.js';
import { sourceOf } from './schema/storage.js';

const DEFAULT_MARK = 50;

function propertyOf({ properties }: Project, name: string): string | undefined {
  return properties.find(({ key }) => key === name)?.value;
}

/** eXeLearning writes a `passRate` in every form, chosen or not, so the course's mark comes before it. */
export function activityMarkOf(project: Project, idevice: Idevice, given?: number): number {
  if (given !== undefined) return given;
  const { chosen, rate } = readFields(marks, sourceOf(idevice));
  const mark = chosen ?? outOfTen(propertyOf(project, 'pp_passScore')) ?? rate;
  return mark === undefined ? DEFAULT_MARK : Math.round(mark * 1000) / 100;
}

/** The author's mark for the whole course: those of its graded activities, weighted as their scores are. */
export function courseMarkOf(project: Project, weights = gradedActivities(project)): number {
  let sum = 0;
  let possible = 0;
  for (const idevice of idevicesIn(project.pages)) {
    const weight = weights.get(idevice.id);
    if (!weight) continue;
    sum += weight * activityMarkOf(project, idevice);
    possible += weight;
  }
  return possible ? Math.round((sum / possible) * 100) / 100 : DEFAULT_MARK;
}

/** Whether the author asks for each graded activity to be passed, instead of their mean. */
export function needsEveryActivity(project: Project): boolean {
  return asFlag(propertyOf(project, 'pp_passScoreEveryActivity'), false);
}

/** Compares the score as it is shown, to two decimals. A mark such as 0.55 × 100 is a hair above 55 in binary. */
export function reachesMark(score: number, mark: number): boolean {
  return Math.round(score * 100) >= mark * 100 - 1e-6;
}
