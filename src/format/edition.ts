import type { Entry } from '../archive/archive.js';
import type { Project } from './model.js';

export interface EditionFile extends Entry {
  /** The name of an entry in the package that was opened, or new content. */
  readonly from: string | Blob;
}

/** A package as edited so far. Immutable, and cloneable to a worker or a draft; untouched files stay where they are. */
export interface Edition {
  readonly project: Project;
  /** Every file by its present name. */
  readonly files: ReadonlyMap<string, EditionFile>;
}

export function editionOf({ project, entries = [] }: { project: Project; entries?: readonly Entry[] }): Edition {
  return { project, files: new Map(entries.map((entry) => [entry.name, { ...entry, from: entry.name }])) };
}
