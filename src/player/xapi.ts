import { warning } from '../format/diagnostics.js';
import type { Course } from './course.js';
import type { EventDetails, Happening } from './events.js';
import type { PlayerState } from './state.js';
import { actorOf, ANONYMOUS, courseIdOf, randomUuid, registrationOf } from './xapi-identity.js';

export interface XapiOptions {
  /** An xAPI Agent. By default the reader is anonymous. */
  readonly actor?: object;
  /** A UUID that ties the statements of one attempt together. Any other text is turned into one. */
  readonly registration?: string;
  /** The course's activity id, in place of the one that eXeLearning gives it. */
  readonly activityId?: string;
}

/** An xAPI 1.0.3 statement, ready for a record store. */
export interface XapiStatement {
  readonly id: string;
  readonly timestamp: string;
  readonly actor: object;
  readonly verb: { readonly id: string; readonly display: Readonly<Record<string, string>> };
  readonly object: { readonly objectType: 'Activity'; readonly id: string; readonly definition: object };
  readonly result?: {
    readonly score?: { readonly raw: number; readonly min: number; readonly max: number; readonly scaled: number };
    readonly success?: boolean;
    readonly completion?: boolean;
    /** The length of the visit so far, in ISO 8601. */
    readonly duration?: string;
  };
  readonly context: object;
}

type Result = NonNullable<XapiStatement['result']>;

const ADL = 'http://adlnet.gov/expapi';

function scoreOf(percent: number, max: number): Result['score'] {
  const hundredths = Math.round(percent * 100);
  return { raw: (hundredths * max) / 10_000, min: 0, max, scaled: hundredths / 10_000 };
}

function languageTagOf(language: string): string {
  try {
    return /^[a-z]{2,3}(-|$)/i.test(language) ? Intl.getCanonicalLocales(language)[0]! : 'und';
  } catch {
    return 'und';
  }
}

/** Tells what happens in one course as xAPI statements, with the activity ids that eXeLearning's own pages use. */
export class XapiReporter {
  /** Absent between visits. A page that comes back from the browser's cache starts a new one. */
  #startedAt?: number;
  /** As of the event before, which tells a changed verdict from the first one. */
  #wasComplete = false;
  /** As of the latest event, since by `terminated`, the host may have named the next reader or course. */
  #options: XapiOptions = {};

  constructor(readonly course: Course) {
    const { signal } = course.closed;
    addEventListener('pagehide', () => this.#terminate(), { signal });
    signal.addEventListener('abort', () => this.#terminate());
  }

  /** `state` is the reader's at the time. */
  tell([name, detail]: Happening, state: PlayerState): void {
    if (this.course.closed.signal.aborted) return;
    this.#options = this.course.store.options.peek().xapi ?? {};
    if (this.#startedAt === undefined) {
      this.#startedAt = performance.now();
      this.#send('initialized');
    }
    if (name === 'elpx-navigate') {
      const page = this.#activity(`page/${encodeURIComponent(detail.pageId)}`, 'lesson', detail.title);
      this.#send('experienced', undefined, page);
    } else if (name === 'elpx-score') this.#tellScore(detail);
    else if (name === 'elpx-complete') this.#tellVerdict(detail, this.#wasComplete);
    this.#wasComplete = state.completed;
  }

  #tellScore({ ideviceId, score, type }: EventDetails['elpx-score']): void {
    const { outline, progress } = this.course;
    const { blocks } = outline.content(ideviceId)!.page;
    const title = blocks.find(({ idevices }) => idevices.some(({ id }) => id === ideviceId))?.title || type;
    const path = `idevice/${encodeURIComponent(ideviceId)}`;
    const success = progress.scoring.peek()!.isActivityPassed(ideviceId, score);
    const activity = this.#activity(path, 'cmi.interaction', title, { interactionType: 'other' });
    this.#send('answered', { score: scoreOf(score, 10), success }, activity);
  }

  #tellVerdict({ total, passed }: EventDetails['elpx-complete'], wasComplete: boolean): void {
    const score = total === null ? undefined : { score: scoreOf(total, 100) };
    if (!wasComplete) this.#send('completed', { completion: true, ...score, duration: this.#duration() });
    if (passed !== null) this.#send(passed ? 'passed' : 'failed', { ...score, success: passed });
  }

  #terminate(): void {
    if (this.#startedAt === undefined) return;
    this.#send('terminated', { duration: this.#duration() });
    this.#startedAt = undefined;
  }

  #duration(): string {
    return `PT${Math.round((performance.now() - this.#startedAt!) / 10) / 100}S`;
  }

  #activity(path: string, type: string, name: string, more?: object): XapiStatement['object'] {
    const { project, progress } = this.course;
    const { id, language } = project.metadata;
    const course = courseIdOf(this.#options.activityId, id || progress.state.peek().course);
    return {
      objectType: 'Activity',
      id: path ? `${course}/${path}` : course,
      definition: { type: `${ADL}/activities/${type}`, name: { [languageTagOf(language)]: name }, ...more },
    };
  }

  #send(verb: string, result?: Result, part?: XapiStatement['object']): void {
    const { project, host, report } = this.course;
    const actor = actorOf(this.#options.actor);
    if (this.#options.actor && !actor)
      report(warning('invalid-actor', 'The xAPI actor has no valid mbox, openid or account, so it is anonymous.'));
    const registration = registrationOf(this.#options.registration);
    const course = this.#activity('', 'course', project.metadata.title);
    const statement = {
      id: randomUuid(),
      timestamp: new Date().toISOString(),
      actor: actor ?? ANONYMOUS,
      verb: { id: `${ADL}/verbs/${verb}`, display: { 'en-US': verb } },
      object: part ?? course,
      ...(result && { result }),
      context: {
        platform: 'elpx-player',
        ...(registration && { registration }),
        ...(part && { contextActivities: { parent: [course] } }),
      },
    };
    host.emit('elpx-xapi', { statement });
  }
}
