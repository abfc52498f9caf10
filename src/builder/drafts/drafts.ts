/**
 * A draft is a summary, an edition and its parts, in three stores under one id. The opened package, each added file and
 * each version of a page are parts, written once, so that a save costs little however long the course is.
 *
 * The edits never wait for the package. Until `writeSource` has a copy of it to store, its address stands in its place.
 */
import type { Edition, EditionFile } from '../../format/edition.js';
import { deepFreeze, type Page, type Project } from '../../format/model.js';
import { blobOf, prepareBlobs, storableBlob, type StoredBlob } from './blobs.js';
import { inStores, resultOf, type Stores } from './database.js';

/** Drafts in any other layout are left as they are, for the version that wrote them. */
const LAYOUT = 1;
const SOURCE = 'source';
/** A save yields to the event loop after this many writes. */
const PARTS_PER_STEP = 200;

/** The package that an edition's untouched files are in, or its address. Null for a new project, or if there is neither. */
export type DraftSource = Blob | string | null;

export interface DraftSummary {
  readonly layout: typeof LAYOUT;
  readonly id: string;
  /** Changes with every save, so that a writer notices another. */
  readonly revision: string;
  readonly title: string;
  readonly pages: number;
  readonly savedAt: number;
  /** What the work began from, to offer the draft when that is opened again. */
  readonly origin: string;
  /** Everything in it has been exported. */
  readonly spent: boolean;
  /** It holds the edits, but no copy of the package yet. */
  readonly lacksSource?: boolean;
}

interface StoredEdition {
  readonly project: Omit<Project, 'pages'> & { readonly pages: readonly string[] };
  readonly files: readonly (Omit<EditionFile, 'from'> & { from: string | { part: string } })[];
}

/** The draft that a tab is writing to, with the revision that it last saw. */
export interface Claim {
  readonly id: string;
  readonly revision: string;
  readonly keys: ReadonlyMap<Blob | Page, string>;
  readonly lacksSource: boolean;
}

export interface Draft {
  readonly edition: Edition;
  readonly source: DraftSource;
  readonly origin: string;
}

function token(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join('-');
}

function summaryIn({ summaries }: Stores, id: string): Promise<DraftSummary | undefined> {
  return resultOf(summaries.get(id) as IDBRequest<DraftSummary | undefined>);
}

function partsOf(id: string): IDBKeyRange {
  return IDBKeyRange.bound([id], [id, []]);
}

function erase({ summaries, editions, parts }: Stores, id: string): void {
  summaries.delete(id);
  editions.delete(id);
  parts.delete(partsOf(id));
}

/** The drafts that hold unexported work, newest first. Fully exported ones, left by a closed tab, are deleted. */
export function listDrafts(sweepBefore = Date.now() - 86_400_000): Promise<DraftSummary[]> {
  return inStores('readwrite', async (stores) => {
    const all = await resultOf(stores.summaries.getAll() as IDBRequest<DraftSummary[]>);
    const readable = all.filter(({ layout }) => layout === LAYOUT);
    for (const { id, spent, savedAt } of readable) if (spent && savedAt < sweepBefore) erase(stores, id);
    return readable.filter(({ spent }) => !spent).sort((a, b) => b.savedAt - a.savedAt);
  });
}

/** Deletes a draft, unless somebody has saved to it since this revision. */
export function deleteDraft({ id, revision }: Pick<Claim, 'id' | 'revision'>): Promise<void> {
  return inStores('readwrite', async (stores) => {
    if ((await summaryIn(stores, id))?.revision === revision) erase(stores, id);
  });
}

export function readDraft(id: string): Promise<(Draft & { claim: Claim }) | undefined> {
  return inStores('readonly', async (stores) => {
    const summary = await summaryIn(stores, id);
    if (summary?.layout !== LAYOUT) return undefined;
    const stored = await resultOf(stores.editions.get(id) as IDBRequest<StoredEdition>);
    const [names, values] = await Promise.all([
      resultOf(stores.parts.getAllKeys(partsOf(id))) as Promise<[string, string][]>,
      resultOf(stores.parts.getAll(partsOf(id)) as IDBRequest<(Page | StoredBlob | string | null)[]>),
    ]);
    const parts = new Map(
      values.map((value, at) => [
        names[at]![1],
        value && typeof value === 'object' && !('blocks' in value) ? blobOf(value) : value,
      ]),
    );
    const keys = new Map<Blob | Page, string>();
    const take = <Part extends Blob | Page>(key: string): Part => {
      keys.set(parts.get(key) as Part, key);
      return parts.get(key) as Part;
    };
    const files = stored.files.map(({ from, ...file }) => ({
      ...file,
      from: typeof from === 'string' ? from : take<Blob>(from.part),
    }));
    return {
      edition: {
        project: deepFreeze({ ...stored.project, pages: stored.project.pages.map(take<Page>) }),
        files: new Map(files.map((file) => [file.name, file])),
      },
      source: (parts.get(SOURCE) ?? null) as DraftSource,
      origin: summary.origin,
      claim: { id, revision: summary.revision, keys, lacksSource: Boolean(summary.lacksSource) },
    };
  });
}

/**
 * Saves the edits over the claimed draft if it is as the claim says, and otherwise as a new one. `forked` means that
 * another writer has the old.
 */
export async function writeDraft(
  { edition: { project, files }, source, origin }: Draft & { readonly source: string | null },
  spent: boolean,
  claim?: Claim,
): Promise<{ claim: Claim; forked: boolean }> {
  const added = [...files.values()].map(({ from }) => from).filter((from) => typeof from !== 'string');
  await prepareBlobs(added);
  return inStores('readwrite', async (stores) => {
    const present = claim && (await summaryIn(stores, claim.id));
    const held = present && present.revision === claim.revision ? claim : undefined;
    const id = held?.id ?? token();
    if (!held) stores.parts.put(source, [id, SOURCE]);

    const keys = new Map<Blob | Page, string>();
    let written = 0;
    for (const part of new Set([...added, ...project.pages])) {
      const known = held?.keys.get(part);
      keys.set(part, known ?? token());
      if (known) continue;
      const writing = stores.parts.put(storableBlob(part), [id, keys.get(part)!]);
      if (++written % PARTS_PER_STEP === 0) await resultOf(writing);
    }
    for (const [part, key] of held?.keys ?? []) if (!keys.has(part)) stores.parts.delete([id, key]);
    const stored: StoredEdition = {
      project: { ...project, pages: project.pages.map((page) => keys.get(page)!) },
      files: [...files.values()].map((file) => ({
        ...file,
        from: typeof file.from === 'string' ? file.from : { part: keys.get(file.from)! },
      })),
    };
    stores.editions.put(stored, id);

    const lacksSource = held?.lacksSource ?? true;
    const summary: DraftSummary = {
      layout: LAYOUT,
      id,
      revision: token(),
      title: project.metadata.title || project.pages[0]!.title,
      pages: project.pages.length,
      savedAt: Date.now(),
      origin,
      spent,
      lacksSource,
    };
    stores.summaries.put(summary, id);
    return { claim: { id, revision: summary.revision, keys, lacksSource }, forked: Boolean(present && !held) };
  });
}

/** Gives a draft its package, apart from the edits so that a copy too large for the store costs none of them. */
export async function writeSource(id: string, source: DraftSource): Promise<void> {
  await prepareBlobs(source instanceof Blob ? [source] : []);
  return inStores('readwrite', async (stores) => {
    const summary = await summaryIn(stores, id);
    if (!summary) return;
    stores.parts.put(storableBlob(source), [id, SOURCE]);
    stores.summaries.put({ ...summary, lacksSource: false }, id);
  });
}
