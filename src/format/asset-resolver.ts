import type { Archive } from '../archive/archive.js';
import type { MovedFiles } from './moved-files.js';
import type { Project } from './model.js';
import { isShipped, NameIndex } from './name-index.js';
import { candidateNames } from './references.js';

/** A served folder costs a request for each guess. */
const FOLDER_GUESSES = 6;

/** Finds the entry that a reference means: by its path or, failing that, among the files that lie elsewhere. */
export class AssetResolver {
  readonly #index?: NameIndex;
  #moved?: MovedFiles;

  /** Without `project`, which tells whose each file is, a file of the same name in another folder never stands in. */
  constructor(
    readonly archive: Pick<Archive, 'entries' | 'has' | 'blob'>,
    readonly project?: Project,
  ) {
    this.#index = archive.entries && new NameIndex(archive.entries);
  }

  async resolve(reference: string, base?: string): Promise<string | undefined> {
    const index = this.#index;
    if (!index) {
      for (const name of candidateNames(reference, base).slice(0, FOLDER_GUESSES)) {
        if (await this.archive.has(name)) return name;
      }
      return undefined;
    }
    const name = index.resolve(reference, base);
    // A theme or library that lacks a file must not be given the author's namesake.
    if (name || isShipped(base ?? '') || isShipped(reference)) return name;
    const { MovedFiles } = await import('./moved-files.js');
    this.#moved ??= new MovedFiles(index, this.archive, this.project);
    return this.#moved.find(reference, base);
  }
}
