import { HtmlParser } from '../../format/html-parser.js';

/** An element of stored HTML, found without a DOM. */
export interface StoredElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  /** Its content, exactly as stored. */
  readonly inner: string;
}

/** Every element of some HTML, in document order. */
export function elementsIn(html: string): StoredElement[] {
  const elements: { name: string; attributes: Record<string, string>; inner: string }[] = [];
  const open: { at: number; start: number }[] = [];
  const parser = new HtmlParser({
    onopentag(name, attributes) {
      open.push({ at: elements.length, start: parser.endIndex + 1 });
      elements.push({ name, attributes, inner: '' });
    },
    onclosetag() {
      const closed = open.pop();
      if (closed) elements[closed.at]!.inner = html.slice(closed.start, parser.startIndex);
    },
  });
  parser.end(html);
  return elements;
}

/** What `textContent` would give. */
export function textIn(html: string): string {
  const parts: string[] = [];
  new HtmlParser({ ontext: (part) => parts.push(part) }).end(html);
  return parts.join('');
}
