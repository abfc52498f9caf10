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

const INLINE_TAGS =
  `a abbr acronym b bdi bdo big br cite code data del dfn em font i img ins kbd mark q rp rt ruby s samp
  small span strike strong sub sup time tt u var wbr`.split(/\s+/);
/** Only these are ever created. Any other tag is drawn as a plain box, so no custom element of the host page runs. */
const DRAWN_TAGS = new Set([...BLOCK_TAGS, ...INLINE_TAGS]);
const MAX_DEPTH = 200;

export interface Canvas extends Viewer {
  readonly sourceMap: SourceMap;
}

/** Gives an element of the view the harmless part of a stored tag, and records the whole. */
export function applyStoredAttributes(element: Element, stored: SpelledTag, canvas: Canvas): void {
  const { style, src = '', href } = stored.attributes;
  for (const name of DRAWN_ATTRIBUTES) {
    const value = name === 'style' && style ? canvas.scope.styles.inline(localStyle(style)) : stored.attributes[name];
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
  if (element instanceof HTMLImageElement) loadPicture(element, src, canvas);
  if (element instanceof HTMLAnchorElement && href !== undefined) element.setAttribute('href', '#');
  if (element instanceof HTMLDetailsElement) element.open = true;
  canvas.sourceMap.recordTag(element, stored);
}

/** LaTeX is plain text in these. */
function isVerbatim(element: SourceElement): boolean {
  const classes = ['mermaid', 'abc-music', 'exe-math-code', 'mathjax_ignore', 'tex2jax_ignore'];
  return /^(pre|code)$/.test(element.name) || classes.some((name) => isOfClass(element, name));
}

function drawElement(source: SourceElement, html: string, canvas: Canvas, depth: number, isProse: boolean): Node {
  const { name, attributes } = source;
  const isKnown = DRAWN_TAGS.has(name);
  const kind = atomKindOf(source) ?? (depth > MAX_DEPTH || (!isKnown && !source.children.length) ? 'code' : undefined);
  const whole = (): string =>
    sliceOf(html, source) + (source.end === source.inner.end && source.children.length ? `</${name}>` : '');
  if (kind) return canvas.sourceMap.recordSource(elementAtom(kind, source, whole(), canvas), whole());
  // Browsers sweep empty inline elements away as they edit.
  if (
    !source.children.length &&
    INLINE_TAGS.includes(name) &&
    !/^(br|img)$/.test(name) &&
    (source.end > source.inner.end || name === 'wbr')
  )
    return canvas.sourceMap.recordSource(new Comment(), whole());

  const children = drawNodes(source.children, html, canvas, depth + 1, isProse && !isVerbatim(source));
  const element = h(isKnown ? name : children.some(isBlock) ? 'div' : 'span');
  for (const child of children) element.append(child);
  if (/^(td|th|li)$/.test(name) && !sliceOf(html, source.inner).trim()) element.append(h('br', { [FILLER]: true }));
  const [opening, closing] = [html.slice(source.start, source.inner.start), html.slice(source.inner.end, source.end)];
  applyStoredAttributes(element, { name, attributes, opening, closing }, canvas);
  return element;
}

/** Text and line breaks, over which a formula may run. */
function drawRun(source: string, canvas: Canvas, depth: number): Node[] {
  const plain = (html: string): Node[] => drawNodes(parseSource(html), html, canvas, depth, false);
  let at = 0;
  const drawn = findFormulas(source).flatMap(({ start, end }) => {
    const before = plain(source.slice(at, start));
    const formula = source.slice(start, (at = end));
    return [...before, canvas.sourceMap.recordSource(formulaAtom(latexIn(formula), canvas), formula)];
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
  canvas: Canvas,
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
    if (run) drawn.push(drawRun(run, canvas, depth));
    run = '';
    const source = sliceOf(html, node);
    if (node.kind === 'element') drawn.push([drawElement(node, html, canvas, depth, isProse)]);
    else if (node.kind === 'unseen') drawn.push([canvas.sourceMap.recordSource(new Comment(), source)]);
    else {
      // A spelling that ends in the middle of a tag or an entity would change its meaning beside other text.
      if (!/<$|&#?\w*$/.test(source)) canvas.sourceMap.spellings.set(node.text, source);
      drawn.push([new Text(node.text)]);
    }
  }
  return [...drawn, run ? drawRun(run, canvas, depth) : []].flat();
}

/** Stored HTML as a view to edit. It is built node by node from a short list of tags, so no package markup is parsed. */
export function draw(html: string, canvas: Canvas): DocumentFragment {
  const fragment = new DocumentFragment();
  for (const node of drawNodes(parseSource(html), html, canvas, 0, true)) fragment.append(node);
  return fragment;
}
