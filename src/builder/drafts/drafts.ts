/**
 * A draft is a summary, an edition and its blobs, in three stores under one id. The opened package and each added
 * file are blobs, written once; a save rewrites only the summary and the edition.
 */
import type { Edition, EditionFile } from '../../format/edition.js';
import { deepFreeze, type Project } from '../../format/model.js';
import { inStores, resultOf, type Stores } from './database.js';

/** Drafts in any other layout are left as they are, for the version that wrote them. */
const LAYOUT = 1;
const SOURCE = 'source';

/** The package that an edition's untouched files are in. Null for a new project. */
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
}

interface StoredEdition {
  readonly project: Project;
  readonly files: readonly (Omit<EditionFile, 'from'> & { from: string | { blob: string } })[];
}

/** A writer's hold on a draft: what it last saw there. */
export interface Claim {
  readonly id: string;
  readonly revision: string;
  readonly keys: ReadonlyMap<Blob, string>;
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

function erase({ summaries, editions, blobs }: Stores, id: string): void {
  summaries.delete(id);
  editions.delete(id);
  blobs.delete(IDBKeyRange.bound([id], [id, []]));
}

/** The drafts that hold unexported work, newest first. Spent ones, left by a closed tab, are swept away. */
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
    const keys = new Map<Blob, string>();
    const blobs = new Map<string, Blob>();
    const files = new Map<string, EditionFile>();
    for (const file of stored.files) {
      let from: string | Blob;
      if (typeof file.from === 'string') from = file.from;
      else {
        const key = file.from.blob;
        from = blobs.get(key) ?? (await resultOf(stores.blobs.get([id, key]) as IDBRequest<Blob>));
        blobs.set(key, from);
        keys.set(from, key);
      }
      files.set(file.name, { ...file, from });
    }
    return {
      edition: { project: deepFreeze(stored.project), files },
      source: await resultOf(stores.blobs.get([id, SOURCE]) as IDBRequest<DraftSource>),
      origin: summary.origin,
      claim: { id, revision: summary.revision, keys },
    };
  });
}

/** Saves over the claimed draft if it is as the claim says, and otherwise as a new one. `forked` means that another writer has the old. */
export function writeDraft(
  { edition: { project, files }, source, origin }: Draft,
  spent: boolean,
  claim?: Claim,
): Promise<{ claim: Claim; forked: boolean }> {
  return inStores('readwrite', async (stores) => {
    const present = claim && (await summaryIn(stores, claim.id));
    const held = present && present.revision === claim.revision ? claim : undefined;
    const id = held?.id ?? token();
    if (!held) stores.blobs.put(source, [id, SOURCE]);

    const keys = new Map<Blob, string>();
    const keyOf = (blob: Blob): string => {
      let key = keys.get(blob) ?? held?.keys.get(blob);
      if (!key) stores.blobs.put(blob, [id, (key = token())]);
      keys.set(blob, key);
      return key;
    };
    const stored: StoredEdition = {
      project,
      files: [...files.values()].map((file) => ({
        ...file,
        from: typeof file.from === 'string' ? file.from : { blob: keyOf(file.from) },
      })),
    };
    for (const [blob, key] of held?.keys ?? []) if (!keys.has(blob)) stores.blobs.delete([id, key]);
    stores.editions.put(stored, id);

    const summary: DraftSummary = {
      layout: LAYOUT,
      id,
      revision: token(),
      title: project.metadata.title || project.pages[0]!.title,
      pages: project.pages.length,
      savedAt: Date.now(),
      origin,
      spent,
    };
    stores.summaries.put(summary, id);
    return { claim: { id, revision: summary.revision, keys }, forked: Boolean(present && !held) };
  });
}
