import { isJsonObject, readJsonProperties } from '../format/json.js';
import type { Idevice } from '../format/model.js';
import { isText } from './catalogue.js';
import { decodePayload, legacyUnescape, payloadTextIn } from './payload.js';
import { textHtml } from './text.js';

/** Every string in an iDevice's data, at any depth, with its key. */
export function stringsOf({ htmlView, jsonProperties }: Idevice): [key: string, text: string][] {
  const payload = payloadTextIn(htmlView);
  const found: [string, string][] = [];
  const pending: unknown[] = [payload === undefined ? readJsonProperties(jsonProperties) : decodePayload(payload)];
  for (const holder of pending) {
    for (const [key, value] of isJsonObject(holder) || Array.isArray(holder) ? Object.entries(holder) : []) {
      if (typeof value === 'string') found.push([key, value]);
      else pending.push(value);
    }
  }
  return found;
}

/** All that an iDevice may put on the page, decoded, for telling which libraries it calls for. */
export function decodedText(idevice: Idevice): string {
  if (isText(idevice)) return textHtml(idevice);
  return [idevice.htmlView, ...stringsOf(idevice).map(([, text]) => legacyUnescape(text))].join('\n');
}
