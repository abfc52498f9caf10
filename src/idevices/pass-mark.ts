/**
 * Decides what passes, for the screen, the events, SCORM and xAPI alike. Scores and marks run from 0 to 100.
 * A `given` mark comes from outside the package, from the LMS or else the host, and overrides the author's.
 */
import { asFlag, type JsonObject } from '../format/json.js';
import { type Idevice, idevicesIn, type Project } from '../format/model.js';
import { numberOf } from './activities/values.js';
import { gradedActivities } from './grading.js';
import { dataOf } from './payload.js';

const DEFAULT_MARK = 50;

function propertyOf({ properties }: Project, name: string): string | undefined {
  return properties.find(({ key }) => key === name)?.value;
}

/** Authors' marks are out of ten. One above ten can only be a percentage. */
function percentOf(stored: unknown): number | undefined {
  const mark = numberOf(stored, -1);
  if (mark < 0 || mark > 100) return undefined;
  return mark > 10 ? mark : mark * 10;
}

/** A form's own mark. Older builds stored it as a percentage, under another name. */
export function passRateOf(data: JsonObject): number | undefined {
  return percentOf(data.passRate) ?? percentOf(numberOf(data.dropdownPassRate, -1) / 10);
}

/** eXeLearning writes a `passRate` in every form, chosen or not, so the course's mark comes before it. */
export function activityMarkOf(project: Project, idevice: Idevice, given?: number): number {
  if (given !== undefined) return given;
  const data = dataOf(idevice) ?? {};
  const custom = data.passScoreMode === 'custom' ? percentOf(data.passScoreCustom) : undefined;
  return custom ?? percentOf(propertyOf(project, 'pp_passScore')) ?? passRateOf(data) ?? DEFAULT_MARK;
}

/** The author's mark for the whole course: those of its graded activities, weighted as their scores are. */
export function courseMarkOf(project: Project, weights = gradedActivities(project)): number {
  let marks = 0;
  let possible = 0;
  for (const idevice of idevicesIn(project.pages)) {
    const weight = weights.get(idevice.id);
    if (!weight) continue;
    marks += weight * activityMarkOf(project, idevice);
    possible += weight;
  }
  return possible ? Math.round((marks / possible) * 100) / 100 : DEFAULT_MARK;
}

/** Whether the author asks for each graded activity to be passed, instead of their mean. */
export function needsEveryActivity(project: Project): boolean {
  return asFlag(propertyOf(project, 'pp_passScoreEveryActivity'), false);
}

/** Compares the score as it is shown, to two decimals. A mark such as 0.55 × 100 is a hair above 55 in binary. */
export function reachesMark(score: number, mark: number): boolean {
  return Math.round(score * 100) >= mark * 100 - 1e-6;
}
