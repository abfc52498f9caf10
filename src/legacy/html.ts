import { DomUtils, parseDocument } from 'htmlparser2';

export type Element = ReturnType<typeof DomUtils.findAll>[number];

/** Some HTML whose elements know where they lie, so that the rest stays exactly as the author left it. */
export class Html {
  readonly elements: readonly Element[];

  constructor(readonly source: string) {
    const { children } = parseDocument(source, { withStartIndices: true, withEndIndices: true });
    this.elements = DomUtils.findAll(() => true, children);
  }

  ofClass(name: string): Element[] {
    return this.elements.filter(({ attribs }) => attribs.class?.split(/\s+/).includes(name));
  }

  outer({ startIndex, endIndex }: Element): string {
    return this.source.slice(startIndex!, endIndex! + 1);
  }

  inner(element: Element | undefined): string {
    const children = element?.children ?? [];
    return children.length ? this.source.slice(children[0]!.startIndex!, children.at(-1)!.endIndex! + 1) : '';
  }

  /** Replaces the elements for which `replacement` gives a string. Those inside a replaced one are passed over. */
  replace(replacement: (element: Element) => string | undefined): string {
    let result = '';
    let at = 0;
    for (const element of this.elements) {
      const text = element.startIndex! < at ? undefined : replacement(element);
      if (text === undefined) continue;
      result += this.source.slice(at, element.startIndex!) + text;
      at = element.endIndex! + 1;
    }
    return result + this.source.slice(at);
  }
}

/** True when there are no words, and nothing but empty wrappers. */
export function isBlank(html: string): boolean {
  return !html.replace(/<\/?(p|div|br|span)\b[^<>]*>|&nbsp;|&#160;/gi, '').trim();
}

/** A lone paragraph as a line, for the places that hold one. */
export function asLine(html: string): string {
  const inner = /^<p\b[^<>]*>(.*)<\/p>$/is.exec(html.trim())?.[1];
  return (inner === undefined || /<\/?p\b/i.test(inner) ? html : inner).trim();
}
