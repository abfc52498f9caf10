import { isJsonObject, type JsonObject } from '../../format/json.js';
import type { Idevice } from '../../format/model.js';
import type { EditorText } from '../../i18n/editors/index.js';
import { readLenientJson } from '../payload.js';

/** The two stored fields of an iDevice. */
export type IdeviceContent = Pick<Idevice, 'htmlView' | 'jsonProperties'>;

export interface WriteContext {
  readonly id: string;
  /** In the project's language. */
  readonly words: EditorText;
}

/** One iDevice type as a plain value that a form can edit. */
export interface Writer<Value> {
  /** What a new iDevice holds. */
  blank(context: WriteContext): Value;
  read(content: IdeviceContent): Value;
  /** Both fields for a value. What the value does not cover, or has not changed, is kept from `base`. */
  write(value: Value, base: IdeviceContent, context: WriteContext): IdeviceContent;
}

export const NO_CONTENT: IdeviceContent = { htmlView: '', jsonProperties: '' };

export class UnreadableData extends Error {}

/** An iDevice's JSON. Data that cannot be read must not be written over, so it is refused. */
export function storedJson({ jsonProperties }: IdeviceContent): JsonObject {
  const json = /^(\[\]|null)?$/.test(jsonProperties.trim()) ? {} : readLenientJson(jsonProperties);
  if (!json) throw new UnreadableData('Its jsonProperties are not a JSON object.');
  return json;
}

/** Equality of plain data. Editing shares what it does not change, so this is quick. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, at) => isSame(item, b[at]));
  return isJsonObject(a) && isJsonObject(b) && Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key]));
}

export function newContent<Value>(writer: Writer<Value>, context: WriteContext): IdeviceContent {
  return writer.write(writer.blank(context), NO_CONTENT, context);
}
