import type { ElpxError, ElpxErrorCode } from '../errors.js';
import type { Project } from '../format/model.js';
import type { PageSummary } from '../format/outline.js';
import type { MarkedAnswer } from '../idevices/shapes/marked-answer.js';
import type { PlayerState } from './state.js';
import type { XapiStatement } from './xapi.js';

export interface EventDetails {
  /** `total` is absent when the server does not say. */
  'elpx-progress': { readonly loaded: number; readonly total?: number };
  'elpx-load': { readonly project: Project; readonly pages: readonly PageSummary[] };
  'elpx-error': { readonly code: ElpxErrorCode; readonly message: string; readonly error: ElpxError };
  'elpx-navigate': {
    readonly pageId: string;
    readonly title: string;
    readonly index: number;
    readonly anchor?: string;
  };
  'elpx-link': { readonly url: string };
  'elpx-state': PlayerState;
  /** The questions that were just marked. */
  'elpx-answer': { readonly ideviceId: string; readonly answers: readonly MarkedAnswer[] };
  'elpx-score': {
    readonly ideviceId: string;
    readonly pageId: string;
    readonly type: string;
    readonly score: number;
    readonly weight: number;
    /** Whether this activity counts toward `total`. */
    readonly graded: boolean;
    readonly total: number;
  };
  /** `total` and `passed` are null for a course with no graded activity. */
  'elpx-complete': { readonly total: number | null; readonly passed: boolean | null };
  'elpx-xapi': { readonly statement: XapiStatement };
}

export type Happening = { [Name in keyof EventDetails]: [Name, EventDetails[Name]] }[keyof EventDetails];

export type PlayerEventMap = { [Name in keyof EventDetails]: CustomEvent<EventDetails[Name]> };

/** False when a listener cancelled the event. */
export type Emit = <Name extends keyof EventDetails>(name: Name, detail: EventDetails[Name]) => boolean;
