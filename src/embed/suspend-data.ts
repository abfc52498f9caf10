import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { type JsonObject, parseJsonObject } from '../format/json.js';
import { idevicesIn, type Project } from '../format/model.js';
import type { PlayerState } from '../player/state.js';
import type { AttemptLog } from './scorm/attempt.js';

/** Names the encoding: deflated JSON in base64. */
const PREFIX = 'elpx1:';

/** Visits and scores by position instead of by id, for courses whose ids alone would not fit. */
interface Positions {
  /** Tells whether the course still has the same pages and iDevices. */
  readonly shape: number;
  readonly visited: string;
  readonly scores: readonly (number | null)[];
  /** How many seconds before the log's `savedAt` each score was earned. */
  readonly ages?: readonly number[];
}

interface Stored {
  readonly state: PlayerState;
  /** Absent in data that the first release wrote. */
  readonly log?: AttemptLog;
}

export interface Suspended extends Stored {
  /** Gives the whole state, once the course is known. Absent when `state` is whole already. */
  readonly complete?: (project: Project) => PlayerState;
  /** Likewise for the times of the scores. */
  readonly scoredAt?: (project: Project) => AttemptLog['scoredAt'];
}

function idsOf({ pages }: Project): { pages: string[]; idevices: string[]; shape: number } {
  const ids = {
    pages: pages.map(({ id }) => id),
    idevices: idevicesIn(pages).map(({ id }) => id),
  };
  return {
    ...ids,
    shape: [...JSON.stringify(ids)].reduce((hash, character) => (Math.imul(hash, 31) + character.charCodeAt(0)) | 0, 0),
  };
}

function encode(value: object): string {
  return PREFIX + btoa(strFromU8(deflateSync(strToU8(JSON.stringify(value)), { level: 9 }), true));
}

/**
 * The state in at most `limit` characters. Saved answers go first, the largest of them first; then the times of the
 * scores, and then the list of questions. Place and scores stay.
 */
export function toSuspendData(state: PlayerState, project: Project, limit: number, log?: AttemptLog): string {
  const whole = encode({ state, log });
  if (whole.length <= limit) return whole;

  const ids = idsOf(project);
  const visited = new Set(state.visited);
  const positions: Positions = {
    shape: ids.shape,
    visited: ids.pages.map((id) => Number(visited.has(id))).join(''),
    scores: ids.idevices.map((id) => (Object.hasOwn(state.scores, id) ? state.scores[id]! : null)),
  };
  const ages =
    log &&
    ids.idevices.map((id) =>
      Object.hasOwn(log.scoredAt, id) ? Math.ceil((log.savedAt - log.scoredAt[id]!) / 1000) : -1,
    );
  const bare = { ...state, visited: [], scores: {}, storage: {} };
  const shortLog = log && { ...log, scoredAt: {} };
  const answers = Object.entries(state.storage).sort((a, b) => JSON.stringify(a).length - JSON.stringify(b).length);
  const keeping = (count: number): string =>
    encode({
      state: { ...bare, storage: Object.fromEntries(answers.slice(0, count)) },
      log: shortLog,
      positions: { ...positions, ages },
    });
  let fits = 0;
  for (let step = 2 ** Math.ceil(Math.log2(answers.length + 1)); step >= 1; step /= 2) {
    if (fits + step <= answers.length && keeping(fits + step).length <= limit) fits += step;
  }
  const shortestLog = shortLog && { ...shortLog, questions: [] };
  const choices = [
    keeping(fits),
    encode({ state: bare, log: shortLog, positions }),
    encode({ state: bare, log: shortestLog, positions }),
  ];
  return choices.find(({ length }) => length <= limit) ?? encode({ state: bare, log: shortestLog });
}

function decode(text: string): JsonObject | undefined {
  try {
    // Some LMSs store form data without decoding it right.
    const base64 = text.slice(PREFIX.length).replaceAll(' ', '+');
    return text.startsWith(PREFIX) ? parseJsonObject(strFromU8(inflateSync(strToU8(atob(base64), true)))) : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined for data that another program wrote, or that the LMS cut short. */
export function fromSuspendData(text: string): Suspended | undefined {
  const { state, log, positions } = (decode(text) ?? {}) as Partial<Stored> & { positions?: Positions };
  if (!state || !positions) return state && { state, ...(log && { log }) };
  const complete = (project: Project): PlayerState => {
    const ids = idsOf(project);
    if (ids.shape !== positions.shape) return state;
    return {
      ...state,
      visited: ids.pages.filter((_, at) => positions.visited[at] === '1'),
      scores: Object.fromEntries(
        ids.idevices.flatMap((id, at) =>
          typeof positions.scores[at] === 'number' ? [[id, positions.scores[at]]] : [],
        ),
      ),
    };
  };
  const scoredAt = (project: Project): AttemptLog['scoredAt'] => {
    const { ages = [] } = positions;
    const times = idsOf(project).idevices.flatMap((id, at) =>
      ages[at]! >= 0 ? [[id, log!.savedAt - ages[at]! * 1000] as const] : [],
    );
    return Object.fromEntries(times);
  };
  return { state, log, complete, scoredAt };
}
