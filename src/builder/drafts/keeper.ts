/**
 * A draft has two halves, which are saved apart: the edits, and a copy of the package that they were made to. The copy
 * may be a long download, may not be had at all, or may not fit in the store, and none of that holds up the edits.
 */
import { computed, signal } from '@preact/signals-core';
import { type ElpxError, toElpxError } from '../../errors.js';
import type { Edition } from '../../format/edition.js';
import type { SourcePackage } from '../source-package.js';
import { type Claim, deleteDraft, type DraftSource, writeDraft, writeSource } from './drafts.js';

const SAVE_AFTER_MS = 400;
/** A failed save may have tried to copy a very large file. */
const RETRY_AFTER_MS = 10_000;
const FAILURES: Readonly<Record<string, StoreFailure>> = {
  QuotaExceededError: 'full',
  NotReadableError: 'unreachable',
  DataError: 'unreachable',
};

type StoreFailure = 'full' | 'blocked' | 'unreachable';
/** `saved` means both halves; `partial`, the edits with no copy. */
export type DraftState = 'none' | 'saving' | 'saved' | 'partial' | StoreFailure;

export interface KeeperOptions {
  readonly origin: string;
  readonly source: SourcePackage;
  readonly onFork: () => void;
  readonly claim?: Claim;
}

function failureOf(error: unknown): StoreFailure {
  return FAILURES[(Object(error) as Error).name] ?? 'blocked';
}

/** Keeps the draft of one open project up to date. */
export class DraftKeeper {
  /** Why the draft has no copy: none could be had, or the store did not take it. */
  readonly copyFailure = signal<ElpxError | 'not-stored' | undefined>(undefined);
  /** False while the browser may clear the store to make room. */
  readonly isPersistent = signal(false);
  /** Resolves when the latest attempt to get and store the copy has ended. */
  copying?: Promise<void>;
  readonly #edits = signal<Exclude<DraftState, 'partial'>>('none');
  readonly #claim = signal<Claim | undefined>(undefined);
  #copy?: { readonly source: DraftSource };
  #pending?: { readonly edition: Edition; readonly spent: boolean };
  #timer?: ReturnType<typeof setTimeout>;
  #writing = Promise.resolve();
  #hasAskedToPersist = false;

  readonly state = computed((): DraftState => {
    if (this.#edits.value !== 'saved' || !this.#claim.value?.lacksSource) return this.#edits.value;
    return this.copyFailure.value ? 'partial' : 'saving';
  });
  readonly hasFailed = computed(
    () => this.copyFailure.value !== undefined || !['none', 'saving', 'saved'].includes(this.#edits.value),
  );

  constructor(readonly options: KeeperOptions) {
    const { claim, source } = options;
    if (!claim) return;
    this.#claim.value = claim;
    this.#edits.value = 'saved';
    this.copyFailure.value = source.loss.peek();
    this.copying = source.loss.peek() ? Promise.resolve() : this.#fetchCopy();
    void this.#askToPersist();
  }

  get id(): string | undefined {
    return this.#claim.value?.id;
  }

  /** A fully exported draft is kept while its project is open, because Safari loses the blobs of a deleted record. */
  keep(edition: Edition, spent: boolean): void {
    if (spent && this.#edits.peek() === 'none') return;
    this.#pending = { edition, spent };
    this.copying ??= this.#fetchCopy();
    void this.#askToPersist();
    if (this.#edits.peek() === 'none' || this.#edits.peek() === 'saved') this.#edits.value = 'saving';
    // Not put off by further edits, or steady typing would never be saved.
    this.#timer ??= setTimeout(
      () => void this.flush(),
      this.#edits.peek() === 'saving' ? SAVE_AFTER_MS : RETRY_AFTER_MS,
    );
  }

  /** Saves the edits now. Resolves to whether the store holds the latest. */
  async flush(): Promise<boolean> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    await this.#inTurn(() => this.#writeEdits());
    return !this.#pending;
  }

  /** Tries again whichever half has failed. */
  async retry(): Promise<void> {
    if (this.copyFailure.peek()) this.copying = this.#fetchCopy();
    await Promise.all([this.flush(), this.copying]);
  }

  /** Makes sure that the store holds this edition, even if another tab has deleted or taken the draft. */
  async secure(edition: Edition): Promise<boolean> {
    this.keep(edition, false);
    // A download can go on after the project has closed, and the draft has its address meanwhile.
    if (!this.options.source.address) await this.copying;
    return this.flush();
  }

  async discard(): Promise<void> {
    this.#pending = undefined;
    await this.flush();
    const claim = this.#claim.peek();
    if (claim) await deleteDraft(claim).catch(() => undefined);
  }

  #inTurn(write: () => Promise<void>): Promise<void> {
    this.#writing = this.#writing.then(write);
    return this.#writing;
  }

  /** Nothing waits for the answer, since Firefox puts the question to the user. */
  async #askToPersist(): Promise<void> {
    if (this.#hasAskedToPersist) return;
    this.#hasAskedToPersist = true;
    try {
      this.isPersistent.value = await navigator.storage.persist();
    } catch {
      // A page that is not on HTTPS cannot ask.
    }
  }

  async #fetchCopy(): Promise<void> {
    try {
      this.#copy = { source: await this.options.source.hold() };
    } catch (error) {
      // A download that fails late says nothing of a file that the user has chosen since.
      if (!this.#copy) this.copyFailure.value = toElpxError(error);
      return;
    }
    await this.#inTurn(() => this.#writeCopy());
  }

  async #writeCopy(): Promise<void> {
    const claim = this.#claim.peek();
    try {
      if (claim?.lacksSource) {
        await writeSource(claim.id, this.#copy!.source);
        this.#claim.value = { ...claim, lacksSource: false };
      }
      this.copyFailure.value = undefined;
    } catch {
      this.copyFailure.value = 'not-stored';
    }
  }

  async #writeEdits(): Promise<void> {
    const pending = this.#pending;
    if (!pending) return;
    if (pending.spent && !this.#claim.peek()) {
      this.#pending = undefined;
      this.#edits.value = 'none';
      return;
    }
    const { origin, source, onFork } = this.options;
    try {
      const draft = { edition: pending.edition, source: source.address, origin };
      const { claim, forked } = await writeDraft(draft, pending.spent, this.#claim.peek());
      this.#claim.value = claim;
      if (forked && !pending.spent) onFork();
      if (this.#copy && !this.copyFailure.peek()) await this.#writeCopy();
      if (this.#pending === pending) this.#pending = undefined;
      this.#edits.value = this.#pending ? 'saving' : 'saved';
    } catch (error) {
      this.#edits.value = failureOf(error);
    }
  }
}
