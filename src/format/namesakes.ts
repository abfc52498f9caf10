/**
 * Editors move files between folders and leave the references behind, so a missing file may be stood in for by a
 * namesake: a file with the same base name. But `1.png` is a different picture in each iDevice. An iDevice owns the
 * files that it names by their true path, and those in the folder that bears its id; they stand in for it alone.
 */
import type { Entry } from '../archive/archive.js';
import { mapAddresses, mapJsonAddresses } from './addresses.js';
import { baseName } from './file-names.js';
import { groupBy } from './group-by.js';
import { idevicesIn, type Project } from './model.js';
import { areCopies, isAuthorsFile, loosened, type NameIndex } from './name-index.js';
import { candidateNames, classifyReference } from './references.js';

interface Usage {
  /** The ids of the iDevices that own each file. */
  readonly owners: Map<string, Set<string>>;
  /** The ids of the iDevices in which each unresolved reference stands. */
  readonly users: Map<string, Set<string>>;
}

/** The files that share a base name. */
interface Group {
  /** The file to use when it does not matter who asks: one that has no owner, among files that are all alike. */
  readonly unowned?: Entry;
  readonly byOwner: Map<string, Entry | undefined>;
}

function folderOf(name: string): string {
  return name.split('/').at(-2) ?? '';
}

function folderAndBase(name: string): string {
  return loosened(`${folderOf(name)}/${baseName(name)}`);
}

function soleOf(entries: readonly Entry[]): Entry | undefined {
  return entries.every((entry) => entry === entries[0] || areCopies(entry, entries[0]!)) ? entries[0] : undefined;
}

function usageOf(index: NameIndex, project: Project): Usage {
  const usage: Usage = { owners: new Map(), users: new Map() };
  const add = (ids: Map<string, Set<string>>, key: string, id: string): void =>
    void ids.set(key, (ids.get(key) ?? new Set<string>()).add(id));
  const byFolder = groupBy(index.entries, ({ name }) => folderOf(name));
  for (const { id, htmlView, jsonProperties } of idevicesIn(project.pages)) {
    const note = (reference: string): void => {
      if (classifyReference(reference).kind !== 'file') return;
      const name = index.resolve(reference);
      if (name) add(usage.owners, name, id);
      else add(usage.users, reference.trim(), id);
    };
    mapAddresses(htmlView, note);
    mapJsonAddresses(jsonProperties, note);
    for (const { name } of byFolder.get(id) ?? []) add(usage.owners, name, id);
  }
  return usage;
}

export class Namesakes {
  readonly #byBaseName: Map<string, Entry[]>;
  readonly #byFolderAndBase: Map<string, Entry[]>;
  readonly #groups = new Map<readonly Entry[], Group>();
  readonly #found = new Map<string, string | undefined>();
  #usage?: Usage;

  constructor(
    readonly index: NameIndex,
    readonly project: Project,
  ) {
    const files = index.entries.filter(({ name }) => isAuthorsFile(name));
    this.#byBaseName = groupBy(files, ({ name }) => loosened(baseName(name)));
    this.#byFolderAndBase = groupBy(files, ({ name }) => folderAndBase(name));
  }

  /** The stand-in for a reference that the index cannot resolve, if there is no doubt about it. */
  find(reference: string, base?: string): string | undefined {
    const key = JSON.stringify([reference, base]);
    if (!this.#found.has(key)) {
      const standIns = candidateNames(reference, base).map((name) => this.#standInFor(name, reference));
      this.#found.set(key, standIns.find(Boolean)?.name);
    }
    return this.#found.get(key);
  }

  #standInFor(missing: string, reference: string): Entry | undefined {
    const namesakes = this.#byBaseName.get(loosened(baseName(missing)));
    if (!namesakes) return undefined;
    this.#usage ??= usageOf(this.index, this.project);
    const usage = this.#usage;
    // A script builds paths from its iDevice's id, so that id also tells who asks.
    const askers = [...(usage.users.get(reference.trim()) ?? []), folderOf(missing)];
    const pick = (files: readonly Entry[]): Entry | undefined => {
      const { unowned, byOwner } = this.#groupOf(files, usage);
      return soleOf(askers.flatMap((id) => byOwner.get(id) ?? [])) ?? unowned;
    };
    // A whole folder may have moved.
    const inSameFolder = this.#byFolderAndBase.get(folderAndBase(missing));
    return (inSameFolder && pick(inSameFolder)) ?? pick(namesakes);
  }

  #groupOf(namesakes: readonly Entry[], { owners }: Usage): Group {
    let group = this.#groups.get(namesakes);
    if (!group) {
      const owned = namesakes.flatMap((entry) => [...(owners.get(entry.name) ?? [])].map((id) => ({ id, entry })));
      const byOwner = new Map<string, Entry | undefined>();
      for (const [id, own] of groupBy(owned, ({ id }) => id)) byOwner.set(id, soleOf(own.map(({ entry }) => entry)));
      group = { byOwner, unowned: soleOf(namesakes) && namesakes.find(({ name }) => !owners.has(name)) };
      this.#groups.set(namesakes, group);
    }
    return group;
  }
}
