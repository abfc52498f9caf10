import type { ProgressListener } from '../archive/archive.js';
import { createEdition } from '../edits/create.js';
import { ElpxError } from '../errors.js';
import type { OpenOptions, PackageSource } from '../format/open-package.js';
import { WorkerClient } from '../worker/client.js';
import { createInWorker, openInWorker, type WorkerPackage } from '../worker/worker-package.js';
import type { DraftSource } from './drafts/drafts.js';

const QUICK_COPY_BYTES = 50e6;

interface Connection {
  readonly client: WorkerClient;
  readonly opened: Promise<WorkerPackage>;
  uses: number;
}

/** A `File` is only a pointer to the disk. This is a copy in the browser's keeping, if it has room for one. */
export async function heldCopy(file: Blob): Promise<Blob> {
  if (!(file instanceof File)) return file;
  try {
    return await new Response(file.stream()).blob();
  } catch {
    await file
      .slice(0, 1)
      .arrayBuffer()
      .catch(() => Promise.reject(new ElpxError('file-unreadable')));
    return file;
  }
}

/** The package that a project began from, behind a worker that can be stopped and is started again when needed. */
export class SourcePackage {
  #source: PackageSource | null;
  #connection?: Connection;
  #held?: Promise<DraftSource>;

  /** A null source is a new project. */
  constructor(
    source: PackageSource | null,
    readonly options: Omit<OpenOptions, 'signal' | 'onProgress'> = {},
  ) {
    this.#source = source;
  }

  /**
   * An export is made of slices of the source, and may be about to take its place on the disk. A long copy is not
   * waited for: it has a start on saving, which reads the same bytes before it replaces them.
   */
  async leaveDisk(): Promise<void> {
    if (!(this.#source instanceof File)) return;
    if (this.#source.size < QUICK_COPY_BYTES) await this.hold();
    else this.hold().catch(() => undefined);
  }

  /** `onProgress` follows the download, if this use is the one that opens the package. */
  async use<T>(
    work: (opened: WorkerPackage, client: WorkerClient) => T | Promise<T>,
    onProgress?: ProgressListener,
  ): Promise<T> {
    const connection = (this.#connection ??= this.#connect(onProgress));
    connection.uses++;
    try {
      return await work(await connection.opened, connection.client);
    } finally {
      if (!--connection.uses && connection !== this.#connection) connection.client.close();
    }
  }

  /**
   * Takes a copy of the package and reads that from now on. Edits depend on its files, while a server may change
   * and people save their export over the file that they opened.
   */
  hold(): Promise<DraftSource> {
    return (this.#held ??= this.#copy().then(
      (copy) => {
        if (copy !== this.#source) this.release();
        return (this.#source = copy);
      },
      (error) => {
        this.#held = undefined;
        throw error;
      },
    ));
  }

  /** Stops the worker once it is idle. */
  release(): void {
    if (!this.#connection?.uses) this.#connection?.client.close();
    this.#connection = undefined;
  }

  /** Stops the worker now, with whatever it is doing. */
  abort(): void {
    this.#connection?.client.close();
    this.release();
  }

  #connect(onProgress?: ProgressListener): Connection {
    const client = new WorkerClient();
    const source = this.#source;
    const opened =
      source === null
        ? Promise.resolve(createInWorker(client, createEdition()))
        : openInWorker(client, source, { ...this.options, onProgress });
    client.onLost = () => client === this.#connection?.client && this.release();
    opened.catch(client.onLost);
    return { client, opened, uses: 0 };
  }

  async #copy(): Promise<DraftSource> {
    const source = this.#source;
    if (source === null) return source;
    if (source instanceof Blob) return heldCopy(source);
    const archive = await this.use(({ original }) => original?.());
    if (archive) return archive;
    // A served folder cannot be listed, so only its address can be kept.
    if (typeof source === 'string' || 'href' in source) return new URL(source, document.baseURI).href;
    return new Blob([source as BlobPart]);
  }
}
