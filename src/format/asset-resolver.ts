import type { Archive, Entry } from '../archive/archive.js';
import { isAuthorsFile, NameIndex } from './name-index.js';
import { candidateNames, hashIn } from './references.js';

/** A served folder costs a request for each guess. */
const FOLDER_GUESSES = 6;

/** Finds the entry that a reference means: by name, and last of all by the hash of its content. */
export class AssetResolver {
  readonly #index?: NameIndex;
  readonly #hashes = new Map<string, Promise<string>>();

  constructor(readonly archive: Pick<Archive, 'entries' | 'has' | 'blob'>) {
    this.#index = archive.entries && new NameIndex(archive.entries);
  }

  async resolve(reference: string, base?: string): Promise<string | undefined> {
    if (this.#index) return this.#index.resolve(reference, base) ?? this.#withHash(reference, this.#index.entries);
    for (const name of candidateNames(reference, base).slice(0, FOLDER_GUESSES)) {
      if (await this.archive.has(name)) return name;
    }
    return undefined;
  }

  async #withHash(reference: string, entries: readonly Entry[]): Promise<string | undefined> {
    const hash = hashIn(reference);
    if (!hash) return undefined;
    const { sha256Of } = await import('./sha256.js');
    const ending = /\.\w+$/.exec(reference)?.[0].toLowerCase() ?? '';
    const likely = entries
      .filter(({ name }) => isAuthorsFile(name))
      .map(({ name, size }) => ({ name, size, unlike: Number(!name.toLowerCase().endsWith(ending)) }))
      .sort((a, b) => a.unlike - b.unlike || a.size - b.size);
    for (const { name } of likely) {
      let digest = this.#hashes.get(name);
      if (!digest) this.#hashes.set(name, (digest = this.archive.blob(name).then(sha256Of, () => '')));
      if ((await digest).startsWith(hash)) return name;
    }
    return undefined;
  }
}
