import { whenNear } from '../content/dom.js';
import type { PackageSource } from '../format/open-package.js';
import type { Destination } from '../format/outline.js';
import { destinationInHash, recordInHash } from './address-bar.js';
import type { Course, Move, CourseHost } from './course.js';
import type { ElpxPlayer } from './elpx-player.js';
import { Loader } from './loader.js';
import { optionsOf } from './options.js';
import { bringIntoView } from './scrolling.js';
import type { Store } from './store.js';
import { watchSurroundings } from './surroundings.js';

/** Turns what a host does to the element, in whatever order and however early, into loads and moves. */
export class Driver {
  readonly loader: Loader;
  /** Aborts when the element leaves the document. */
  #presence?: AbortController;
  /** Present while a lazy `src` waits to be scrolled near. */
  #waiting?: AbortController;
  #srcPending = false;
  #reflecting = false;
  #wantedPage?: string;
  #wantedState?: unknown;
  /** What was open when the element left the document. */
  #parked?: { readonly source: PackageSource; readonly state: unknown };

  constructor(
    readonly player: ElpxPlayer,
    readonly store: Store,
  ) {
    const host: CourseHost = {
      emit: (name, detail) =>
        player.dispatchEvent(
          new CustomEvent(name, { detail, bubbles: true, composed: true, cancelable: name === 'elpx-link' }),
        ),
      onDeparture: (destination, move) => this.#reflect(destination, move),
      scrollTo: (target, move) => bringIntoView(player, this.#course?.view.peek()?.heading ?? null, target, move),
      rendered: async () => player.isConnected && player.updateComplete,
    };
    this.loader = new Loader(store, host, {
      startIn: (course) => {
        const wanted = this.#takeWantedPage(course);
        return (player.history ? destinationInHash(course) : undefined) ?? wanted;
      },
      takeState: () => {
        const state = this.#wantedState;
        this.#wantedState = undefined;
        return state;
      },
    });
  }

  get #course(): Course | undefined {
    return this.store.course.peek();
  }

  /** While a new address is being opened, it is not yet known which course a move is meant for. */
  get #isReady(): boolean {
    return this.store.status.peek() === 'ready' && !this.loader.renewing;
  }

  /** Frameworks set an attribute to the value it has, which is no reason to load it again. */
  srcWasSet(changed: boolean): void {
    this.#srcPending ||= changed || this.player.src !== this.loader.source || this.store.failure.peek() !== undefined;
  }

  pageWasSet(): void {
    if (!this.#reflecting) this.#wantedPage = this.player.page || undefined;
  }

  restore(state: unknown): void {
    if (this.#course && !this.#srcPending && !this.loader.renewing) void this.#course.restore(state);
    else this.#wantedState = state;
  }

  load(source: PackageSource, withPoster = false): Promise<void> {
    this.#readOptions();
    this.#forgetSrc();
    return this.loader.load(source, withPoster);
  }

  applyChanges(): void {
    this.#readOptions();
    if (this.#srcPending && this.player.isConnected) this.#openSrc();
    const course = this.#course;
    if (course && this.#wantedPage && this.#isReady)
      void course.show(this.#takeWantedPage(course) ?? { page: course.page.peek() });
  }

  /** Waits out a load in progress, and starts one that was put off. */
  async readyCourse(): Promise<Course | undefined> {
    this.applyChanges();
    if (this.#waiting) this.#loadUnwatched(this.player.src);
    if (!this.#isReady) await this.loader.finish();
    return this.#course;
  }

  async move(choose: (course: Course) => Destination | undefined): Promise<boolean> {
    const course = await this.readyCourse();
    const destination = course && choose(course);
    if (destination) await course.show(destination, { byReader: this.player.matches(':focus-within') });
    return destination !== undefined;
  }

  connect(): void {
    if (this.#presence) return;
    this.#presence = new AbortController();
    watchSurroundings(this.player, this.store, this.#presence.signal);
    if (this.#parked && !this.#srcPending) {
      this.#wantedState ??= this.#parked.state;
      this.#loadUnwatched(this.#parked.source);
    } else if (!this.player.src) this.loader.warmUp();
  }

  /** Frees the worker, files and fonts. If the element comes back, it opens where it was. */
  release(): void {
    if (!this.#presence) return;
    this.#presence.abort();
    this.#presence = undefined;
    const { source } = this.loader;
    const status = this.store.status.peek();
    const srcUnopened = this.#srcPending || this.#waiting !== undefined || status === 'poster';
    this.#forgetSrc();
    this.#srcPending = srcUnopened;
    if (source && status !== 'empty') this.#parked = { source, state: this.#course?.bookmark() };
    this.loader.close();
  }

  #forgetSrc(): void {
    this.#srcPending = false;
    this.#waiting?.abort();
    this.#waiting = this.#parked = undefined;
  }

  /** A failure is shown and announced; nobody waits on the promise. */
  #loadUnwatched(source: PackageSource, withPoster = false): void {
    this.load(source, withPoster).catch(() => undefined);
  }

  #openSrc(): void {
    const { src } = this.player;
    const { loading } = this.store.options.peek();
    if (src && (loading !== 'lazy' || this.loader.mayRenew(src))) return this.#loadUnwatched(src, loading === 'click');
    this.#forgetSrc();
    this.loader.close();
    this.loader.source = undefined;
    if (!src) return;
    this.#waiting = new AbortController();
    whenNear(this.player, this.#waiting.signal, () => this.#loadUnwatched(src));
  }

  #readOptions(): void {
    const options = optionsOf(this.player);
    const before = this.store.options.peek();
    if (JSON.stringify(options) === JSON.stringify(before)) return;
    this.store.options.value = options;
    const course = this.#course;
    const otherReader = options.resume && options.storageKey !== before.storageKey;
    const saved = otherReader || !before.resume ? course?.progress.saved() : undefined;
    void (otherReader || saved ? course?.restore(saved) : course?.refresh());
  }

  #takeWantedPage(course: Course): Destination | undefined {
    const wanted = this.#wantedPage;
    this.#wantedPage = undefined;
    return wanted ? course.find(wanted) : undefined;
  }

  #reflect(destination: Destination, { fromHistory }: Move): void {
    this.#reflecting = true;
    this.player.page = destination.page.id;
    this.#reflecting = false;
    if (this.player.history && !fromHistory) recordInHash(this.#course!, destination);
  }
}
