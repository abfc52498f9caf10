import type { Idevice } from '../../format/model.js';
import { payloadTextIn } from '../payload.js';
import { canonicalType } from '../types.js';
import { checkSize } from './limits.js';
import type { Activity } from './model.js';
import { Stored } from './stored.js';
import { readAzQuiz } from './types/az-quiz-game.js';
import { readChecklist } from './types/checklist.js';
import { readClassify } from './types/classify.js';
import { readComplete } from './types/complete.js';
import { readCrossword } from './types/crossword.js';
import { readFlipcards } from './types/flipcards.js';
import { readForm } from './types/form.js';
import { readGuess } from './types/guess.js';
import { readIdentify } from './types/identify.js';
import { readInteractiveVideo } from './types/interactive-video.js';
import { readMultipleChoice } from './types/multiple-choice.js';
import { readPadlock } from './types/padlock.js';
import { readProgressReport } from './types/progress-report.js';
import { readVideoQuestions } from './types/quick-questions-video.js';
import { readQuickQuestions } from './types/quick-questions.js';
import { readRelate } from './types/relate.js';
import { readRubric } from './types/rubric.js';
import { readScrambledList } from './types/scrambled-list.js';
import { readSort } from './types/sort.js';
import { readTrueOrFalse } from './types/trueorfalse.js';
import { readWordSearch } from './types/word-search.js';

interface Adapter {
  readonly read: (stored: Stored) => Activity;
  /** Played by us even when the package carries scripts for it. */
  readonly preferred?: boolean;
  /** Its view can hold all that it needs, so unreadable `jsonProperties` does no harm. */
  readonly fromView?: boolean;
}

const ADAPTERS = new Map<string, Adapter>([
  ['form', { read: readForm, preferred: true }],
  ['trueorfalse', { read: readTrueOrFalse, preferred: true }],
  ['scrambled-list', { read: readScrambledList, preferred: true, fromView: true }],
  ['rubric', { read: readRubric, preferred: true, fromView: true }],
  ['checklist', { read: readChecklist, preferred: true }],
  ['progress-report', { read: readProgressReport, preferred: true }],
  ['interactive-video', { read: readInteractiveVideo, preferred: true }],
  ['quick-questions-video', { read: readVideoQuestions, preferred: true }],
  ['quick-questions', { read: readQuickQuestions }],
  ['quick-questions-multiple-choice', { read: readMultipleChoice }],
  ['complete', { read: readComplete }],
  ['guess', { read: readGuess }],
  ['az-quiz-game', { read: readAzQuiz }],
  ['identify', { read: readIdentify }],
  ['flipcards', { read: readFlipcards }],
  ['sort', { read: readSort }],
  ['relate', { read: readRelate }],
  ['classify', { read: readClassify }],
  ['word-search', { read: readWordSearch }],
  ['crossword', { read: readCrossword }],
  ['padlock', { read: readPadlock }],
]);

export type Reading =
  | { readonly status: 'read'; readonly activity: Activity; readonly preferred: boolean }
  /** `cause` continues the sentence "It cannot be played: …". */
  | { readonly status: 'damaged'; readonly cause: string }
  | { readonly status: 'unknown' };

export const UNREADABLE = 'its stored data cannot be decoded';

export function hasAdapter(type: string): boolean {
  return ADAPTERS.has(type);
}

/** An iDevice as a neutral activity, or why it is not one. Never throws. */
export function readActivity(idevice: Pick<Idevice, 'type' | 'htmlView' | 'jsonProperties'>): Reading {
  const adapter = ADAPTERS.get(canonicalType(idevice.type));
  if (!adapter) return { status: 'unknown' };
  const stored = new Stored(idevice);
  const harmless = adapter.fromView && payloadTextIn(idevice.htmlView) === undefined;
  if (stored.damaged && !harmless) return { status: 'damaged', cause: UNREADABLE };
  try {
    const activity = adapter.read(stored);
    checkSize(activity);
    return { status: 'read', activity, preferred: adapter.preferred ?? false };
  } catch (error) {
    return { status: 'damaged', cause: stored.damaged ? UNREADABLE : (error as Error).message };
  }
}
