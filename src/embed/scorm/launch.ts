import { fromSuspendData, type Suspended } from '../suspend-data.js';
import type { ScormApi } from './api.js';

/** What the LMS says as a visit starts. */
export interface LmsLaunch {
  /** `preview` also stands for any other visit without credit. */
  readonly mode: 'normal' | 'review' | 'preview';
  /** Whether the LMS has no status for this attempt yet, and whether it has a final one. */
  readonly isNew: boolean;
  readonly isFinished: boolean;
  readonly isResumed: boolean;
  readonly learnerId: string;
  /** From 0 to 100. */
  readonly passMark?: number;
  readonly suspendData: string;
  readonly suspended?: Suspended;
  /** Undefined in an LMS that keeps no interactions. */
  readonly interactionCount?: number;
  /** The statuses and the score that it holds, by element. */
  readonly grade: ReadonlyMap<string, string>;
}

function numberIn(text: string): number | undefined {
  return text.trim() && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

export function readLaunch({ call, dialect }: ScormApi): LmsLaunch {
  const { version, elements, passMarkScale } = dialect;
  const get = (element: string): string => call('get', element);
  const status = get(elements.status);
  const isNew = /^(not attempted|unknown|browsed|)$/.test(status);
  const isResumed = get(elements.entry) === 'resume';
  const mode = get(elements.mode);
  const isPreview = mode === 'browse' || get(elements.credit) === 'no-credit';
  const mark = numberIn(get(elements.passMark));
  // In SCORM 2004, asking for data that was never set is an error.
  const suspendData = version === '1.2' || !isNew || isResumed ? get('cmi.suspend_data') : '';
  const suspended = fromSuspendData(suspendData);
  const grade = new Map([[elements.status, status]]);
  const isFinished = /^(completed|passed|failed)$/.test(status);
  if (isFinished && suspended?.log?.outcome?.total !== null) {
    for (const element of [`${elements.score}.raw`, elements.success]) grade.set(element, get(element));
  }
  return {
    mode: mode === 'review' ? 'review' : isPreview ? 'preview' : 'normal',
    isNew,
    isFinished,
    isResumed,
    learnerId: get(elements.learner),
    passMark: mark === undefined ? undefined : Math.max(0, Number((mark * passMarkScale).toFixed(5))),
    suspendData,
    suspended,
    interactionCount: numberIn(get('cmi.interactions._count')),
    grade,
  };
}
