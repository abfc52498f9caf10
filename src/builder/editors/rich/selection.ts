import { h } from '../../../content/dom.js';
import { positionAt } from '../../text-at-point.js';
import { around, isAtom, isBlock, isVisibleText, leavesOf, MARK } from './lines.js';
import { ATOM } from './source-map.js';

/** The ends of the selection as nodes, which follow their text through any change of structure. */
export interface Marks {
  readonly start: HTMLElement;
  readonly end: HTMLElement;
}

type Point = readonly [Node, number];

let isProbing = false;

/** Safari 16 tells where the selection is in a shadow root only to an editing command, which is then cancelled. */
function probedRange(): AbstractRange | undefined {
  let range: AbstractRange | undefined;
  const catchRange = (event: InputEvent): void => {
    event.preventDefault();
    event.stopImmediatePropagation();
    [range] = event.getTargetRanges();
  };
  if (isProbing) return undefined;
  isProbing = true;
  addEventListener('beforeinput', catchRange, true);
  document.execCommand('indent');
  removeEventListener('beforeinput', catchRange, true);
  isProbing = false;
  return range;
}

function selectedIn(root: HTMLElement): AbstractRange | undefined {
  const shadow = root.getRootNode() as ShadowRoot & { getSelection?(): Selection | null };
  const selection = shadow.getSelection?.() ?? document.getSelection();
  if (!selection?.rangeCount) return undefined;
  const range = selection.getRangeAt(0);
  if (root.contains(range.commonAncestorContainer)) return range;
  if (!selection.getComposedRanges)
    return 'safari' in window && shadow.activeElement === root ? probedRange() : undefined;
  try {
    return selection.getComposedRanges({ shadowRoots: [shadow] })[0];
  } catch {
    // Safari 17 takes the roots themselves.
    return selection.getComposedRanges(shadow as never)[0];
  }
}

export function rangeBetween(start: Point, end = start): Range {
  const range = new Range();
  range.setStart(...start);
  range.setEnd(...end);
  return range;
}

export function rangeAround(node: Node): Range {
  const range = new Range();
  range.selectNode(node);
  return range;
}

/** A point between blocks, moved into the text that it stands for. */
function inText([node, offset]: Point, isEnd: boolean): Point {
  const atom = around(node, `[${ATOM}]`);
  if (atom) return [atom.parentNode!, rangeAround(atom).startOffset + Number(isEnd)];
  if (node instanceof Text && !isVisibleText(node.data) && (isBlock(node.previousSibling) || isBlock(node.nextSibling)))
    return inText([node.parentNode!, rangeAround(node).startOffset], isEnd);
  if (!(node instanceof Element)) return [node, offset];
  const matters = (child: Node): boolean => leavesOf(child).length > 0;
  const children = [...node.childNodes];
  const [before, after] = [children.slice(0, offset).findLast(matters), children.slice(offset).find(matters)];
  const next = (isEnd ? (before ?? after) : (after ?? before)) ?? node;
  if (next === node || !isBlock(next) || next.nodeName === 'HR') return [node, offset];
  return inText([next, next === before ? next.childNodes.length : 0], isEnd);
}

export function withEndsInText({
  startContainer,
  startOffset,
  endContainer,
  endOffset,
  collapsed,
}: AbstractRange): Range {
  const start = inText([startContainer, startOffset], false);
  return rangeBetween(start, collapsed ? start : inText([endContainer, endOffset], true));
}

/** The selection, if it lies in this editor. Browsers differ in how they reveal one inside a shadow root. */
export function readRange(root: HTMLElement): Range | undefined {
  const range = selectedIn(root);
  return range && root.contains(range.startContainer) && root.contains(range.endContainer)
    ? withEndsInText(range)
    : undefined;
}

export function select({ startContainer, startOffset, endContainer, endOffset }: AbstractRange): void {
  document.getSelection()?.setBaseAndExtent(startContainer, startOffset, endContainer, endOffset);
}

/** The node that a range starts in or before. */
export function nodeAt({ startContainer, startOffset }: AbstractRange): Node {
  const { childNodes } = startContainer;
  return childNodes[startOffset] ?? childNodes[startOffset - 1] ?? startContainer;
}

/** The leaves of which a range holds some part. */
export function leavesIn(range: Range): ChildNode[] {
  return leavesOf(range.commonAncestorContainer).filter((leaf) => {
    if (!(leaf instanceof Text)) return range.intersectsNode(leaf) && !range.collapsed;
    const from = leaf === range.startContainer ? range.startOffset : 0;
    const to = leaf === range.endContainer ? range.endOffset : leaf.length;
    return range.intersectsNode(leaf) && from < to;
  });
}

/** The picture or atom that is all of the selection. */
export function selectedObject(range: Range): HTMLElement | undefined {
  const [only, ...others] = leavesIn(range);
  return !others.length && (isAtom(only) || only?.nodeName === 'IMG') ? (only as HTMLElement) : undefined;
}

export function newMark(): HTMLElement {
  return h('span', { [MARK]: true });
}

export function placeMarks(range: Range): Marks {
  const [start, end] = [newMark(), newMark()];
  const { startContainer, startOffset, endContainer, endOffset } = range;
  rangeBetween([endContainer, endOffset]).insertNode(end);
  if (startContainer === endContainer && startOffset === endOffset) end.before(start);
  else rangeBetween([startContainer, startOffset]).insertNode(start);
  return { start, end };
}

export function rangeOfMarks({ start, end }: Marks): Range {
  const range = rangeAround(start);
  range.collapse();
  if (end.isConnected) range.setEndBefore(end);
  return range;
}

/** The last break of a line shows nothing, and the caret cannot stand after it. */
export function endOf(element: Element): Range {
  const last = leavesOf(element).at(-1);
  if (last instanceof Text) return rangeBetween([last, last.length]);
  const range = last ? rangeAround(last) : rangeBetween([element, 0]);
  range.collapse(last?.nodeName === 'BR');
  return range;
}

export function rangeAtPoint(root: HTMLElement, x: number, y: number): Range | undefined {
  const position = positionAt(root.getRootNode() as ShadowRoot, x, y);
  return position && root.contains(position.offsetNode)
    ? withEndsInText(rangeBetween([position.offsetNode, position.offset]))
    : undefined;
}
