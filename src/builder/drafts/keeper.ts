import { signal } from '@preact/signals-core';
import type { Edition } from '../../format/edition.js';
import { type Claim, deleteDraft, type DraftSource, writeDraft } from './drafts.js';

const SAVE_AFTER_MS = 400;
/** A failed save may have tried to copy a very large package. */
const RETRY_AFTER_MS = 10_000;
const FAILURES: Readonly<Record<string, DraftState>> = {
  QuotaExceededError: 'full',
  ElpxError: 'unreachable',
  NotReadableError: 'unreachable',
  DataError: 'unreachable',
};

export type DraftState = 'none' | 'saving' | 'saved' | 'full' | 'blocked' | 'unreachable';

export interface Keeping {
  readonly origin: string;
  /** Not asked for until the first save, since it may be a long download. */
  readonly source: () => Promise<DraftSource>;
  readonly onFork: () => void;
  readonly claim?: Claim;
}

/** Keeps the draft of one open project up to date. */
export class DraftKeeper {
  readonly state = signal<DraftState>('none');
  #claim?: Claim;
  #pending?: { readonly edition: Edition; readonly spent: boolean };
  #timer?: ReturnType<typeof setTimeout>;
  #writing = Promise.resolve();

  constructor(readonly keeping: Keeping) {
    this.#claim = keeping.claim;
    if (this.#claim) this.state.value = 'saved';
  }

  get id(): string | undefined {
    return this.#claim?.id;
  }

  /** A spent draft is kept while its project is open, because Safari loses the blobs of a deleted record. */
  keep(edition: Edition, spent: boolean): void {
    if (spent && this.state.peek() === 'none') return;
    this.#pending = { edition, spent };
    if (this.state.peek() === 'none' || this.state.peek() === 'saved') this.state.value = 'saving';
    // Not put off by further edits, or steady typing would never be saved.
    this.#timer ??= setTimeout(
      () => void this.flush(),
      this.state.peek() === 'saving' ? SAVE_AFTER_MS : RETRY_AFTER_MS,
    );
  }

  /** Saves now. Resolves to whether the store holds the latest edition. */
  async flush(): Promise<boolean> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    await (this.#writing = this.#writing.then(() => this.#write()));
    return !this.#pending;
  }

  /** Makes sure that the store holds this edition, even if another tab has deleted or taken the draft. */
  secure(edition: Edition): Promise<boolean> {
    this.keep(edition, false);
    return this.flush();
  }

  async discard(): Promise<void> {
    this.#pending = undefined;
    await this.flush();
    if (this.#claim) await deleteDraft(this.#claim).catch(() => undefined);
  }

  async #write(): Promise<void> {
    const pending = this.#pending;
    if (!pending) return;
    if (pending.spent && !this.#claim) {
      this.#pending = undefined;
      this.state.value = 'none';
      return;
    }
    const { origin, onFork } = this.keeping;
    try {
      const source = await this.keeping.source();
      const { claim, forked } = await writeDraft(
        { edition: pending.edition, source, origin },
        pending.spent,
        this.#claim,
      );
      this.#claim = claim;
      if (forked && !pending.spent) onFork();
      if (this.#pending === pending) this.#pending = undefined;
      this.state.value = this.#pending ? 'saving' : 'saved';
    } catch (error) {
      this.state.value = FAILURES[(Object(error) as Error).name] ?? 'blocked';
    }
  }
}
