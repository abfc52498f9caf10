/**
 * The package that a project began from, in which its untouched files still are. A server may come to hold something
 * else, and so may a disk or an old draft, so whatever is opened in its name must first prove to have those files.
 * While nothing does, the package is detached: the project is edited and exported without them.
 */
import { signal } from '@preact/signals-core';
import type { Entry, ProgressListener } from '../archive/archive.js';
import { createEdition } from '../edits/create.js';
import { ElpxError } from '../errors.js';
import { type Edition, editionOf } from '../format/edition.js';
import { areCopies } from '../format/name-index.js';
import type { OpenOptions, PackageSource } from '../format/open-package.js';
import { WorkerClient } from '../worker/client.js';
import { createInWorker, openInWorker, type WorkerPackage } from '../worker/worker-package.js';
import type { DraftSource } from './drafts/drafts.js';

const QUICK_COPY_BYTES = 50e6;
/** The entries that no export copies. */
const WRITTEN_ANEW = /^(content\.xml|index\.html)$/;

interface Connection {
  readonly client: WorkerClient;
  readonly opened: Promise<WorkerPackage>;
  uses: number;
}

/** A `File` is only a pointer to the disk. This is a copy in the browser's own storage, if it has room for one. */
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

/** The entries of its package that an edition cannot do without, by their names there. */
function entriesNeededBy({ files }: Edition): Entry[] {
  return [...files.values()].flatMap(({ from, size, crc }) =>
    typeof from === 'string' && !WRITTEN_ANEW.test(from) ? { name: from, size, crc } : [],
  );
}

/** Goes by the files and not by a stored mark, so that it can judge a draft of any age. */
function serves({ project, entries = [] }: WorkerPackage, edition: Edition): boolean {
  const present = new Map(entries.map((entry) => [entry.name, entry]));
  const isPresent = (entry: Entry): boolean => present.has(entry.name) && areCopies(present.get(entry.name)!, entry);
  return project.metadata.id === edition.project.metadata.id && entriesNeededBy(edition).every(isPresent);
}

/** A package behind a worker that can be stopped, and is started again when needed. */
export class SourcePackage {
  /** Why the package is detached; undefined while it is not. */
  readonly loss = signal<ElpxError | undefined>(undefined);
  /** A served folder has files that no edition lists. */
  readonly isFolder = signal(false);
  #source: PackageSource | null;
  /** The edition that the work began from. */
  #edition?: Edition;
  #connection?: Connection;
  #held?: Promise<DraftSource>;

  /** A null source is a new project. `edition` is given for work that comes from a draft. */
  constructor(
    source: PackageSource | null,
    readonly options: Omit<OpenOptions, 'signal' | 'onProgress'> = {},
    edition?: Edition,
  ) {
    this.#source = source;
    this.#edition = edition;
    if (source === null && edition && entriesNeededBy(edition).length)
      this.loss.value = new ElpxError('file-unreadable');
  }

  /** What is being read now. */
  get current(): PackageSource | null {
    return this.#source;
  }

  /** Null once there is a copy, or if it never came from a server. */
  get address(): string | null {
    const source = this.#source;
    return typeof source === 'string' || (source && 'href' in source) ? new URL(source, document.baseURI).href : null;
  }

  /**
   * An export is made of slices of the source, and may be about to take its place on the disk. A long copy is not
   * waited for: it has a start on saving, which reads the same bytes before it replaces them.
   */
  async leaveDisk(): Promise<void> {
    if (!(this.#source instanceof File) || this.loss.peek()) return;
    if (this.#source.size < QUICK_COPY_BYTES) await this.hold();
    else this.hold().catch(() => undefined);
  }

  /** `onProgress` follows the download, if this use is the one that opens the package. */
  async use<T>(
    work: (opened: WorkerPackage, client: WorkerClient) => T | Promise<T>,
    onProgress?: ProgressListener,
  ): Promise<T> {
    this.#connection ??= this.#connect(this.loss.peek() ? null : this.#source, onProgress);
    const connection = this.#connection;
    connection.uses++;
    try {
      return await work(await connection.opened, connection.client);
    } finally {
      if (!--connection.uses && connection !== this.#connection) connection.client.close();
    }
  }

  /**
   * Takes a copy of the package and reads that from now on. Edits depend on its files, while a server may change
   * and people save their export over the file that they opened. After a failure it may be called again.
   */
  hold(): Promise<DraftSource> {
    if (this.#held) return this.#held;
    const holding = this.#copy();
    this.#held = holding;
    holding.catch(() => {
      if (this.#held === holding) this.#held = undefined;
    });
    return holding;
  }

  /** Goes on without the package. An archive that held nothing but what is written anew is no loss. */
  detach(cause: ElpxError): void {
    this.release();
    this.#held = undefined;
    if (this.#edition?.files.has('content.xml') && !entriesNeededBy(this.#edition).length) this.#source = null;
    else this.loss.value = cause;
  }

  /** Reads another source from now on. Rejects, and changes nothing, unless it has the package's files. */
  async attach(source: PackageSource): Promise<void> {
    await this.#adopt(source);
    this.#held = undefined;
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

  #connect(source: PackageSource | null, onProgress?: ProgressListener): Connection {
    const client = new WorkerClient();
    const opened =
      source === null
        ? Promise.resolve(createInWorker(client, createEdition()))
        : openInWorker(client, source, { ...this.options, onProgress }).then((found) => this.#checked(found));
    client.onLost = () => client === this.#connection?.client && this.release();
    opened.catch(client.onLost);
    return { client, opened, uses: 0 };
  }

  #checked(opened: WorkerPackage): WorkerPackage {
    if (this.#edition && !serves(opened, this.#edition)) throw new ElpxError('other-package');
    this.#edition ??= editionOf(opened);
    this.isFolder.value = !opened.entries;
    return opened;
  }

  async #adopt(source: PackageSource): Promise<void> {
    const connection = this.#connect(source);
    try {
      await connection.opened;
    } catch (error) {
      connection.client.close();
      throw error;
    }
    this.release();
    this.#connection = connection;
    this.#source = source;
    this.loss.value = undefined;
  }

  async #copy(): Promise<DraftSource> {
    const source = this.#source;
    const loss = this.loss.peek();
    if (loss && source === null) throw loss;
    if (source === null) return source;
    if (loss) await this.#adopt(source);
    const archive = source instanceof Blob ? await heldCopy(source) : await this.use(({ original }) => original?.());
    // A served folder cannot be listed, so only its address can be kept.
    const copy = archive ?? this.address ?? new Blob([source as BlobPart]);
    if (copy !== source && typeof copy !== 'string') await this.#adopt(copy);
    return copy;
  }
}
