import type { Limits } from './limits.js';
import type { XmlElement } from './model.js';
import { ELEMENTS_PER_PART, hasForbiddenCharacters, PART_NAME } from './xml.js';

interface OpenElement extends XmlElement {
  readonly children: (XmlElement | string)[];
}

const PROLOGUE =
  /(?:<\?xml version="1\.0"(?: encoding="[A-Za-z][\w-]*")?(?: standalone="(?:yes|no)")? ?\?>)?[ \t\n]*(?:<!DOCTYPE \w+ SYSTEM "[\w.]*">[ \t\n]*)?/y;
const START_TAG = /<([A-Za-z][\w:.-]*)((?: [A-Za-z][\w:.-]*="[^"<&\t\n]*"){0,16}) ?(\/?)>/y;
/** Most elements have none, and an object for each would add up. */
export const NO_ATTRIBUTES = Object.freeze({});
const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));

/** A NUL stands for a reference that is not plainly valid. */
function referenced(_: string, name = ''): string {
  const code = /^#(\d+|x[\da-fA-F]+)$/.test(name) ? Number(name.replace('#', '0')) : 0;
  const isPlain = code === 9 || code === 10 || code === 13 || (code > 31 && code < 0xd800);
  return ENTITIES.get(name) ?? String.fromCharCode(isPlain ? code : 0);
}

/**
 * Reads the plain XML that eXeLearning writes, several times faster than a full parser and in a fraction of the code
 * that has to be fetched before a page shows. Gives undefined for anything else, right or wrong: the full parser then
 * reads it or names the fault.
 */
export function scanXml(source: string, { xmlDepth, xmlElements }: Limits): XmlElement | undefined {
  if (hasForbiddenCharacters(source)) return undefined;
  const xml = source.replace(/\r\n?/g, '\n');
  const open: OpenElement[] = [];
  const addText = (text: string): void => {
    const { children } = open.at(-1)!;
    children.push(typeof children.at(-1) === 'string' ? (children.pop() as string) + text : text);
  };
  let counted = 0;
  let parts = 0;
  PROLOGUE.lastIndex = 0;
  for (let at = PROLOGUE.exec(xml)![0].length; ;) {
    const tagAt = xml.indexOf('<', at);
    if (tagAt < 0 || (tagAt > at && !open.length)) return undefined;
    if (tagAt > at) {
      const stored = xml.slice(at, tagAt);
      const text = stored.includes('&') ? stored.replace(/&(?:(#?\w{1,8});)?/g, referenced) : stored;
      if (text.includes('\0') || stored.includes(']]>')) return undefined;
      addText(text);
    }

    let closed: OpenElement | undefined;
    if (xml[tagAt + 1] === '/') {
      closed = open.pop();
      if (!closed || !xml.startsWith(`${closed.name}>`, tagAt + 2)) return undefined;
      at = tagAt + closed.name.length + 3;
    } else if (xml.startsWith('<![CDATA[', tagAt)) {
      at = xml.indexOf(']]>', tagAt) + 3;
      if (at < tagAt || !open.length) return undefined;
      addText(xml.slice(tagAt + 9, at - 3));
    } else {
      START_TAG.lastIndex = tagAt;
      const tag = START_TAG.exec(xml);
      if (!tag || open.length >= xmlDepth) return undefined;
      const attributes: Record<string, string> = tag[2] ? {} : NO_ATTRIBUTES;
      for (const [, name, value] of tag[2] ? tag[2].matchAll(/ ([^ =]+)="([^"]*)"/g) : []) {
        if (name! in attributes || name === 'xml:space') return undefined;
        attributes[name!] = value!;
        counted++;
      }
      if (PART_NAME.test(tag[1]!)) parts++;
      if (++counted > xmlElements || parts * ELEMENTS_PER_PART > xmlElements) return undefined;
      const element: OpenElement = { name: tag[1]!, attributes, children: [] };
      open.at(-1)?.children.push(element);
      if (tag[3]) closed = element;
      else open.push(element);
      at = START_TAG.lastIndex;
    }
    if (closed && !open.length) return /[^ \t\n]/.test(xml.slice(at)) ? undefined : closed;
  }
}
