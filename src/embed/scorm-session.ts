import type { ElpxPlayer } from '../player/elpx-player.js';
import type { ScormApi } from './scorm-api.js';
import { fromSuspendData, toSuspendData } from './suspend-data.js';

/** Each commit is a request to the LMS, and typing an answer changes the state at every key. */
const SAVE_DELAY_MS = 2000;

/** One visit to the course, reported to an LMS from the moment it is made until the page goes. */
export class ScormSession {
  readonly #startedAt = performance.now();
  readonly #written = new Map<string, string>();
  /** An LMS that is only showing an attempt again must not have it changed. */
  readonly #readOnly: boolean;
  #loaded = false;
  #finished = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    readonly player: ElpxPlayer,
    readonly api: ScormApi,
  ) {
    const { call, dialect } = api;
    const { elements } = dialect;
    const status = call('get', elements.status);
    const isNew = /^(not attempted|unknown|)$/.test(status);
    this.#readOnly = call('get', elements.mode) === 'review';
    // In SCORM 2004, asking for data that was never set is an error.
    const mayHaveData = dialect.version === '1.2' || !isNew || call('get', elements.entry) === 'resume';
    const suspended = mayHaveData ? fromSuspendData(call('get', 'cmi.suspend_data')) : undefined;
    // Without this, `resume` could hand over the work of whoever used this browser before.
    player.state = suspended?.state ?? null;

    const onLoad = (): void => {
      if (suspended?.complete) player.state = suspended.complete(player.project!);
      this.#loaded = true;
      if (isNew) this.#set(elements.status, 'incomplete');
      this.#save();
    };
    player.addEventListener('elpx-load', onLoad, { once: true });
    player.addEventListener('elpx-state', () => (this.#timer ??= setTimeout(() => this.#save(), SAVE_DELAY_MS)));
    player.addEventListener(
      'elpx-score',
      ({ detail }) => detail.graded && this.#grade(detail.total, player.state!.completed),
    );
    player.addEventListener('elpx-complete', ({ detail }) => this.#grade(detail.total, true));
    document.addEventListener('visibilitychange', () => document.hidden && this.#save());
    addEventListener('pagehide', ({ persisted }) => (persisted ? this.#save() : this.#finish()));
    // Browsers cancel the requests that an LMS makes during `pagehide`, though not those made just before.
    addEventListener('beforeunload', () => this.#save());
  }

  #set(element: string, value: string): void {
    if (this.#readOnly || this.#finished || this.#written.get(element) === value) return;
    if (this.api.call('set', element, value) === 'true') this.#written.set(element, value);
  }

  #grade(total: number | null, completed: boolean): void {
    const { version, elements } = this.api.dialect;
    if (total !== null) {
      const parts = {
        min: 0,
        max: 100,
        raw: total,
        ...(version === '2004' && { scaled: Number((total / 100).toFixed(4)) }),
      };
      for (const [part, value] of Object.entries(parts)) this.#set(`${elements.score}.${part}`, String(value));
    }
    if (completed) {
      const verdict = total === null ? undefined : total >= (this.player.passScore ?? 50) ? 'passed' : 'failed';
      this.#set(elements.status, (version === '1.2' && verdict) || 'completed');
      if (version === '2004' && verdict) this.#set('cmi.success_status', verdict);
    }
    this.#save();
  }

  #save(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#readOnly || this.#finished) return;
    const { elements, suspendLimit, locationLimit, duration } = this.api.dialect;
    const { state, project } = this.player;
    // A course that failed to open must not wipe out the last visit.
    if (this.#loaded && state && project) {
      this.#set('cmi.suspend_data', toSuspendData(state, project, suspendLimit));
      this.#set(elements.location, state.page.slice(0, locationLimit));
    }
    this.#set(elements.time, duration(Math.floor((performance.now() - this.#startedAt) / 10) / 100));
    this.#set(elements.exit, 'suspend');
    this.api.call('commit');
  }

  #finish(): void {
    this.#save();
    if (!this.#finished) this.api.call('finish');
    this.#finished = true;
  }
}
