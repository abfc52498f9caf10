import type { Entry } from '../archive/archive.js';
import { groupBy } from './group-by.js';
import { candidateNames } from './references.js';

const SHIPPED = /^(theme|libs|idevices|fonts|content\/(css|img))\//;
const RENDERED = /^html\/|^(index\.html|content\.(xml|dtd)|screenshot\.png|search_index\.js|ims(manifest|lrm)\.xml)$/;

/** True for the files of themes and libraries. */
export function isShipped(name: string): boolean {
  return SHIPPED.test(name);
}

/** False for eXeLearning's own files: themes, libraries and rendered pages. */
export function isAuthorsFile(name: string): boolean {
  return !SHIPPED.test(name) && !RENDERED.test(name);
}

export function areCopies(a: Entry, b: Entry): boolean {
  return a.size === b.size && a.crc === b.crc && a.crc >= 0;
}

/** Evens out what archivers, file systems and uploaders change in a name. */
export function loosened(name: string): string {
  return name.normalize('NFC').toLowerCase().replace(/[\s+]/g, '_');
}

/** Finds the entry that a reference means by its whole path: to the letter, or as an archiver respelled it. */
export class NameIndex {
  readonly #names: Set<string>;
  #byLooseName?: Map<string, Entry[]>;

  constructor(readonly entries: readonly Entry[]) {
    this.#names = new Set(entries.map(({ name }) => name));
  }

  /** `base` is the entry in which a relative reference stands. */
  resolve(reference: string, base?: string): string | undefined {
    const candidates = candidateNames(reference, base);
    return (
      candidates.find((name) => this.#names.has(name)) ??
      candidates.map((candidate) => this.#respelled(candidate)).find(Boolean)?.name
    );
  }

  #respelled(candidate: string): Entry | undefined {
    this.#byLooseName ??= groupBy(this.entries, ({ name }) => loosened(name));
    const matches = this.#byLooseName.get(loosened(candidate)) ?? [];
    return matches.length === 1 ? matches[0] : matches.find(({ name }) => name.normalize() === candidate.normalize());
  }
}
