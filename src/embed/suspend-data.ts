import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { type JsonObject, parseJsonObject } from '../format/json.js';
import { idevicesIn, type Project } from '../format/model.js';
import type { PlayerState } from '../player/state.js';

/** Names the encoding: deflated JSON in base64. */
const PREFIX = 'elpx1:';

/** Visits and scores by position instead of by id, for courses whose ids alone would not fit. */
interface Positions {
  /** Tells whether the course still has the same pages and iDevices. */
  readonly shape: number;
  readonly visited: string;
  readonly scores: readonly (number | null)[];
}

export interface Suspended {
  readonly state: PlayerState;
  /** Gives the whole state, once the course is known. Absent when `state` is whole already. */
  readonly complete?: (project: Project) => PlayerState;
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

/** The state in at most `limit` characters. Saved answers go first, the largest of them first; place and scores stay. */
export function toSuspendData(state: PlayerState, project: Project, limit: number): string {
  const whole = encode({ state });
  if (whole.length <= limit) return whole;

  const ids = idsOf(project);
  const visited = new Set(state.visited);
  const positions: Positions = {
    shape: ids.shape,
    visited: ids.pages.map((id) => Number(visited.has(id))).join(''),
    scores: ids.idevices.map((id) => (Object.hasOwn(state.scores, id) ? state.scores[id]! : null)),
  };
  const answers = Object.entries(state.storage).sort((a, b) => JSON.stringify(a).length - JSON.stringify(b).length);
  const keeping = (count: number): string =>
    encode({
      state: { ...state, visited: [], scores: {}, storage: Object.fromEntries(answers.slice(0, count)) },
      positions,
    });
  let fits = 0;
  for (let step = 2 ** Math.ceil(Math.log2(answers.length + 1)); step >= 1; step /= 2) {
    if (fits + step <= answers.length && keeping(fits + step).length <= limit) fits += step;
  }
  const packed = keeping(fits);
  return packed.length <= limit ? packed : encode({ state: { ...state, visited: [], scores: {}, storage: {} } });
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
  const { state, positions } = (decode(text) ?? {}) as { state?: PlayerState; positions?: Positions };
  if (!state || !positions) return state && { state };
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
  return { state, complete };
}
