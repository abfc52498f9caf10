import type { Diagnostic } from '../format/diagnostics.js';
import type { Project } from '../format/model.js';
import type { EventDetails } from '../player/events.js';
import type { ExportControls, ExportOptions as WriteOptions } from '../publish/options.js';

export interface ExportOptions extends Omit<WriteOptions, 'screenshot'>, ExportControls {
  /** Told of each thing that the export changed, left out or found wrong, before the file is handed over. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
}

interface BuilderEventDetails {
  'elpx-change': { readonly project: Project; readonly dirty: boolean };
  'elpx-export': { readonly file: File } & Required<Pick<ExportOptions, 'format' | 'audience'>>;
}

export type BuilderEventMap = { [Name in keyof BuilderEventDetails]: CustomEvent<BuilderEventDetails[Name]> };

type Details = BuilderEventDetails & Pick<EventDetails, 'elpx-load' | 'elpx-error' | 'elpx-progress'>;

/** False when a listener cancelled the event. */
export type BuilderEmit = <Name extends keyof Details>(name: Name, detail: Details[Name]) => boolean;
