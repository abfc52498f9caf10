import { HtmlParser } from '../format/html-parser.js';
import { asText, isJsonObject, readJsonProperties } from '../format/json.js';
import type { Idevice } from '../format/model.js';
import { textHtml } from './text.js';
import { canonicalType } from './types.js';

const INLINE = /^(a|abbr|b|cite|code|del|em|font|i|ins|mark|q|s|small|span|strong|sub|sup|u)$/;
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
const UNREAD_TAG = /^(script|style|template|noscript|annotation|iframe|object|video|audio)$/;
/** Game data and its stand-ins. Feedback is hidden too, but the reader can open it. */
const UNREAD_CLASS =
  /DataGame|-(Link\w+|version|bns)\b|game-evaluation-ids|exe-rubrics-strings|exe-sortableList-\w+Text|exe-hidden\b(?!-)/;
const WITHHELD_CLASS = /(^|\s)(teacher-only|novisible)(\s|$)/i;
/** What is read in types that keep their content in JSON. Answers are left out, so that search gives none away. */
const READ_KEYS =
  /^(textTextarea|history|activity|intro|title|description|filename|question|baseText|instructions|textAfter|eXe\w+Instructions|eXeIdeviceTextAfter)$/;
const READ_FROM_JSON = new Set(['casestudy', 'file-attachment', 'form', 'image-gallery', 'magnifier', 'trueorfalse']);
/** No type keeps its text deeper, and a walk with no limit would run out of stack. */
const MAX_JSON_DEPTH = 16;

/**
 * The words in some HTML that a reader can come to see. Where the tags of a withheld element do not nest, a browser may
 * carry it on further than this parser does, so nothing after it is read to a student.
 */
export function plainText(html: string, toTeacher = true): string {
  let text = '';
  let unreadDepth = 0;
  let withheldDepth = 0;
  let isInDoubt = false;
  let openedAt = -1;
  const parser = new HtmlParser({
    onopentag(name, { class: classes = '', id }) {
      openedAt = parser.startIndex;
      if (withheldDepth || (!toTeacher && WITHHELD_CLASS.test(classes))) withheldDepth++;
      if (unreadDepth || UNREAD_TAG.test(name) || UNREAD_CLASS.test(classes) || id === 'exe-interactive-video-contents')
        unreadDepth++;
      if (!INLINE.test(name)) text += ' ';
    },
    onclosetag(name, isImplied) {
      const closesItself =
        VOID.test(name) || (parser.startIndex === openedAt && html.startsWith('/>', parser.endIndex - 1));
      if (withheldDepth && isImplied && !closesItself) isInDoubt = true;
      if (withheldDepth) withheldDepth--;
      if (unreadDepth) unreadDepth--;
      if (!INLINE.test(name)) text += ' ';
    },
    ontext(part) {
      if (!unreadDepth && !withheldDepth && !isInDoubt) text += part;
    },
  });
  parser.end(html);
  return text.replace(/\s+/g, ' ').trim();
}

function readValues(value: unknown, key = '', depth = 0): string[] {
  if (depth > MAX_JSON_DEPTH) return [];
  if (Array.isArray(value)) return value.flatMap((item) => readValues(item, '', depth + 1));
  if (isJsonObject(value)) return Object.entries(value).flatMap(([name, item]) => readValues(item, name, depth + 1));
  if (!READ_KEYS.test(key)) return [];
  // In a form, underlined words are the answers to its gaps.
  return [key === 'baseText' ? asText(value).replace(/<u\b[^<>]*>.*?(<\/u>|$)/gis, ' … ') : asText(value)];
}

export function readableText(idevice: Idevice, toTeacher: boolean): string {
  const type = canonicalType(idevice.type);
  if (type === 'text') return plainText(textHtml(idevice), toTeacher);
  const stored = READ_FROM_JSON.has(type) ? readValues(readJsonProperties(idevice.jsonProperties)).join('<br>') : '';
  return stored
    ? plainText(stored, toTeacher)
    : plainText(idevice.htmlView, toTeacher)
        .replace(/ ?@@.*?@@ ?/g, ' … ')
        .trim();
}
