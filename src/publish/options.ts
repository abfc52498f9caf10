import type { Diagnostic } from '../format/diagnostics.js';

export const EXPORT_FORMATS = ['elpx', 'html5', 'scorm12', 'scorm2004'] as const;
export const AUDIENCES = ['everyone', 'students'] as const;

export type ExportFormat = (typeof EXPORT_FORMATS)[number];
export type Audience = (typeof AUDIENCES)[number];

export interface ExportOptions {
  /** `elpx` by default. */
  readonly format?: ExportFormat;
  /** `students` leaves teacher-only and hidden content out of every entry. `everyone` by default. */
  readonly audience?: Audience;
  /** The pass mark of a SCORM export, from 0 to 100. It outranks the author's, and an LMS's own outranks it. */
  readonly passScore?: number;
  /** A picture for `screenshot.png`, in place of the package's own or a drawn one. */
  readonly screenshot?: Blob;
}

export function isPassScore(value: unknown): value is number {
  return typeof value === 'number' && value >= 0 && value <= 100;
}

export interface ExportControls {
  readonly onProgress?: (done: number, total: number | undefined) => void;
  /** Aborting it rejects the export with the code `aborted`. */
  readonly signal?: AbortSignal;
}

export interface ExportResult {
  readonly file: File;
  /** What the export changed or left out, and what it found wrong in the content. */
  readonly diagnostics: readonly Diagnostic[];
}
