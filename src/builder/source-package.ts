import type { ProgressListener } from '../archive/archive.js';
import { createEdition } from '../edits/create.js';
import { type ElpxError, toElpxError } from '../errors.js';
import type { OpenOptions, PackageSource } from '../format/open-package.js';
import { WorkerClient } from '../worker/client.js';
import { createInWorker, openInWorker, type WorkerPackage } from '../worker/worker-package.js';
import type { DraftSource } from './drafts/drafts.js';

/** The package that a project began from, behind a worker that can be stopped and is started again when needed. */
export class SourcePackage {
  /** Asked for a copy when the file has changed or vanished, as it does when an export is saved over it. */
  rescue?: () => Promise<DraftSource | undefined>;
  #client?: WorkerClient;
  #opened?: Promise<WorkerPackage>;
  #uses = 0;
  #unwanted = false;
  #source: PackageSource | null;

  /** A null source is a new project. */
  constructor(
    source: PackageSource | null,
    readonly options: Omit<OpenOptions, 'signal' | 'onProgress'> = {},
  ) {
    this.#source = source;
  }

  open(onProgress?: ProgressListener): Promise<WorkerPackage> {
    if (!this.#opened) {
      const client = (this.#client = new WorkerClient());
      client.onLost = () => client === this.#client && this.release();
      this.#opened =
        this.#source === null
          ? Promise.resolve(createInWorker(client, createEdition()))
          : openInWorker(client, this.#source, { ...this.options, onProgress });
      this.#opened.catch(() => client === this.#client && this.release());
    }
    return this.#opened;
  }

  async use<T>(work: (opened: WorkerPackage) => Promise<T>): Promise<T> {
    const source = this.#source;
    this.#uses++;
    try {
      return await work(await this.open());
    } catch (thrown) {
      const { reason }: ElpxError = toElpxError(thrown);
      const copy = (reason === 'file-changed' || reason === 'file-unreadable') && (await this.rescue?.());
      if (!copy) throw thrown;
      if (this.#source === source) {
        this.release();
        this.#source = copy;
      }
      return await work(await this.open());
    } finally {
      if (!--this.#uses && this.#unwanted) this.release();
    }
  }

  /** What a draft must hold to open this again. A package on a server may change, so it is downloaded. */
  async forDraft(): Promise<DraftSource> {
    const source = this.#source;
    if (source === null || source instanceof Blob) return source;
    const { original } = await this.open();
    if (original) return original();
    return typeof source === 'string' || 'href' in source
      ? new URL(source, document.baseURI).href
      : new Blob([source as BlobPart]);
  }

  /** Stops the worker, but not in the middle of an export. */
  releaseWhenIdle(): void {
    if (this.#uses) this.#unwanted = true;
    else this.release();
  }

  release(): void {
    this.#unwanted = false;
    const client = this.#client;
    this.#client = this.#opened = undefined;
    client?.close();
  }
}
