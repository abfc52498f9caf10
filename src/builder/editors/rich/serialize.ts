import { openingTag } from '../../../format/html-tags.js';
import { type AttributeChanges } from '../../../idevices/html/source-tree.js';
import { commentsIn, hasContent, isBlock } from './lines.js';
import { drawnAttributesOf, FILLER, KEY, type SourceMap, type StoredTag } from './source-map.js';
import { withStyleChanges } from './styles.js';

const VOID = /^(br|hr|img|col|wbr)$/;
/** The tags that browsers' editing commands write, and those that eXeLearning stores for them. */
const MODERN = new Map(Object.entries({ b: 'strong', i: 'em', strike: 's' }));
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\xa0': '&nbsp;' };

export function textAsHtml(text: string): string {
  return text.replace(/[&<>\xa0]/g, (character) => ESCAPES[character]!);
}

function changesTo(element: Element, stored: StoredTag): AttributeChanges {
  const now = drawnAttributesOf(element);
  const names = Object.keys({ ...stored.drawn, ...now }).filter((name) => stored.drawn[name] !== now[name]);
  const style = (): string | undefined =>
    withStyleChanges(stored.attributes.style ?? '', stored.drawn.style ?? '', now.style ?? '') || undefined;
  const changes = names.map((name) => [name, name === 'style' ? style() : now[name]] as const);
  return Object.fromEntries(changes.filter(([name, value]) => value !== stored.attributes[name]));
}

/** The attributes that an element of the view would be stored with. */
export function storedAttributesOf(element: Element, sourceMap: SourceMap): AttributeChanges {
  const stored = sourceMap.tagOf(element);
  if (stored) return { ...stored.attributes, ...changesTo(element, stored) };
  const { style, ...others } = drawnAttributesOf(element);
  return { ...others, style: style || undefined };
}

/** Browsers end a line with a break of their own, which shows nothing. */
function isPadding(element: Element): boolean {
  if (element.localName !== 'br' || element.hasAttribute(KEY)) return false;
  const { previousSibling, nextSibling, parentNode } = element;
  if (element.hasAttribute(FILLER)) return !nextSibling;
  return !nextSibling && isBlock(parentNode) && !!previousSibling && hasContent(previousSibling);
}

/** Browsers make the space at either end of an edited text a no-break space. Undoes that, but keeps the stored ones. */
function withSoftEdges({ data, previousSibling, nextSibling }: Text, { spellings }: SourceMap): string {
  if (data === '\xa0') return previousSibling && nextSibling ? ' ' : data;
  const wasStored = (matches: (text: string) => boolean): boolean => [...spellings.keys()].some(matches);
  return data
    .replace(/\S\xa0$/, (end) => (wasStored((text) => text.endsWith(end)) ? end : `${end[0]} `))
    .replace(/^\xa0\S/, (start) =>
      !previousSibling || wasStored((text) => text.startsWith(start)) ? start : ` ${start[1]}`,
    );
}

/** The empty paragraph that the view ends with, to type in, unless the stored text ended with it too. */
function isSpareLine(node: Node | undefined): node is HTMLParagraphElement {
  if (!(node instanceof HTMLParagraphElement) || hasContent(node) || node.id) return false;
  return !node.hasAttribute(KEY) || (node.querySelector('br') !== null && !node.querySelector(`br[${KEY}]`));
}

function serializeNode(node: Node, sourceMap: SourceMap, seen: Set<StoredTag>): string {
  if (node instanceof Text) return sourceMap.spellings.get(node.data) ?? textAsHtml(withSoftEdges(node, sourceMap));
  if (node instanceof Comment) return sourceMap.sourceOf(node) ?? '';
  if (!(node instanceof Element) || isPadding(node)) return '';
  const source = sourceMap.sourceOf(node);
  if (source !== undefined) return source;

  const stored = sourceMap.tagOf(node);
  const isNew = !stored || seen.has(stored);
  if (stored) seen.add(stored);
  const isSameTag = stored?.drawnAs === node.localName;
  const name = isSameTag ? stored.name : (MODERN.get(node.localName) ?? node.localName);
  const isUntouched = isSameTag && !Object.keys(changesTo(node, stored)).length;
  const opening = isUntouched ? stored.opening : openingTag(name, storedAttributesOf(node, sourceMap));
  const inner = [...node.childNodes].map((child) => serializeNode(child, sourceMap, seen)).join('');
  // Stored empty elements are not drawn, so one in the view is what a cut left behind.
  const isRemnant = !inner && !isBlock(node) && !VOID.test(name) && !node.id && !stored?.attributes.name;
  if (isRemnant || (!isSameTag && opening === '<span>')) return inner;
  // New blocks get a line each, for the sake of the source view.
  const gap = isNew && isBlock(node) && isBlock(node.previousSibling) ? '\n' : '';
  const closing = (isSameTag && stored.closing) || `</${name}>`;
  return gap + opening + (VOID.test(name) ? '' : inner + closing);
}

/** The stored HTML for part of a view. Whatever was not edited comes back as it was spelled. */
export function serialize(parent: ParentNode, sourceMap: SourceMap): string {
  const nodes = [...parent.childNodes];
  const last = nodes.at(-1);
  if (isSpareLine(last)) nodes.splice(-1, 1, ...commentsIn(last));
  const seen = new Set<StoredTag>();
  return nodes.map((node) => serializeNode(node, sourceMap, seen)).join('');
}
