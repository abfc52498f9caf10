import { batch } from '@preact/signals-core';
import { sanitize } from '../content/sanitize.js';
import { ElpxError, toElpxError } from '../errors.js';
import { warning } from '../format/diagnostics.js';
import type { PackageSource } from '../format/open-package.js';
import type { Destination } from '../format/outline.js';
import { playerCatalogue } from '../i18n/player/index.js';
import { WorkerClient } from '../worker/client.js';
import { openInWorker } from '../worker/worker-package.js';
import { Course, type CourseFiles, type Stage } from './course.js';
import type { Store } from './store.js';

/** The key under which a source carries a package that is open already. Shared by name, as a script may load twice. */
export const ALREADY_OPEN = Symbol.for('elpx-player.already-open');

export interface Opening {
  /** Where to begin, if not where the reader left off. */
  readonly startIn: (course: Course) => Destination | undefined;
  /** A state that the host gave before there was a course to hold it. */
  readonly takeState: () => unknown;
}

/** Opens one package after another. Opening a new one closes the old, with everything it holds. */
export class Loader {
  source?: PackageSource;
  #settled: Promise<unknown> = Promise.resolve();
  #leavePoster?: () => void;
  /** Settles when the latest failure has been shown and announced. */
  #failing?: Promise<void>;
  #client?: WorkerClient;
  #spare?: WorkerClient;
  #abort?: (cause: ElpxError) => void;
  /** The reader's place when the course was lost, for trying again. */
  #stateAtFailure?: unknown;

  constructor(
    readonly store: Store,
    readonly stage: Stage,
    readonly opening: Opening,
  ) {}

  /** Starts a worker ahead of need, so that the next package opens sooner. */
  warmUp(): void {
    if (!this.#client) (this.#spare ??= new WorkerClient()).start();
  }

  load(source: PackageSource, withPoster = false): Promise<void> {
    const client = this.#spare ?? new WorkerClient();
    this.#spare = undefined;
    this.close();
    this.source = source;
    this.#client = client;
    client.onLost = (error) => client === this.#client && this.store.course.peek() && this.#fail(error);
    this.store.status.value = 'loading';
    const poster = withPoster ? new Promise<void>((leave) => (this.#leavePoster = leave)) : undefined;
    const aborted = new Promise<never>((_, reject) => (this.#abort = reject));
    const loading = Promise.race([this.#open(client, source, poster), aborted]).catch(async (thrown) => {
      const error = toElpxError(thrown);
      if (client === this.#client) this.#fail(error);
      if (error.code !== 'aborted') await this.#failing;
      throw error;
    });
    this.#settled = loading.catch(() => undefined);
    return loading;
  }

  /** Goes past the poster, if there is one, and waits for the latest load to end, one way or another. */
  async finish(): Promise<void> {
    for (let awaited; awaited !== this.#settled;) {
      this.#leavePoster?.();
      await (awaited = this.#settled);
    }
  }

  retry(): void {
    const state = this.#stateAtFailure;
    this.load(this.source!).catch(() => undefined);
    this.#stateAtFailure = state;
  }

  close(cause = new ElpxError('aborted')): void {
    const { store } = this;
    this.#abort?.(cause);
    this.#client?.close();
    this.#spare?.close();
    this.#abort = this.#client = this.#spare = this.#leavePoster = this.#failing = this.#stateAtFailure = undefined;
    store.course.peek()?.close();
    batch(() => {
      store.status.value = 'empty';
      store.course.value = store.failure.value = store.received.value = store.panel.value = undefined;
      store.diagnostics.value = [];
      store.announcement.value = '';
    });
  }

  async #open(client: WorkerClient, source: PackageSource, poster?: Promise<void>): Promise<void> {
    const { store, stage, opening } = this;
    const checkCurrent = (): void => {
      if (client !== this.#client) throw new ElpxError('aborted');
    };
    const files =
      (Object(source) as { [ALREADY_OPEN]?: CourseFiles })[ALREADY_OPEN] ?? (await this.#read(client, source));
    checkCurrent();

    const course = (store.course.value = new Course(files, store, stage, opening.takeState() ?? this.#stateAtFailure));
    course.onFailure = (error) => this.#fail(error);
    if (client.onMainThread)
      course.report(
        warning('no-worker', 'This page’s policy allows no worker, so the package is read on the main thread.'),
      );
    if (poster) {
      store.status.value = 'poster';
      await poster;
      checkCurrent();
      store.status.value = 'loading';
    }
    await course.show(opening.startIn(course) ?? { page: course.page.peek() }, { fromHistory: true });
    checkCurrent();
    stage.emit('elpx-load', { project: course.project, pages: course.pages });
  }

  async #read(client: WorkerClient, source: PackageSource): Promise<CourseFiles> {
    const { store, stage } = this;
    const onProgress = (loaded: number, total?: number): void =>
      void stage.emit('elpx-progress', (store.received.value = { loaded, total }));
    const { limits, credentials, strict, theme, loading } = store.options.peek();
    const themed = theme === 'package' && loading !== 'click';
    // The sanitizer takes a while to set up, and this thread has nothing else to do yet.
    setTimeout(sanitize, 0, '<p>');
    const files = await openInWorker(client, source, { limits, credentials, strict, themed, onProgress });
    // With ranges or a local file there is no download to follow, but hosts still learn that the wait is over.
    if (client === this.#client && !store.received.peek()) onProgress(files.sourceSize, files.sourceSize);
    return files;
  }

  #fail(error: ElpxError): void {
    const { store } = this;
    const course = store.course.peek();
    const state = course ? { ...course.progress.state.peek(), page: course.page.peek().id } : this.#stateAtFailure;
    this.close(error);
    this.#stateAtFailure = state;
    store.status.value = 'loading';
    const failing: Promise<void> = this.#worded(error).then(async (message) => {
      if (this.#failing !== failing) return;
      store.failure.value = { error, message };
      store.status.value = 'failed';
      await this.stage.rendered();
      this.stage.emit('elpx-error', { code: error.code, message, error });
    });
    this.#failing = failing;
  }

  /** The message is for the reader, so it waits for their language. */
  async #worded(error: ElpxError): Promise<string> {
    const { store } = this;
    const language = store.wantedLanguage.peek();
    try {
      const [t, { errorCatalogue }] = await Promise.all([
        playerCatalogue.load(language),
        import('../i18n/errors/index.js'),
      ]);
      store.t.value = t;
      return (await errorCatalogue.load(language))(`error.${error.reason}`, error.details);
    } catch {
      return error.message;
    }
  }
}
