import { HtmlParser } from '../format/html-parser.js';
import type { Idevice } from '../format/model.js';
import { isText, type LoadedTypes, rowOf } from './catalogue.js';
import { searchableHtml } from './schema/walk.js';
import { textHtml } from './text.js';

const INLINE = /^(a|abbr|b|cite|code|del|em|font|i|ins|mark|q|s|small|span|strong|sub|sup|u)$/;
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
const UNREAD_TAG = /^(script|style|template|noscript|annotation|iframe|object|video|audio)$/;
/** Game data and its stand-ins. Feedback is hidden too, but the reader can open it. */
const UNREAD_CLASS =
  /DataGame|-(Link\w+|version|bns)\b|game-evaluation-ids|exe-rubrics-strings|exe-sortableList-\w+Text|exe-hidden\b(?!-)/;
const WITHHELD_CLASS = /(^|\s)(teacher-only|novisible)(\s|$)/i;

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

/** The words of an iDevice, without its answers, so that search gives none away. */
export function readableText(idevice: Idevice, toTeacher: boolean, types: LoadedTypes): string {
  if (isText(idevice)) return plainText(textHtml(idevice), toTeacher);
  const type = rowOf(idevice.type).isViewOnly ? undefined : types.get(idevice.type);
  if (type?.isComplete(idevice)) return plainText(searchableHtml(type.schema, type.read(idevice)), toTeacher);
  return plainText(idevice.htmlView, toTeacher)
    .replace(/ ?@@.*?@@ ?/g, ' … ')
    .trim();
}
