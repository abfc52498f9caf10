/** What an LMS should hold, in each version's data model. Interactions are in `interactions.ts`. */
import type { Dialect } from './api.js';
import type { Outcome } from './attempt.js';
import type { LmsLaunch } from './launch.js';
import { numberValue, type LmsValue } from './outbox.js';

function scoreValues(total: number, { version, elements }: Dialect): LmsValue[] {
  const part = (name: string, value: number): LmsValue => numberValue(`${elements.score}.${name}`, value);
  const values = [part('min', 0), part('max', 100), { ...part('raw', total), essential: true }];
  return version === '1.2' ? values : [...values, part('scaled', Number((total / 100).toFixed(4)))];
}

function statusValue(element: string, text: string, ...standIns: string[]): LmsValue {
  return { element, text, standIns, group: 'status', essential: true };
}

/** The status and score of an attempt that is still open. `total` is absent until something is graded. */
export function openGradeValues(total: number | undefined, dialect: Dialect, launch: LmsLaunch): LmsValue[] {
  const isOld = dialect.version === '1.2';
  // With a mastery score, SCORM 1.2 turns any score into a verdict as the student leaves, and that ends the attempt.
  const score = total === undefined || (isOld && launch.passMark !== undefined) ? [] : scoreValues(total, dialect);
  if (launch.isFinished) return score;
  return [...score, statusValue(dialect.elements.status, 'incomplete', dialect.unstarted)];
}

export function finalGradeValues({ total, passed }: Outcome, dialect: Dialect): LmsValue[] {
  const { version, elements } = dialect;
  const completed = statusValue(elements.status, 'completed', 'incomplete', dialect.unstarted);
  if (total === null) return [completed];
  const verdict = passed ? 'passed' : 'failed';
  const score = scoreValues(total, dialect);
  return version === '1.2'
    ? [...score, statusValue(elements.status, verdict, 'incomplete', dialect.unstarted)]
    : [...score, completed, statusValue(elements.success, verdict, 'unknown')];
}

export function visitValues(
  milliseconds: number,
  { elements, duration }: Dialect,
  { isResumed }: LmsLaunch,
): LmsValue[] {
  return [
    { element: elements.time, text: duration(Math.floor(milliseconds / 10) / 100) },
    // SCORM 2004 drops an attempt that is not suspended, so one that was takes no stand-in.
    { element: elements.exit, text: 'suspend', standIns: isResumed ? undefined : [''] },
  ];
}

export function placeValues(page: string, suspendData: string, { elements, locationLimit }: Dialect): LmsValue[] {
  return [
    { element: 'cmi.suspend_data', text: suspendData, essential: true },
    { element: elements.location, text: page.slice(0, locationLimit), standIns: ['-'] },
  ];
}

/** Whether the LMS had this outcome at launch. Many keep a score only to the nearest whole number. */
export function holdsOutcome(outcome: Outcome, dialect: Dialect, { grade }: LmsLaunch): boolean {
  return finalGradeValues(outcome, dialect).every(({ element, text, essential }) => {
    const held = grade.get(element);
    if (!essential || held === text) return true;
    return Boolean(held) && (Number(held) === Number(text) || Number(held) === Math.round(Number(text)));
  });
}
