import {
  elementsUnder,
  isOfClass,
  parseSource,
  sliceOf,
  type SourceElement,
  spliced,
} from '../idevices/html/source-tree.js';

/** Some HTML of which parts can be replaced, while the rest stays exactly as the author left it. */
export class Html {
  readonly elements: readonly SourceElement[];

  constructor(readonly source: string) {
    this.elements = elementsUnder(parseSource(source));
  }

  ofClass(name: string): SourceElement[] {
    return this.elements.filter((element) => isOfClass(element, name));
  }

  inner(element: SourceElement | undefined): string {
    return element ? sliceOf(this.source, element.inner) : '';
  }

  /** Replaces the elements for which `replacement` gives a string. Those inside a replaced one are passed over. */
  replace(replacement: (element: SourceElement) => string | undefined): string {
    let reached = 0;
    const splices = this.elements.flatMap((element) => {
      const text = element.start < reached ? undefined : replacement(element);
      if (text === undefined) return [];
      reached = element.end;
      return [{ start: element.start, end: element.end, text }];
    });
    return spliced(this.source, splices);
  }
}

export function childrenOf(element: SourceElement | undefined): SourceElement[] {
  return element?.children.filter((child) => child.kind === 'element') ?? [];
}

/** True when there are no words, and nothing but empty wrappers. */
export function showsNothing(html: string): boolean {
  return !html.replace(/<\/?(p|div|br|span)\b[^<>]*>|&nbsp;|&#160;/gi, '').trim();
}

/** A lone paragraph as a line, for the places that hold one. */
export function asLine(html: string): string {
  const inner = /^<p\b[^<>]*>(.*)<\/p>$/is.exec(html.trim())?.[1];
  return (inner === undefined || /<\/?p\b/i.test(inner) ? html : inner).trim();
}
