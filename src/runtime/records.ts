import type { ActivityRecords } from '../content/environment.js';
import { isJsonObject, type JsonObject, parseJsonObject } from '../format/json.js';

const PREFIX = 'elpx-site:1:';

export function readRecords(key: string): JsonObject {
  try {
    return parseJsonObject(localStorage.getItem(PREFIX + key) ?? '') ?? {};
  } catch {
    return {};
  }
}

/** False when storage is blocked or full. The page still works then; it only forgets. */
export function save(key: string, value: JsonObject): boolean {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** Keeps answers and scores from page to page, and announces each score on the document as `elpx-score`. */
export function makeRecords(courseId: string): ActivityRecords {
  const key = `course:${courseId}`;
  // Only what could not be saved. Anything more would hide, and then undo, what other tabs save later.
  let unsaved = { storage: {}, scores: {} };
  // Read afresh each time, since another tab may have another page of the course open.
  const current = (part: keyof typeof unsaved): JsonObject => {
    const saved = readRecords(key)[part];
    return { ...(isJsonObject(saved) && saved), ...unsaved[part] };
  };
  const change = (part: keyof typeof unsaved, name: string, value: unknown): void => {
    unsaved[part] = { ...unsaved[part], [name]: value };
    if (save(key, { storage: current('storage'), scores: current('scores') })) unsaved = { storage: {}, scores: {} };
  };
  const scores = (): Record<string, number> =>
    Object.fromEntries(
      Object.entries(current('scores')).filter((pair): pair is [string, number] => typeof pair[1] === 'number'),
    );
  return {
    restore: (name) => new Map(Object.entries(current('storage'))).get(name),
    store: (name, value) => change('storage', name, value),
    score({ id }, score) {
      change('scores', id, score);
      document.dispatchEvent(new CustomEvent('elpx-score', { detail: { ideviceId: id, score } }));
    },
    watchScores(listener, signal) {
      listener(scores());
      document.addEventListener('elpx-score', () => listener(scores()), { signal });
      addEventListener('storage', (event) => event.key === PREFIX + key && listener(scores()), { signal });
    },
  };
}
