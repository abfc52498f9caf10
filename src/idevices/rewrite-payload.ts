import { parseJsonObject } from '../format/json.js';
import { decodePayload, legacyUnescape, payloadTextIn, xored } from './payload.js';

function rewritten(stored: string, mapJson: (json: string) => string): string {
  if (stored.startsWith('{')) return mapJson(stored);
  const data = decodePayload(stored);
  if (!data) return stored;
  const json = JSON.stringify(data);
  const mapped = mapJson(json);
  if (mapped === json) return stored;
  const isPlain = parseJsonObject(legacyUnescape(stored)) !== undefined;
  return escape(isPlain ? mapped : xored(mapped));
}

/** Rewrites a stored view: its game data as JSON text, put back in the encoding it had, and the HTML around that. */
export function rewriteView(
  htmlView: string,
  mapHtml: (html: string) => string,
  mapJson: (json: string) => string,
): string {
  const payload = /DataGame|exe-interactive-video-contents/.test(htmlView)
    ? payloadTextIn(htmlView)?.trim()
    : undefined;
  const start = payload ? htmlView.indexOf(payload) : -1;
  if (!payload || start < 0) return mapHtml(htmlView);
  return (
    mapHtml(htmlView.slice(0, start)) + rewritten(payload, mapJson) + mapHtml(htmlView.slice(start + payload.length))
  );
}
