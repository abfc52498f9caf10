import { batch } from '@preact/signals-core';
import { isNetworkFailure, retryAll } from '../content/retry.js';
import { sanitize } from '../content/sanitize.js';
import { ElpxError, toElpxError } from '../errors.js';
import { warning } from '../format/diagnostics.js';
import type { PackageSource } from '../format/open-package.js';
import type { Destination } from '../format/outline.js';
import { playerCatalogue } from '../i18n/player/index.js';
import { parseUrl } from '../parse-url.js';
import { WorkerClient } from '../worker/client.js';
import { openInWorker, type WorkerPackage } from '../worker/worker-package.js';
import { Course, type CourseFiles, type CourseHost } from './course.js';
import type { Store } from './store.js';

/** The key under which a source carries a package that is open already. Shared by name, as a script may load twice. */
export const ALREADY_OPEN = Symbol.for('elpx-player.already-open');

export interface Opening {
  /** Where to begin, if not where the reader left off. */
  readonly startIn: (course: Course) => Destination | undefined;
  /** A state that the host gave before there was a course to hold it. */
  readonly takeState: () => unknown;
}

type Files = CourseFiles & Partial<Pick<WorkerPackage, 'identity' | 'sourceSize'>>;

/** What the reader had done in a course that was lost. Without `identity`, it is offered to whatever opens next. */
interface Place {
  readonly identity?: string;
  readonly state: unknown;
}

/** For the reader who tries again after a timeout, since the server may just be slow. */
const PATIENT_TIMEOUT_MS = 30_000;

function addressOf(source?: PackageSource): URL | undefined {
  const address = typeof source === 'string' ? source : (source as URL | undefined)?.href;
  return address ? parseUrl(address, document.baseURI) : undefined;
}

/**
 * Opens one package after another. Opening a new one closes the old, with everything it holds.
 *
 * The exception is a "renewal": a source that may be the open package at a fresh address. It is opened beside the
 * course, and if it is the same package the course reads from it from then on, with nothing drawn again.
 */
export class Loader {
  source?: PackageSource;
  #settled: Promise<unknown> = Promise.resolve();
  #leavePoster?: () => void;
  /** Settles when the latest failure has been shown and announced. */
  #failing?: Promise<void>;
  #client?: WorkerClient;
  #spare?: WorkerClient;
  #renewal?: WorkerClient;
  #abort?: (cause: ElpxError) => void;
  #lostPlace?: Place;
  /** Why the server does not accept the open course's address at present. */
  #refusal?: ElpxError;
  #wasRefused = false;
  #isPatient = false;

  constructor(
    readonly store: Store,
    readonly host: CourseHost,
    readonly opening: Opening,
  ) {}

  /** Starts a worker ahead of need, so that the next package opens sooner. */
  warmUp(): void {
    if (this.#client) return;
    this.#spare ??= new WorkerClient();
    this.#spare.start();
  }

  get renewing(): boolean {
    return this.#renewal !== undefined;
  }

  /** True after the server has refused the address or the course was lost, and for a signed address signed anew. */
  mayRenew(source: PackageSource): boolean {
    if (this.#wasRefused || this.#lostPlace || this.renewing) return true;
    const [old, given] = [addressOf(this.source), addressOf(source)];
    return old?.origin === given?.origin && old?.pathname === given?.pathname && old?.search !== given?.search;
  }

  load(source: PackageSource, withPoster = false): Promise<void> {
    const client = this.#spare ?? new WorkerClient();
    this.#spare = undefined;
    const mayRenew = this.mayRenew(source);
    this.source = source;
    const loading =
      mayRenew && this.store.status.peek() === 'ready'
        ? this.#renew(client, source, withPoster)
        : this.#start(client, () => this.#read(client, source), withPoster, mayRenew);
    this.#settled = loading.catch(() => undefined);
    return loading;
  }

  /** Goes past the poster, if there is one, and waits for the latest load to end, one way or another. */
  async finish(): Promise<void> {
    for (let awaited; awaited !== this.#settled;) {
      this.#leavePoster?.();
      awaited = this.#settled;
      await awaited;
    }
  }

  retry(): void {
    this.#isPatient = this.store.failure.peek()?.error.reason === 'timed-out';
    this.#lostPlace &&= { state: this.#lostPlace.state };
    this.load(this.source!).catch(() => undefined);
    this.#isPatient = false;
  }

  close(cause = new ElpxError('aborted')): void {
    const { store } = this;
    this.#abort?.(cause);
    for (const client of [this.#client, this.#spare, this.#renewal]) client?.close();
    this.#abort = this.#client = this.#spare = this.#renewal = this.#leavePoster = undefined;
    this.#failing = this.#lostPlace = this.#refusal = undefined;
    this.#wasRefused = false;
    removeEventListener('online', this.#onOnline);
    store.course.peek()?.close();
    batch(() => {
      store.status.value = 'empty';
      store.course.value = store.failure.value = store.received.value = store.panel.value = undefined;
      store.diagnostics.value = [];
      store.announcement.value = '';
    });
  }

  readonly #onOnline = (): void => this.retry();

  #place(): Place | undefined {
    const course = this.store.course.peek();
    return course
      ? {
          identity: (course.files as Files).identity,
          state: course.bookmark(),
        }
      : this.#lostPlace;
  }

  #start(client: WorkerClient, read: () => Promise<Files>, withPoster: boolean, keepPlace: boolean): Promise<void> {
    const place = keepPlace ? this.#place() : undefined;
    this.close();
    this.#lostPlace = place;
    this.#client = client;
    const isOpen = (): boolean => client === this.#client && this.store.course.peek() !== undefined;
    // What the old address gives no longer matters once a new one is being opened.
    client.onLost = (error) => isOpen() && !this.renewing && this.#fail(error);
    client.onAccess = (refusal) => isOpen() && void this.#showAccess(refusal);
    this.store.status.value = 'loading';
    const poster = withPoster ? new Promise<void>((leave) => (this.#leavePoster = leave)) : undefined;
    const aborted = new Promise<never>((_, reject) => (this.#abort = reject));
    return Promise.race([this.#open(client, read(), poster), aborted]).catch(async (thrown) => {
      const error = toElpxError(thrown);
      if (client === this.#client) this.#fail(error);
      if (error.code !== 'aborted') await this.#failing;
      throw error;
    });
  }

  async #renew(client: WorkerClient, source: PackageSource, withPoster: boolean): Promise<void> {
    const { store, host, opening } = this;
    this.#renewal?.close();
    this.#renewal = client;
    const reading = this.#read(client, source);
    const files = await reading.catch(() => undefined);
    if (client !== this.#renewal) throw new ElpxError('aborted');
    this.#renewal = undefined;
    const course = store.course.peek()!;
    if (!files?.identity || files.identity !== (course.files as Files).identity)
      return this.#start(client, () => reading, withPoster, true);

    this.#client!.takeOver(client);
    course.files.streamUrl = (name) => files.streamUrl?.(name);
    this.#wasRefused = false;
    void this.#showAccess();
    retryAll();
    const state = opening.takeState();
    if (state) await course.restore(state);
    const destination = opening.startIn(course);
    if (destination && destination.page !== course.page.peek()) await course.show(destination);
    if (course !== store.course.peek()) throw new ElpxError('aborted');
    host.emit('elpx-load', { project: course.project, pages: course.pages });
  }

  async #open(client: WorkerClient, reading: Promise<Files>, poster?: Promise<void>): Promise<void> {
    const { store, host, opening } = this;
    const checkCurrent = (): void => {
      if (client !== this.#client) throw new ElpxError('aborted');
    };
    const files = await reading;
    checkCurrent();
    // With ranges or a local file there is no download to follow, but hosts still learn that the wait is over.
    if (files.sourceSize && !store.received.peek()) this.#onProgress(files.sourceSize, files.sourceSize);
    checkCurrent();

    const { identity = files.identity, state } = this.#lostPlace ?? {};
    this.#lostPlace = undefined;
    const course = new Course(
      files,
      store,
      host,
      opening.takeState() ?? (identity === files.identity ? state : undefined),
    );
    store.course.value = course;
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
    host.emit('elpx-load', { project: course.project, pages: course.pages });
  }

  readonly #onProgress = (loaded: number, total?: number): void => {
    this.store.received.value = { loaded, total };
    this.host.emit('elpx-progress', { loaded, total });
  };

  async #read(client: WorkerClient, source: PackageSource): Promise<Files> {
    const alreadyOpen = (Object(source) as { [ALREADY_OPEN]?: CourseFiles })[ALREADY_OPEN];
    if (alreadyOpen) return alreadyOpen;
    const { limits: given, credentials, strict, theme, loading } = this.store.options.peek();
    const limits = this.#isPatient ? { timeout: PATIENT_TIMEOUT_MS, ...given } : given;
    const themed = theme === 'package' && loading !== 'click';
    // The sanitizer takes a while to set up, and this thread has nothing else to do yet.
    setTimeout(sanitize, 0, '<p>');
    return openInWorker(client, source, { limits, credentials, strict, themed, onProgress: this.#onProgress });
  }

  /** The course stays on screen, since its text and activities need no server. The host hears of a refusal once. */
  async #showAccess(refusal?: ElpxError): Promise<void> {
    const { failure } = this.store;
    if (refusal && this.#refusal) return;
    this.#refusal = refusal;
    failure.value = undefined;
    if (!refusal) return;
    this.#wasRefused = true;
    const message = await this.#worded(refusal);
    if (refusal !== this.#refusal) return;
    failure.value = { error: refusal, message };
    this.host.emit('elpx-error', { code: refusal.code, message, error: refusal });
  }

  #fail(error: ElpxError): void {
    const { store } = this;
    const place = this.#place();
    this.close(error);
    this.#lostPlace = place;
    if (isNetworkFailure(error)) addEventListener('online', this.#onOnline);
    store.status.value = 'loading';
    const failing: Promise<void> = this.#worded(error).then(async (message) => {
      if (this.#failing !== failing) return;
      store.failure.value = { error, message };
      store.status.value = 'failed';
      await this.host.rendered();
      this.host.emit('elpx-error', { code: error.code, message, error });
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
