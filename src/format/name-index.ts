import type { Entry } from '../archive/archive.js';
import { baseName } from './file-names.js';
import { groupBy } from './group-by.js';
import { candidateNames } from './references.js';

const SHIPPED = /^(theme|libs|idevices|fonts|content\/(css|img))\//;
const RENDERED = /^html\/|^(index\.html|content\.(xml|dtd)|screenshot\.png|search_index\.js|ims(manifest|lrm)\.xml)$/;

/** False for eXeLearning's own files: themes, libraries and rendered pages. */
export function isAuthorsFile(name: string): boolean {
  return !SHIPPED.test(name) && !RENDERED.test(name);
}

export function areCopies(a: Entry, b: Entry): boolean {
  return a.size === b.size && a.crc === b.crc && a.crc >= 0;
}

/** Evens out what archivers, file systems and uploaders change in a name. */
function loosened(name: string): string {
  return name.normalize('NFC').toLowerCase().replace(/[\s+]/g, '_');
}

/** Finds the entry that a reference means by name alone: exactly, or else by a looser match that leaves no doubt. */
export class NameIndex {
  readonly #names: Set<string>;
  #byLooseName?: Map<string, Entry[]>;
  #byBaseName?: Map<string, Entry[]>;

  constructor(readonly entries: readonly Entry[]) {
    this.#names = new Set(entries.map(({ name }) => name));
  }

  /** `base` is the entry in which a relative reference stands. */
  resolve(reference: string, base?: string): string | undefined {
    const candidates = candidateNames(reference, base);
    const first = (find: (candidate: string) => Entry | undefined): string | undefined =>
      candidates.reduce<Entry | undefined>((found, candidate) => found ?? find(candidate), undefined)?.name;
    // A theme or library that lacks a file must not be given the author's namesake.
    const isShipped = SHIPPED.test(base ?? '') || SHIPPED.test(reference);
    return (
      candidates.find((name) => this.#names.has(name)) ??
      first((candidate) => this.#respelled(candidate)) ??
      (isShipped ? undefined : first((candidate) => this.#soleNamesake(candidate)))
    );
  }

  #respelled(candidate: string): Entry | undefined {
    const matches =
      (this.#byLooseName ??= groupBy(this.entries, ({ name }) => loosened(name))).get(loosened(candidate)) ?? [];
    return matches.length === 1 ? matches[0] : matches.find(({ name }) => name.normalize() === candidate.normalize());
  }

  #soleNamesake(candidate: string): Entry | undefined {
    this.#byBaseName ??= groupBy(
      this.entries.filter(({ name }) => isAuthorsFile(name)),
      ({ name }) => loosened(baseName(name)),
    );
    const namesakes = this.#byBaseName.get(loosened(baseName(candidate))) ?? [];
    const ending = `/${loosened(candidate.split('/').slice(-2).join('/'))}`;
    const inSameFolder = namesakes.filter(({ name }) => `/${loosened(name)}`.endsWith(ending));
    if (inSameFolder.length === 1) return inSameFolder[0];
    // Copies of one file in several folders leave no doubt either.
    return namesakes.slice(1).every((other) => areCopies(other, namesakes[0]!)) ? namesakes[0] : undefined;
  }
}
