import { Parser } from 'htmlparser2';
import { type JsonObject, parseJsonObject, readJsonProperties } from '../format/json.js';

const XOR_KEY = 146;

/** JavaScript's legacy `unescape`: `%XX` and `%uXXXX` are UTF-16 code units, not UTF-8. */
export function legacyUnescape(text: string): string {
  return text.replace(/%(?:u([\da-f]{4})|([\da-f]{2}))/gi, (_, wide?: string, narrow?: string) =>
    String.fromCharCode(Number.parseInt((wide ?? narrow)!, 16)),
  );
}

/** Reads a game's data in any of its three encodings: plain JSON, escaped, or escaped over XOR. */
export function decodePayload(stored: string): JsonObject | undefined {
  const text = stored.trim();
  if (text.startsWith('{')) return readJsonProperties(text);
  const unescaped = legacyUnescape(text);
  return (
    parseJsonObject(unescaped) ??
    parseJsonObject(unescaped.replace(/[^]/g, (unit) => String.fromCharCode(unit.charCodeAt(0) ^ XOR_KEY)))
  );
}

/** Where a JSON object that starts at `start` ends; -1 if it never does. */
function endOfObject(text: string, start: number): number {
  let depth = 0;
  let inString = false;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (inString && character === '\\') at++;
    else if (character === '"') inString = !inString;
    else if (!inString && character === '{') depth++;
    else if (!inString && character === '}' && --depth === 0) return at + 1;
  }
  return -1;
}

/** The source text of the element that holds a game's data. Plain JSON may contain raw tags, so it is not read as HTML. */
export function payloadTextIn(htmlView: string): string | undefined {
  let start = -1;
  const parser = new Parser({
    onopentag(_, { class: classes = '', id }) {
      if (start >= 0 || !(classes.includes('DataGame') || id === 'exe-interactive-video-contents')) return;
      start = parser.endIndex + 1;
      parser.pause();
    },
  });
  parser.end(htmlView);
  if (start < 0) return undefined;
  const rest = htmlView.slice(start).trimStart();
  const end = rest.startsWith('{') ? endOfObject(rest, 0) : -1;
  return end < 0 ? rest.split('<', 1)[0] : rest.slice(0, end);
}
