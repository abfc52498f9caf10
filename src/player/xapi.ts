import type { Project } from '../format/model.js';
import type { Happening } from './events.js';

export interface XapiOptions {
  /** An xAPI Agent. By default the reader is anonymous. */
  readonly actor?: object;
  /** A UUID that ties the statements of one attempt together. */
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
  };
  readonly context: object;
}

const EXE = 'https://exelearning.net/xapi';
const ADL = 'http://adlnet.gov/expapi';
const ANONYMOUS = { objectType: 'Agent', account: { homePage: EXE, name: 'anonymous' } };

/** `crypto.randomUUID` is missing on plain HTTP. */
function uuid(): string {
  const random = (): number => crypto.getRandomValues(new Uint8Array(1))[0]! & 15;
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (place) =>
    (place === 'x' ? random() : 8 + (random() & 3)).toString(16),
  );
}

function scoreOf(percent: number, max: number): NonNullable<XapiStatement['result']>['score'] {
  const hundredths = Math.round(percent * 100);
  return { raw: (hundredths * max) / 10_000, min: 0, max, scaled: hundredths / 10_000 };
}

/** Tells what happens in one course as xAPI statements, with the activity ids that eXeLearning's own pages use. */
export class XapiTranslator {
  #started = false;
  /** Known once the course is complete; a later score may still overturn it. */
  #passed?: boolean;

  constructor(
    readonly project: Project,
    readonly courseKey: string,
    readonly settings: () => XapiOptions & { readonly passScore: number },
  ) {}

  /** `completed` tells whether the course was complete before this happened. */
  translate([name, detail]: Happening, completed: boolean): XapiStatement[] {
    const statements = this.#started ? [] : [this.#statement('initialized')];
    this.#started = true;
    if (name === 'elpx-navigate') {
      statements.push(
        this.#statement(
          'experienced',
          this.#activity(`page/${encodeURIComponent(detail.pageId)}`, 'lesson', detail.title),
        ),
      );
    } else if (name === 'elpx-score') {
      const { ideviceId, pageId, score, total, graded } = detail;
      const block = this.project.pages
        .find(({ id }) => id === pageId)
        ?.blocks.find(({ idevices }) => idevices.some(({ id }) => id === ideviceId));
      const activity = this.#activity(
        `idevice/${encodeURIComponent(ideviceId)}`,
        'cmi.interaction',
        block?.title || detail.type,
        { interactionType: 'other' },
      );
      statements.push(this.#statement('answered', activity, { score: scoreOf(score, 10), success: score >= 50 }));
      if (graded && completed) statements.push(...this.#verdict(total));
    } else if (name === 'elpx-complete') {
      const score = detail.total === null ? undefined : { score: scoreOf(detail.total, 100) };
      statements.push(this.#statement('completed', undefined, { completion: true, ...score }));
      this.#passed = undefined;
      if (detail.total !== null) statements.push(...this.#verdict(detail.total));
    }
    return statements;
  }

  #verdict(total: number): XapiStatement[] {
    const success = total >= this.settings().passScore;
    if (success === this.#passed) return [];
    this.#passed = success;
    return [this.#statement(success ? 'passed' : 'failed', undefined, { score: scoreOf(total, 100), success })];
  }

  #activity(path: string, type: string, name: string, more?: object): XapiStatement['object'] {
    const { id, language } = this.project.metadata;
    const course = this.settings().activityId || `${EXE}/${encodeURIComponent(id || this.courseKey)}`;
    const tag = /^[a-z]{2,3}(-[a-z\d]{2,8})*$/i.test(language) ? language : 'und';
    return {
      objectType: 'Activity',
      id: path ? `${course}/${path}` : course,
      definition: { type: `${ADL}/activities/${type}`, name: { [tag]: name }, ...more },
    };
  }

  #statement(verb: string, part?: XapiStatement['object'], result?: XapiStatement['result']): XapiStatement {
    const { actor = ANONYMOUS, registration } = this.settings();
    const course = this.#activity('', 'course', this.project.metadata.title);
    return {
      id: uuid(),
      timestamp: new Date().toISOString(),
      actor,
      verb: { id: `${ADL}/verbs/${verb}`, display: { 'en-US': verb } },
      object: part ?? course,
      ...(result && { result }),
      context: {
        platform: 'elpx-player',
        ...(registration && { registration }),
        ...(part && { contextActivities: { parent: [course] } }),
      },
    };
  }
}
