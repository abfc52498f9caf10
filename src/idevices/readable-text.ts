import { Parser } from 'htmlparser2';
import { asText, isJsonObject, readJsonProperties } from '../format/json.js';
import type { Idevice } from '../format/model.js';
import { textHtml } from './text.js';
import { canonicalType } from './types.js';

const INLINE = /^(a|abbr|b|cite|code|del|em|font|i|ins|mark|q|s|small|span|strong|sub|sup|u)$/;
const UNREAD_TAG = /^(script|style|template|noscript|annotation|iframe|object|video|audio)$/;
/** Game data and its stand-ins. Feedback is hidden too, but the reader can open it. */
const UNREAD_CLASS =
  /DataGame|-(Link\w+|version|bns)\b|game-evaluation-ids|exe-rubrics-strings|exe-sortableList-\w+Text|exe-hidden\b(?!-)/;
/** What is read in types that keep their content in JSON. Answers are left out, so that search gives none away. */
const READ_KEYS =
  /^(textTextarea|history|activity|intro|title|description|filename|question|baseText|instructions|textAfter|eXe\w+Instructions|eXeIdeviceTextAfter)$/;
const READ_FROM_JSON = new Set(['casestudy', 'file-attachment', 'form', 'image-gallery', 'magnifier', 'trueorfalse']);

/** The words in some HTML that a reader can come to see. */
export function plainText(html: string, toTeacher = true): string {
  let text = '';
  let unreadDepth = 0;
  const parser = new Parser({
    onopentag(name, { class: classes = '', id }) {
      const forTeachers = !toTeacher && /(^|\s)teacher-only(\s|$)/.test(classes);
      if (
        unreadDepth ||
        forTeachers ||
        UNREAD_TAG.test(name) ||
        UNREAD_CLASS.test(classes) ||
        id === 'exe-interactive-video-contents'
      )
        unreadDepth++;
      if (!INLINE.test(name)) text += ' ';
    },
    onclosetag(name) {
      if (unreadDepth) unreadDepth--;
      if (!INLINE.test(name)) text += ' ';
    },
    ontext(part) {
      if (!unreadDepth) text += part;
    },
  });
  parser.end(html);
  return text.replace(/\s+/g, ' ').trim();
}

function readValues(value: unknown, key = ''): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => readValues(item));
  if (isJsonObject(value)) return Object.entries(value).flatMap(([name, item]) => readValues(item, name));
  if (!READ_KEYS.test(key)) return [];
  // In a form, underlined words are the answers to its gaps.
  return [key === 'baseText' ? asText(value).replace(/<u\b[^>]*>.*?<\/u>/gis, ' … ') : asText(value)];
}

export function readableText(idevice: Idevice, toTeacher: boolean): string {
  const type = canonicalType(idevice.type);
  if (type === 'text') return plainText(textHtml(idevice), toTeacher);
  const stored = READ_FROM_JSON.has(type) ? readValues(readJsonProperties(idevice.jsonProperties)).join('<br>') : '';
  return plainText(stored || idevice.htmlView.replace(/@@.*?@@/gs, ' … '), toTeacher);
}
