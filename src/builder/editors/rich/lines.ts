import { h } from '../../../content/dom.js';
import { ATOM } from './source-map.js';

/** The blocks that are one line of text each. The others only hold lines. */
const LINE = /^(p|h[1-6]|li|dt|dd|pre|address|summary)$/;

export const BLOCK_TAGS = [
  'p',
  'h1',
  'h2',
  'h3',
  'h4',
  'h5',
  'h6',
  'li',
  'dt',
  'dd',
  'pre',
  'address',
  'summary',
  'div',
  'ul',
  'ol',
  'dl',
  'blockquote',
  'figure',
  'figcaption',
  'hr',
  'table',
  'caption',
  'colgroup',
  'col',
  'thead',
  'tbody',
  'tfoot',
  'tr',
  'td',
  'th',
  'section',
  'article',
  'aside',
  'header',
  'footer',
  'nav',
  'details',
  'center',
];

const BLOCKS = `:is(${BLOCK_TAGS.join()}):not([${ATOM}] *)`;
export const ROOT = 'data-elpx-surface';
export const MARK = 'data-elpx-mark';

export function isAtom(node: Node | null | undefined): boolean {
  return node instanceof Element && node.hasAttribute(ATOM);
}

/** Old content wraps blocks in inline elements, which then break the line just the same. */
export function isBlock(node: Node | null | undefined): boolean {
  return node instanceof Element && (node.matches(BLOCKS) || node.querySelector(BLOCKS) !== null);
}

export function isLine(node: Node | null | undefined): boolean {
  return node instanceof Element && LINE.test(node.localName);
}

export function isVisibleText(text: string): boolean {
  return /[^ \t\r\n]/.test(text);
}

/** The nearest match around a node, within its editor. */
export function around(node: Node | null | undefined, selector: string): HTMLElement | undefined {
  const element = node instanceof Element ? node : node?.parentElement;
  const found = element?.closest<HTMLElement>(`${selector}, [${ROOT}]`);
  return found && !found.hasAttribute(ROOT) ? found : undefined;
}

/** What the caret moves over, in order: words, pictures, atoms, breaks and rules. */
export function leavesOf(node: Node): ChildNode[] {
  if (node instanceof Text) return isVisibleText(node.data) ? [node] : [];
  if (node instanceof Element && node.matches(`img, br, hr, [${ATOM}]`)) return [node];
  return [...node.childNodes].flatMap(leavesOf);
}

export function hasContent(node: Node): boolean {
  return (
    leavesOf(node).some(({ nodeName }) => nodeName !== 'BR') ||
    (node instanceof Element && !!node.querySelector('table'))
  );
}

export function commentsIn(root: Node): Comment[] {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_COMMENT);
  const comments: Comment[] = [];
  while (walker.nextNode()) comments.push(walker.currentNode as Comment);
  return comments;
}

/** The stretch of inline nodes, between blocks, that holds a node. */
export function runOf(node: Node): ChildNode[] {
  let top = node as ChildNode;
  while (top.parentNode && !isBlock(top) && !isBlock(top.parentNode)) top = top.parentNode as Element;
  const run = [top];
  if (isBlock(top)) return run;
  for (let it = top.previousSibling; it && !isBlock(it); it = it.previousSibling) run.unshift(it);
  for (let it = top.nextSibling; it && !isBlock(it); it = it.nextSibling) run.push(it);
  return run;
}

export function isSameLine(a: Node, b: Node): boolean {
  return runOf(a)[0] === runOf(b)[0];
}

/** The element for the line of a node. Text that stands bare in a cell or a wrapper gets a paragraph. */
export function lineOf(node: Node): HTMLElement {
  const run = runOf(node);
  const parent = run[0]!.parentElement!;
  if (isLine(parent)) return parent;
  const paragraph = h('p');
  run[0]!.before(paragraph);
  paragraph.append(...run);
  return paragraph;
}

export function rename(element: Element, name: string): HTMLElement {
  if (element.localName === name) return element as HTMLElement;
  const renamed = h(name, Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value])));
  renamed.append(...element.childNodes);
  element.replaceWith(renamed);
  return renamed;
}

/** Cuts `top` in two just before a node, and gives the second half. */
export function splitBefore(node: ChildNode, top: Element): HTMLElement {
  for (let first = node; ;) {
    const parent = first.parentElement!;
    const half = parent.cloneNode() as HTMLElement;
    half.removeAttribute('id');
    while (first.nextSibling) half.append(first.nextSibling);
    half.prepend(first);
    parent.after(half);
    if (parent === top) return half;
    first = half;
  }
}

/** Removes an element that shows nothing, but not the unseen markup in it. */
export function removeEmpty(element: Element): void {
  element.replaceWith(...commentsIn(element));
}

/** Removes an emptied line, and the lists and wrappers that held nothing else. */
export function removeEmptyUpward(line: Element): void {
  let top = line;
  const holdsOnly = (parent: Element): boolean => parent.children.length === 1 && !hasContent(parent);
  while (holdsOnly(top.parentElement!) && !top.parentElement!.matches(`td, th, [${ROOT}]`)) top = top.parentElement!;
  removeEmpty(top);
}

/** Clears the empty inline elements that a cut leaves, and gives an empty line its height. */
export function tidy(line: Element): void {
  for (const element of line.querySelectorAll(`:not(${BLOCKS}, br, img, [${ATOM}], [${ATOM}] *, [${MARK}])`))
    if (!element.textContent && !element.querySelector(`br, img, [${ATOM}], [${MARK}]`)) removeEmpty(element);
  const mark = [...line.querySelectorAll(`[${MARK}]`)].at(-1);
  if (mark ? !runOf(mark).flatMap(leavesOf).length : !leavesOf(line).length) {
    if (mark) mark.after(h('br'));
    else line.append(h('br'));
  }
}
