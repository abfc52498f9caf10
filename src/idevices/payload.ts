import { HtmlParser } from '../format/html-parser.js';
import { type JsonObject, parseJsonObject, readJsonProperties } from '../format/json.js';
import type { Idevice } from '../format/model.js';
import { elementsIn, textIn } from './elements.js';

const XOR_KEY = 146;
/** As many arguments as a call may safely take. */
const UNITS_AT_A_TIME = 8192;

/** XOR is its own inverse, so this both encodes and decodes. */
export function xored(text: string): string {
  let result = '';
  for (let start = 0; start < text.length; start += UNITS_AT_A_TIME) {
    const units: number[] = [];
    const end = Math.min(text.length, start + UNITS_AT_A_TIME);
    for (let at = start; at < end; at++) units.push(text.charCodeAt(at) ^ XOR_KEY);
    result += String.fromCharCode(...units);
  }
  return result;
}

/** `%XX` and `%uXXXX` are UTF-16 code units, not UTF-8, so `decodeURIComponent` cannot read them. */
export const legacyUnescape: (text: string) => string = unescape;

/** Editors that wrap long lines leave raw line breaks inside strings, where JSON forbids them. */
export function readLenientJson(text: string): JsonObject | undefined {
  return readJsonProperties(text) ?? readJsonProperties(text.replace(/[\t\n\r]/g, ' '));
}

/** Reads a game's data in any of its three encodings: plain JSON, escaped, or escaped over XOR. */
export function decodePayload(stored: string): JsonObject | undefined {
  const text = stored.trim();
  if (text.startsWith('{')) return readLenientJson(text);
  const unescaped = legacyUnescape(text);
  return parseJsonObject(unescaped) ?? parseJsonObject(xored(unescaped));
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

function holdsPayload({ class: classes = '', id }: Readonly<Record<string, string | undefined>>): boolean {
  return classes.includes('DataGame') || id === 'exe-interactive-video-contents';
}

/** The source text of the element that holds a game's data. Plain JSON may contain raw tags, so it is not read as HTML. */
export function payloadTextIn(htmlView: string): string | undefined {
  if (!/DataGame|exe-interactive-video/.test(htmlView)) return undefined;
  let start = -1;
  const parser = new HtmlParser({
    onopentag(_, attributes) {
      if (start >= 0 || !holdsPayload(attributes)) return;
      start = parser.endIndex + 1;
      parser.pause();
    },
  });
  parser.end(htmlView);
  if (start < 0) {
    // The oldest interactive videos assign their data in a script.
    const assignment = /\bInteractiveVideo\s*=\s*(?=\{)/.exec(htmlView);
    if (!assignment) return undefined;
    start = assignment.index + assignment[0].length;
  }
  const rest = htmlView.slice(start).trimStart();
  const end = rest.startsWith('{') ? endOfObject(rest, 0) : -1;
  return end < 0 ? rest.split('<', 1)[0] : rest.slice(0, end);
}

/**
 * An activity's data: its payload or, when it has none, its `jsonProperties`, which for a game is only a stub or a
 * stale copy. Undefined when it cannot be read.
 */
export function dataOf({
  htmlView,
  jsonProperties,
}: Pick<Idevice, 'htmlView' | 'jsonProperties'>): JsonObject | undefined {
  const payload = payloadTextIn(htmlView);
  if (payload === undefined) return readLenientJson(jsonProperties);
  // An HTML editor may have rewritten the quotes of tags inside plain JSON. Without those tags, the rest still reads.
  const asRendered = (): string =>
    textIn(elementsIn(htmlView).find(({ attributes }) => holdsPayload(attributes))?.inner ?? '');
  return decodePayload(payload) ?? decodePayload(asRendered());
}
