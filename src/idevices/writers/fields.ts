import { asFlag, asText, type JsonObject } from '../../format/json.js';
import { lineHtml, numberOf } from '../activities/values.js';
import { textIn } from '../elements.js';
import { isSame } from './content.js';

/** One stored key. */
export interface Field<Value> {
  /** Today's key, then the older ones that it replaces. */
  readonly keys: readonly string[];
  read(stored: unknown): Value;
  write(value: Value): unknown;
}

export type Fields<Value> = { readonly [Name in keyof Value]: Field<Value[Name]> };

/** An item of a list, which carries its stored form through every move so that unknown keys stay with it. */
export interface Kept {
  readonly stored: JsonObject;
}

const unchanged = <Value>(value: Value): Value => value;

export function textField(...keys: string[]): Field<string> {
  return { keys, read: asText, write: unchanged };
}

export function flagField(fallback: boolean, ...keys: string[]): Field<boolean> {
  return { keys, read: (stored) => asFlag(stored, fallback), write: unchanged };
}

export function numberField(fallback: number, ...keys: string[]): Field<number> {
  return { keys, read: (stored) => numberOf(stored, fallback), write: unchanged };
}

/** True or false, stored as 1 or 0. */
export function bitField(...keys: string[]): Field<boolean> {
  return { ...flagField(false, ...keys), write: Number };
}

/** The words of a line that is typed in a plain box, but shown as HTML. */
export function readLine(stored: unknown): string {
  return textIn(lineHtml(stored));
}

/** Escapes only what would be taken for markup, since eXeLearning's own boxes show the stored text. */
export function writeLine(text: string): string {
  return text
    .trim()
    .replace(/&(?=#?\w+;|#\d|#x[\da-f]|[a-z]{2})/gi, '&amp;')
    .replace(/<(?=[a-z/!?])/gi, '&lt;');
}

export function lineField(...keys: string[]): Field<string> {
  return { keys, read: readLine, write: writeLine };
}

function entriesOf<Value>(fields: Fields<Value>): [keyof Value, Field<unknown>][] {
  return Object.entries(fields) as [keyof Value, Field<unknown>][];
}

export function readFields<Value>(fields: Fields<Value>, json: JsonObject): Value {
  const storedFor = ({ keys }: Field<unknown>): unknown => keys.map((key) => json[key]).find((it) => (it ?? '') !== '');
  return Object.fromEntries(entriesOf(fields).map(([name, field]) => [name, field.read(storedFor(field))])) as Value;
}

/** A copy of `json` that holds the value. A stored value that already means the same keeps its spelling. */
export function writeFields<Value>(
  fields: Fields<Value>,
  value: NoInfer<Value>,
  json: JsonObject,
): Record<string, unknown> {
  const written = { ...json };
  for (const [name, field] of entriesOf(fields)) {
    const [key, ...older] = field.keys as [string, ...string[]];
    const isKept = (json[key] ?? '') !== '' && isSame(field.read(json[key]), value[name]);
    if (!isKept) written[key] = field.write(value[name]);
    for (const name of older) delete written[name];
  }
  return written;
}

/** Adds the keys that are absent, after those that are there. */
export function withDefaults(json: JsonObject, defaults: JsonObject): Record<string, unknown> {
  return { ...json, ...Object.fromEntries(Object.entries(defaults).filter(([key]) => (json[key] ?? null) === null)) };
}
