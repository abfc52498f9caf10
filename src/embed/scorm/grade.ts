import type { Dialect } from './api.js';
import type { Outcome } from './attempt.js';
import type { Launch } from './launch.js';
import { numberValue, type Value } from './outbox.js';

function scoreValues(total: number, { version, elements }: Dialect): Value[] {
  const part = (name: string, value: number): Value => numberValue(`${elements.score}.${name}`, value);
  const values = [part('min', 0), part('max', 100), { ...part('raw', total), essential: true }];
  return version === '1.2' ? values : [...values, part('scaled', Number((total / 100).toFixed(4)))];
}

function statusValue(element: string, text: string, standIn: string): Value {
  return { element, text, standIns: [standIn], group: 'status', essential: true };
}

/** The status and score of an attempt that is still open. `total` is absent until something is graded. */
export function openGradeValues(total: number | undefined, dialect: Dialect, launch: Launch): Value[] {
  const isOld = dialect.version === '1.2';
  // With a mastery score, SCORM 1.2 turns any score into a verdict as the student leaves, and that ends the attempt.
  const score = total === undefined || (isOld && launch.passMark !== undefined) ? [] : scoreValues(total, dialect);
  if (launch.isFinished) return score;
  return [...score, statusValue(dialect.elements.status, 'incomplete', isOld ? 'browsed' : 'unknown')];
}

export function finalGradeValues({ total, passed }: Outcome, dialect: Dialect): Value[] {
  const { version, elements } = dialect;
  const completed = statusValue(elements.status, 'completed', 'incomplete');
  if (total === null) return [completed];
  const verdict = passed ? 'passed' : 'failed';
  const score = scoreValues(total, dialect);
  return version === '1.2'
    ? [...score, statusValue(elements.status, verdict, 'incomplete')]
    : [...score, completed, statusValue(elements.success, verdict, 'unknown')];
}

/** Whether the LMS had this outcome at launch. Many keep a score only to the nearest whole number. */
export function holdsOutcome(outcome: Outcome, dialect: Dialect, { grade }: Launch): boolean {
  return finalGradeValues(outcome, dialect).every(({ element, text, essential }) => {
    const held = grade.get(element) ?? '';
    return (
      !essential || held === text || (held !== '' && [Number(text), Math.round(Number(text))].includes(Number(held)))
    );
  });
}
