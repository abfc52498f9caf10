import { asText, isJsonObject } from '../format/json.js';
import type { Project } from '../format/model.js';
import type { Outline } from '../format/outline.js';

/** A reader's place and work in one course. Plain JSON. */
export interface PlayerState {
  readonly version: 1;
  /** Which course this belongs to. */
  readonly course: string;
  readonly page: string;
  readonly visited: readonly string[];
  /** From 0 to 100, by iDevice id. */
  readonly scores: Readonly<Record<string, number>>;
  /** What activities have stored, in shapes of their own. */
  readonly storage: Readonly<Record<string, unknown>>;
  readonly completed: boolean;
}

/** A short name for a text. Stored keys depend on it. */
export function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ character.codePointAt(0)!, 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Courses made from one template share an `odeId`, and some have none, so the first page's id and the title join it. */
export function courseKeyOf({ metadata, pages }: Project): string {
  return `${metadata.id}:${hashOf(`${pages[0]!.id}\n${metadata.title}`)}`;
}

/** Keeps whatever in a stored value still fits this course. Anything else gives a fresh state. */
export function readState(stored: unknown, course: string, outline: Outline): PlayerState {
  const odeIdOf = (key: string): string => key.slice(0, key.lastIndexOf(':'));
  const fits =
    isJsonObject(stored) && (stored.version ?? 1) === 1 && odeIdOf(asText(stored.course) || course) === odeIdOf(course);
  const given = fits ? stored : {};
  const isPage = (id: unknown): id is string => typeof id === 'string' && outline.page(id) !== undefined;
  const scores = Object.entries(isJsonObject(given.scores) ? given.scores : {}).filter(
    (entry): entry is [string, number] =>
      typeof entry[1] === 'number' && entry[1] >= 0 && entry[1] <= 100 && outline.content(entry[0]) !== undefined,
  );
  return {
    version: 1,
    course,
    page: isPage(given.page) ? given.page : outline.pages[0]!.id,
    visited: Array.isArray(given.visited) ? [...new Set(given.visited.filter(isPage))] : [],
    scores: Object.fromEntries(scores),
    storage: isJsonObject(given.storage) ? given.storage : {},
    completed: given.completed === true,
  };
}
