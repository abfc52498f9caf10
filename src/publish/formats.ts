import { asFlag } from '../format/json.js';
import type { Project } from '../format/model.js';
import type { ExportFormat } from './options.js';
import type { ScormVersion } from './scorm.js';

/** What sets one kind of export apart. */
export interface Format {
  /** What follows the title in the file's name. */
  readonly ending: string;
  readonly mediaType: string;
  readonly screenshot?: boolean;
  readonly carriesSource: (project: Project) => boolean;
  /** Present for an export that holds the player in place of rendered pages. */
  readonly scorm?: ScormVersion;
}

export function projectFlag({ properties }: Project, key: string, fallback: boolean): boolean {
  return asFlag(properties.find((property) => property.key === key)?.value, fallback);
}

const ZIP = 'application/zip';
const always = (): boolean => true;

export const FORMATS: Readonly<Record<ExportFormat, Format>> = {
  // A type that names ZIP would have some browsers add their own ending.
  elpx: { ending: '.elpx', mediaType: 'application/octet-stream', screenshot: true, carriesSource: always },
  html5: { ending: '_web.zip', mediaType: ZIP, carriesSource: (project) => projectFlag(project, 'exportSource', true) },
  scorm12: { ending: '_scorm12.zip', mediaType: ZIP, carriesSource: always, scorm: '1.2' },
  scorm2004: { ending: '_scorm2004.zip', mediaType: ZIP, carriesSource: always, scorm: '2004' },
};
