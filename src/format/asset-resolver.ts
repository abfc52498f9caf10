import type { Archive } from '../archive/archive.js';
import { baseName } from './file-names.js';
import { candidateNames, hashIn } from './references.js';

/** eXeLearning's own files, which a loose match must not mistake for the author's. */
const SHIPPED = /^(theme|libs|idevices|fonts|content\/(css|img))\//;
const RENDERED = /^html\/|^(index\.html|content\.(xml|dtd)|screenshot\.png)$/;
/** A served folder costs a request for each guess. */
const FOLDER_GUESSES = 6;

function isAuthors(name: string): boolean {
  return !SHIPPED.test(name) && !RENDERED.test(name);
}

/** Evens out what archivers, file systems and uploaders change in a name. */
function loosened(name: string): string {
  return name.normalize('NFC').toLowerCase().replace(/[\s+]/g, '_');
}

function groupBy(names: readonly string[], keyOf: (name: string) => string): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const name of names) {
    const key = keyOf(name);
    if (!groups.get(key)?.push(name)) groups.set(key, [name]);
  }
  return groups;
}

/** Finds the entry that a reference means: exact names first, then looser matches that leave no doubt, then hashes. */
export class AssetResolver {
  #byLooseName?: Map<string, string[]>;
  #byBaseName?: Map<string, string[]>;
  readonly #hashes = new Map<string, Promise<string>>();

  constructor(readonly archive: Archive) {}

  async resolve(reference: string, base?: string): Promise<string | undefined> {
    const candidates = candidateNames(reference, base);
    const { entries } = this.archive;
    for (const name of entries ? candidates : candidates.slice(0, FOLDER_GUESSES)) {
      if (await this.archive.has(name)) return name;
    }
    if (!entries) return undefined;

    const names = (): string[] => entries.map(({ name }) => name);
    const byLooseName = (this.#byLooseName ??= groupBy(names(), loosened));
    for (const candidate of candidates) {
      const matches = byLooseName.get(loosened(candidate)) ?? [];
      const match =
        matches.length === 1 ? matches[0] : matches.find((name) => name.normalize() === candidate.normalize());
      if (match) return match;
    }
    // A theme or library that lacks a file must not be given the author's namesake.
    if (SHIPPED.test(base ?? '') || SHIPPED.test(reference)) return undefined;

    this.#byBaseName ??= groupBy(
      names().filter((name) => isAuthors(name)),
      (name) => loosened(baseName(name)),
    );
    for (const candidate of candidates) {
      const match = this.#soleNamesake(candidate);
      if (match) return match;
    }
    const hash = hashIn(reference);
    return hash && this.#withHash(hash, /\.\w+$/.exec(reference)?.[0] ?? '');
  }

  #soleNamesake(candidate: string): string | undefined {
    const namesakes = this.#byBaseName?.get(loosened(baseName(candidate))) ?? [];
    const ending = `/${loosened(candidate.split('/').slice(-2).join('/'))}`;
    const inSameFolder = namesakes.filter((name) => `/${loosened(name)}`.endsWith(ending));
    if (inSameFolder.length === 1) return inSameFolder[0];
    // Copies of one file in several folders leave no doubt either.
    const entries = namesakes.length > 1 ? this.archive.entries!.filter(({ name }) => namesakes.includes(name)) : [];
    return entries.every(({ size, crc }) => size === entries[0]!.size && crc === entries[0]!.crc)
      ? namesakes[0]
      : undefined;
  }

  async #withHash(hash: string, ending: string): Promise<string | undefined> {
    const { sha256Of } = await import('./sha256.js');
    const likely = this.archive
      .entries!.filter(({ name }) => isAuthors(name))
      .map(({ name, size }) => ({ name, size, unlike: Number(!name.toLowerCase().endsWith(ending.toLowerCase())) }))
      .sort((a, b) => a.unlike - b.unlike || a.size - b.size);
    for (const { name } of likely) {
      let digest = this.#hashes.get(name);
      if (!digest) this.#hashes.set(name, (digest = this.archive.blob(name).then(sha256Of, () => '')));
      if ((await digest).startsWith(hash)) return name;
    }
    return undefined;
  }
}
