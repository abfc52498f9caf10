import { computed, signal, type Signal, untracked } from '@preact/signals-core';
import type { ActivityRecords } from '../content/environment.js';
import { isContentType } from '../content/idevices/registry.js';
import { type Report, warning } from '../format/diagnostics.js';
import { type Idevice, idevicesIn, type Project } from '../format/model.js';
import type { Outline } from '../format/outline.js';
import type { Emit } from './events.js';
import { readLocal, writeLocal } from './local-store.js';
import type { Options } from './options.js';
import type { Scoring } from './scoring.js';
import { courseKeyOf, type PlayerState, readState } from './state.js';

interface Context {
  readonly project: Project;
  readonly outline: Outline;
  readonly options: Signal<Options>;
  readonly emit: Emit;
  readonly report: Report;
}

/** What the reader has seen, answered and scored in the open course. */
export class Progress implements ActivityRecords {
  readonly state: Signal<PlayerState>;
  readonly #visited = computed(() => this.state.value.visited);
  readonly visited = computed(() => new Set(this.#visited.value));
  readonly #scores = computed(() => this.state.value.scores);
  /** Absent until a score or the last page calls for it, and in a course with no activities. */
  readonly #scoring = signal<Scoring | undefined>(undefined);
  readonly total = computed(() => this.#scoring.value?.totalOf(this.#scores.value));

  #announced: Promise<unknown> = Promise.resolve();

  constructor(
    readonly context: Context,
    stored?: unknown,
  ) {
    this.state = signal(readState(undefined, courseKeyOf(context.project), context.outline));
    this.replace(stored ?? this.saved());
  }

  /** What `resume` has kept for this course and `storage-key`. */
  saved(): unknown {
    return this.context.options.peek().resume ? readLocal(this.#localKey()) : undefined;
  }

  replace(stored: unknown): void {
    this.state.value = readState(stored, this.state.peek().course, this.context.outline);
    if (Object.keys(this.#scores.peek()).length) void this.#guarded(this.#weigh());
  }

  visit(page: string): void {
    const { visited } = this.state.peek();
    this.#change({ page, visited: this.visited.peek().has(page) ? visited : [...visited, page] });
    if (this.visited.peek().size === this.context.outline.pages.length)
      void this.#guarded(this.#weigh().then(() => this.#checkCompletion()));
  }

  restore(key: string): unknown {
    const { storage } = this.state.peek();
    return Object.hasOwn(storage, key) ? storage[key] : undefined;
  }

  store(key: string, value: unknown): void {
    this.#change({ storage: { ...this.state.peek().storage, [key]: value } });
  }

  score(idevice: Idevice, given: number): void {
    if (!Number.isFinite(given)) return;
    const score = Math.round(Math.min(100, Math.max(0, given)) * 100) / 100;
    this.#change({ scores: { ...this.#scores.peek(), [idevice.id]: score } });
    // Announcing may have to load code first, and scores must go out in the order they came.
    this.#announced = this.#guarded(this.#announced.then(() => this.#announce(idevice, score)));
  }

  watchScores(listener: (scores: Readonly<Record<string, number>>) => void, until: AbortSignal): void {
    until.addEventListener(
      'abort',
      this.#scores.subscribe((scores) => untracked(() => listener(scores))),
    );
  }

  async #weigh(): Promise<Scoring | undefined> {
    const { project, outline } = this.context;
    if (idevicesIn(project.pages).every(({ type }) => isContentType(type))) return undefined;
    const { Scoring } = await import('./scoring.js');
    return (this.#scoring.value ??= new Scoring(project, outline));
  }

  async #announce(idevice: Idevice, score: number): Promise<void> {
    const scoring = this.#scoring.peek() ?? (await this.#weigh());
    if (scoring) this.context.emit('elpx-score', scoring.describe(idevice, score, this.#scores.peek()));
    this.#checkCompletion();
  }

  #checkCompletion(): void {
    const { outline, options, emit } = this.context;
    const done =
      this.#scoring.peek()?.isAnswered(this.state.peek()) ?? this.visited.peek().size === outline.pages.length;
    if (!done || this.state.peek().completed) return;
    this.#change({ completed: true });
    const total = this.total.peek() ?? null;
    emit('elpx-complete', { total, passed: total === null ? null : total >= options.peek().passScore });
  }

  #localKey(): string {
    return `state:${encodeURIComponent(this.context.options.peek().storageKey)}:${this.state.peek().course}`;
  }

  #change(changes: Partial<PlayerState>): void {
    const { options, emit, report } = this.context;
    const state = (this.state.value = { ...this.state.peek(), ...changes });
    if (options.peek().resume && !writeLocal(this.#localKey(), state)) {
      report(
        warning(
          'storage-unavailable',
          'The browser’s storage is blocked or full, so progress is not kept between visits.',
        ),
      );
    }
    emit('elpx-state', state);
  }

  #guarded(work: Promise<unknown>): Promise<unknown> {
    return work.catch(({ message }: Error) =>
      this.context.report(warning('scores-unavailable', `The total could not be worked out: ${message}`)),
    );
  }
}
