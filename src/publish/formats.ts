import { asFlag } from '../format/json.js';
import type { Project } from '../format/model.js';
import type { Site } from './site.js';

/** What sets one kind of export apart. Pages, files and the runtime are the same for all. */
export interface Format {
  /** What follows the title in the file's name. */
  readonly ending: string;
  readonly mediaType: string;
  /** The classes by which themes and scripts know the kind of site. */
  readonly bodyClass: string;
  /** Whether pages have a menu, a search box, and previous and next. */
  readonly navigation: boolean;
  readonly screenshot: boolean;
  readonly carriesSource: (project: Project) => boolean;
  /** Entries that every page loads as scripts, ahead of our runtime. */
  readonly scripts?: readonly string[];
  /** Files of the format's own, as text by name, given the names of all the others. */
  readonly files?: (site: Site, names: readonly string[]) => Readonly<Record<string, string>>;
}

export function projectFlag({ properties }: Project, key: string, fallback: boolean): boolean {
  return asFlag(properties.find((property) => property.key === key)?.value, fallback);
}

const WEBSITE = { bodyClass: 'exe-web-site', navigation: true };

export const FORMATS = {
  // A type that names ZIP would have some browsers add their own ending.
  elpx: {
    ...WEBSITE,
    ending: '.elpx',
    mediaType: 'application/octet-stream',
    screenshot: true,
    carriesSource: () => true,
  },
  html5: {
    ...WEBSITE,
    ending: '_web.zip',
    mediaType: 'application/zip',
    screenshot: false,
    carriesSource: (project) => projectFlag(project, 'exportSource', true),
  },
} satisfies Record<string, Format>;
