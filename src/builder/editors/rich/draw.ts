import { h } from '../../../content/dom.js';
import { findFormulas } from '../../../content/maths/delimiters.js';
import { textIn } from '../../../idevices/html/elements.js';
import {
  isOfClass,
  parseSource,
  sliceOf,
  type SourceElement,
  type SourceNode,
} from '../../../idevices/html/source-tree.js';
import { atomKindOf, elementAtom, formulaAtom, type Viewer } from './atoms.js';
import { BLOCK_TAGS, isBlock } from './lines.js';
import { loadPicture } from './pictures.js';
import { DRAWN_ATTRIBUTES, FILLER, type SourceMap, type SpelledTag } from './source-map.js';
import { localStyle } from './styles.js';

const INLINE_TAGS = [
  'a',
  'abbr',
  'acronym',
  'b',
  'bdi',
  'bdo',
  'big',
  'br',
  'cite',
  'code',
  'data',
  'del',
  'dfn',
  'em',
  'font',
  'i',
  'img',
  'ins',
  'kbd',
  'mark',
  'q',
  'rp',
  'rt',
  'ruby',
  's',
  'samp',
  'small',
  'span',
  'strike',
  'strong',
  'sub',
  'sup',
  'time',
  'tt',
  'u',
  'var',
  'wbr',
];
/** Only these are ever created. Any other tag is drawn as a plain box, so no custom element of the host page runs. */
const DRAWN_TAGS = new Set([...BLOCK_TAGS, ...INLINE_TAGS]);
const MAX_DEPTH = 200;

export interface DrawContext extends Viewer {
  readonly sourceMap: SourceMap;
}

/** Gives an element of the view the harmless part of a stored tag, and records the whole. */
export function applyStoredAttributes(element: Element, stored: SpelledTag, context: DrawContext): void {
  const { style, src = '', href } = stored.attributes;
  for (const name of DRAWN_ATTRIBUTES) {
    const value = name === 'style' && style ? context.scope.styles.inline(localStyle(style)) : stored.attributes[name];
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
  if (element instanceof HTMLImageElement) loadPicture(element, src, context);
  if (element instanceof HTMLAnchorElement && href !== undefined) element.setAttribute('href', '#');
  if (element instanceof HTMLDetailsElement) element.open = true;
  context.sourceMap.recordTag(element, stored);
}

/** Whether LaTeX inside this element is plain text, and not a formula. */
function isVerbatim(element: SourceElement): boolean {
  const classes = ['mermaid', 'abc-music', 'exe-math-code', 'mathjax_ignore', 'tex2jax_ignore'];
  return /^(pre|code)$/.test(element.name) || classes.some((name) => isOfClass(element, name));
}

function drawElement(source: SourceElement, html: string, context: DrawContext, depth: number, isProse: boolean): Node {
  const { name, attributes } = source;
  const isKnown = DRAWN_TAGS.has(name);
  const kind = atomKindOf(source) ?? (depth > MAX_DEPTH || (!isKnown && !source.children.length) ? 'code' : undefined);
  const whole = (): string =>
    sliceOf(html, source) + (source.end === source.inner.end && source.children.length ? `</${name}>` : '');
  if (kind) return context.sourceMap.recordSource(elementAtom(kind, source, whole(), context), whole());
  // Browsers sweep empty inline elements away as they edit.
  if (
    !source.children.length &&
    INLINE_TAGS.includes(name) &&
    !/^(br|img)$/.test(name) &&
    (source.end > source.inner.end || name === 'wbr')
  )
    return context.sourceMap.recordSource(new Comment(), whole());

  const children = drawNodes(source.children, html, context, depth + 1, isProse && !isVerbatim(source));
  const element = h(isKnown ? name : children.some(isBlock) ? 'div' : 'span');
  for (const child of children) element.append(child);
  if (/^(td|th|li)$/.test(name) && !sliceOf(html, source.inner).trim()) element.append(h('br', { [FILLER]: true }));
  const [opening, closing] = [html.slice(source.start, source.inner.start), html.slice(source.inner.end, source.end)];
  applyStoredAttributes(element, { name, attributes, opening, closing }, context);
  return element;
}

/** Draws a stretch of text and line breaks together, since one formula may span several of them. */
function drawRun(source: string, context: DrawContext, depth: number): Node[] {
  const plain = (html: string): Node[] => drawNodes(parseSource(html), html, context, depth, false);
  let at = 0;
  const drawn = findFormulas(source).flatMap(({ start, end }) => {
    const before = plain(source.slice(at, start));
    const formula = source.slice(start, end);
    at = end;
    return [...before, context.sourceMap.recordSource(formulaAtom(latexIn(formula), context), formula)];
  });
  return [...drawn, ...plain(source.slice(at))];
}

/** The LaTeX that a formula's stored HTML spells. */
export function latexIn(html: string): string {
  return textIn(html.replace(/<br\b[^>]*>\n?/gi, '\n')).replaceAll('\xa0', ' ');
}

function drawNodes(
  nodes: readonly SourceNode[],
  html: string,
  context: DrawContext,
  depth: number,
  isProse: boolean,
): Node[] {
  const drawn: Node[][] = [];
  let run = '';
  for (const node of nodes) {
    if (isProse && (node.kind === 'text' || (node.kind === 'element' && node.name === 'br'))) {
      run += sliceOf(html, node);
      continue;
    }
    if (run) drawn.push(drawRun(run, context, depth));
    run = '';
    const source = sliceOf(html, node);
    if (node.kind === 'element') drawn.push([drawElement(node, html, context, depth, isProse)]);
    else if (node.kind === 'unseen') drawn.push([context.sourceMap.recordSource(new Comment(), source)]);
    else {
      // A spelling that ends in the middle of a tag or an entity would change its meaning beside other text.
      if (!/<$|&#?\w*$/.test(source)) context.sourceMap.spellings.set(node.text, source);
      drawn.push([new Text(node.text)]);
    }
  }
  return [...drawn, run ? drawRun(run, context, depth) : []].flat();
}

/** Stored HTML as a view to edit. It is built node by node from a short list of tags, so no package markup is parsed. */
export function draw(html: string, context: DrawContext): DocumentFragment {
  const fragment = new DocumentFragment();
  for (const node of drawNodes(parseSource(html), html, context, 0, true)) fragment.append(node);
  return fragment;
}
