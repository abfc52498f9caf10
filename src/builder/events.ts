import type { Project } from '../format/model.js';
import type { EventDetails } from '../player/events.js';

export const FORMATS = ['elpx', 'html5', 'scorm12', 'scorm2004'] as const;
export const AUDIENCES = ['everyone', 'students'] as const;

export interface ExportOptions {
  readonly format?: (typeof FORMATS)[number];
  readonly audience?: (typeof AUDIENCES)[number];
  readonly signal?: AbortSignal;
  readonly onProgress?: (done: number, total: number | undefined) => void;
}

interface BuilderEventDetails {
  'elpx-change': { readonly project: Project; readonly dirty: boolean };
  'elpx-export': { readonly file: File } & Required<Pick<ExportOptions, 'format' | 'audience'>>;
}

export type BuilderEventMap = { [Name in keyof BuilderEventDetails]: CustomEvent<BuilderEventDetails[Name]> };

type Details = BuilderEventDetails & Pick<EventDetails, 'elpx-load' | 'elpx-error' | 'elpx-progress'>;

/** False when a listener cancelled the event. */
export type Emit = <Name extends keyof Details>(name: Name, detail: Details[Name]) => boolean;
