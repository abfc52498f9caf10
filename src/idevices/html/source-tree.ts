import { HtmlParser } from '../../format/html-parser.js';
import { openingTag } from '../../format/html-tags.js';

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface SourceElement extends Span {
  readonly kind: 'element';
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly inner: Span;
  readonly children: readonly SourceNode[];
}

export interface SourceText extends Span {
  readonly kind: 'text';
  readonly text: string;
}

/** `unseen` is a comment, a declaration or a closing tag that closes nothing. */
export type SourceNode = SourceElement | SourceText | (Span & { readonly kind: 'unseen' });

export interface Splice extends Span {
  readonly text: string;
}

export type AttributeChanges = Readonly<Record<string, string | undefined>>;

type Growing = Omit<SourceElement, 'end' | 'inner' | 'children'> & {
  end: number;
  inner: { start: number; end: number };
  children: SourceNode[];
};

/** HTML as a tree whose nodes cover every character, so that any part can be written back exactly as it was. */
export function parseSource(html: string): SourceNode[] {
  const top: SourceNode[] = [];
  const open: (Growing | undefined)[] = [];
  const siblings = (): SourceNode[] => open.findLast(Boolean)?.children ?? top;
  let at = 0;
  /** Accounts for what the parser passed over, and gives the true start of the token that it reports. */
  const reach = (position: number): number => {
    if (position <= at) return at;
    // The parser takes a closing tag to end with its name.
    const isCut = /<[^<>]*$/.test(html.slice(at, position));
    const end = isCut ? html.indexOf('>', position) + 1 || html.length : position;
    siblings().push({ kind: 'unseen', start: at, end });
    at = end;
    return at;
  };
  const parser = new HtmlParser({
    onopentag(name, attributes, isImplied) {
      if (isImplied) return void open.push(undefined);
      const start = reach(parser.startIndex);
      at = parser.endIndex + 1;
      const element: Growing = {
        kind: 'element',
        name,
        attributes,
        start,
        end: at,
        inner: { start: at, end: at },
        children: [],
      };
      siblings().push(element);
      open.push(element);
    },
    onclosetag(_, isImplied) {
      const element = open.at(-1);
      if (element) {
        element.inner.end = isImplied ? at : reach(parser.startIndex);
        if (!isImplied) at = html.indexOf('>', parser.endIndex) + 1 || html.length;
        element.end = at;
      }
      open.pop();
    },
    oncomment() {
      reach(parser.endIndex + 1);
    },
    ontext(text) {
      const start = reach(parser.startIndex);
      const nodes = siblings();
      const last = nodes.at(-1);
      at = Math.max(at, Math.min(html.length, parser.endIndex + 1));
      if (last?.kind === 'text') nodes[nodes.length - 1] = { ...last, end: at, text: last.text + text };
      else nodes.push({ kind: 'text', start, end: at, text });
    },
  });
  parser.end(html);
  reach(html.length);
  return top;
}

/** Every node under these, in document order. */
export function nodesUnder(nodes: readonly SourceNode[]): SourceNode[] {
  const found: SourceNode[] = [];
  const pending = nodes.toReversed();
  while (pending.length) {
    const node = pending.pop()!;
    found.push(node);
    if (node.kind === 'element') for (const child of node.children.toReversed()) pending.push(child);
  }
  return found;
}

export function elementsUnder(nodes: readonly SourceNode[]): SourceElement[] {
  return nodesUnder(nodes).filter((node) => node.kind === 'element');
}

export function textUnder(nodes: readonly SourceNode[]): string {
  return nodesUnder(nodes)
    .map((node) => (node.kind === 'text' ? node.text : ''))
    .join('');
}

export function isOfClass(node: SourceNode | undefined, name: string): node is SourceElement {
  return node?.kind === 'element' && (node.attributes.class ?? '').split(/\s+/).includes(name);
}

export function sliceOf(html: string, { start, end }: Span): string {
  return html.slice(start, end);
}

export function changingAttributes(element: SourceElement, changes: AttributeChanges): Splice {
  const text = openingTag(element.name, { ...element.attributes, ...changes });
  return { start: element.start, end: element.inner.start, text };
}

/** Applies replacements. One that lies inside an earlier one is dropped. */
export function spliced(html: string, splices: readonly Splice[]): string {
  let result = '';
  let at = 0;
  for (const { start, end, text } of splices.toSorted((a, b) => a.start - b.start)) {
    if (start < at) continue;
    result += html.slice(at, start) + text;
    at = end;
  }
  return result + html.slice(at);
}

/** True when HTML shows nothing: no words, and no element but empty wrappers and line breaks. */
export function isBlankHtml(html: string): boolean {
  return !html.replace(/<\/?(p|div|br|span|strong|em|b|i|u)\s*\/?>|&nbsp;/gi, '').trim();
}
