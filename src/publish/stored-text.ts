import { isJsonObject, readJsonProperties } from '../format/json.js';
import type { Idevice } from '../format/model.js';
import { decodePayload, legacyUnescape, payloadTextIn } from '../idevices/payload.js';
import { textHtml } from '../idevices/text.js';
import { canonicalType } from '../idevices/types.js';

/** Every string in a JSON value, at any depth. */
export function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return isJsonObject(value) || Array.isArray(value) ? Object.values(value).flatMap(stringsIn) : [];
}

/** All that an iDevice may put on the page, decoded, for telling which libraries it calls for. */
export function decodedText(idevice: Idevice): string {
  if (canonicalType(idevice.type) === 'text') return textHtml(idevice);
  const payload = payloadTextIn(idevice.htmlView);
  const data = payload === undefined ? readJsonProperties(idevice.jsonProperties) : decodePayload(payload);
  return [idevice.htmlView, ...stringsIn(data).map(legacyUnescape)].join('\n');
}
