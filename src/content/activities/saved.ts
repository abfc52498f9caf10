/**
 * An activity's saved state is a short list, since SCORM 1.2 gives a whole course 4,096 characters:
 * the version, then each field's value in the order of its declaration. Trailing defaults are left out.
 */
const VERSION = 1;

/** Gives a field's value from what was stored, or its default when that does not fit. */
export type Field<T> = (stored: unknown) => T;
export type Fields<State> = { readonly [Name in keyof State]: Field<State[Name]> };

export function whole(most = Number.MAX_SAFE_INTEGER, least = 0): Field<number> {
  return (stored) =>
    Number.isInteger(stored) && Number(stored) >= least && Number(stored) <= most ? Number(stored) : least;
}

export const text: Field<string> = (stored) => (typeof stored === 'string' ? stored : '');

export const anything: Field<unknown> = (stored) => stored;

export function list<T>(item: Field<T>): Field<readonly T[]> {
  return (stored) => (Array.isArray(stored) ? Array.from(stored, item) : []);
}

/** A copy of a list with one place changed. Places before it that it lacks get `filler`. */
export function withItem<T>(items: readonly T[], at: number, item: T, filler: T): T[] {
  return Array.from({ length: Math.max(items.length, at + 1) }, (_, index) =>
    index === at ? item : (items[index] ?? filler),
  );
}

export function unpack<State>(fields: Fields<State>, stored: unknown): State {
  const values: unknown[] = Array.isArray(stored) && stored[0] === VERSION ? stored : [];
  return Object.fromEntries(
    Object.entries<Field<unknown>>(fields).map(([name, read], at) => [name, read(values[at + 1])]),
  ) as State;
}

export function pack<State>(fields: Fields<State>, state: State): unknown[] {
  const names = Object.keys(fields) as (keyof State)[];
  const last = names.findLastIndex((name) => JSON.stringify(state[name]) !== JSON.stringify(fields[name](undefined)));
  return [VERSION, ...names.slice(0, last + 1).map((name) => state[name])];
}
