import { h } from '../../../content/dom.js';
import { unwrap } from '../../../content/effects/widget.js';
import { liftOut } from './formats.js';
import {
  around,
  removeEmpty,
  removeEmptyUpward,
  hasContent,
  isAtom,
  isBlock,
  isLine,
  isSameLine,
  isVisibleText,
  leavesOf,
  lineOf,
  rename,
  ROOT,
  runOf,
  splitBefore,
  tidy,
} from './lines.js';
import { itemOf, outdent } from './lists.js';
import { endOf, type Marks, nodeAt, rangeAround, rangeOfMarks } from './selection.js';

/** Text is never pulled across the edge of one of these, which would break a table or an effect. */
const BOUNDARY = 'td, th, caption, figure, figcaption, details, summary, section, article, aside, div[class], div[id]';
const TABLE_PART = 'caption, colgroup, col, thead, tbody, tfoot, tr, td, th';

const rootOf = (node: Element): HTMLElement => node.closest<HTMLElement>(`[${ROOT}]`)!;
const canJoin = (a: Node, b: Node): boolean => around(a, BOUNDARY) === around(b, BOUNDARY);

/** The leaf that the caret would next move over. The break that only ends a line is not one. */
export function leafBeside(root: HTMLElement, caret: Range, backward: boolean): ChildNode | undefined {
  const { startContainer: node, startOffset: offset } = caret;
  if (node instanceof Text && isVisibleText(backward ? node.data.slice(0, offset) : node.data.slice(offset)))
    return node;
  const leaves = leavesOf(root).filter((leaf) => leaf !== node && caret.comparePoint(leaf, 0) === (backward ? -1 : 1));
  if (backward) return leaves.at(-1);
  const [next, afterNext] = leaves;
  const endsLine =
    next?.nodeName === 'BR' && isSameLine(next, nodeAt(caret)) && !(afterNext && isSameLine(next, afterNext));
  return endsLine ? afterNext : next;
}

/** Joins the line of `second` to the end of the line of `first`. */
function join(first: Node, second: Node): void {
  const [upper, lower] = [lineOf(first), lineOf(second)];
  const [staying, moving] = [runOf(first), runOf(second)];
  const last = staying.flatMap(leavesOf).at(-1);
  staying.at(-1)!.after(...moving);
  if (last?.nodeName === 'BR') last.remove();
  if (upper !== lower && lower.id && !upper.id) upper.id = lower.id;
  if (upper !== lower && !lower.contains(upper)) {
    if (!lower.children.length) removeEmptyUpward(lower);
    else if (lower.localName === 'li' && [...lower.children].every((child) => child.matches('ul, ol')))
      lower.replaceWith(...[...lower.children].flatMap((list) => [...list.childNodes]));
  }
  tidy(upper);
}

/** A table that is only partly selected keeps its shape. */
function removeWithin(parent: Node, range: Range, { start, end }: Marks, spared: Node | undefined): void {
  for (const node of [...parent.childNodes]) {
    if (node === start || node === end || node === spared || !range.intersectsNode(node)) continue;
    const isPart = node instanceof Element && node.matches(TABLE_PART);
    if (!isPart && !node.contains(start) && !node.contains(end) && !node.contains(spared ?? null)) node.remove();
    else removeWithin(node, range, { start, end }, spared);
    if (isPart && node.matches('td, th')) tidy(node);
  }
}

/** Deletes what is selected, leaving the start mark as the caret. `spared` is a mark that may lie within. */
export function deleteSelection(marks: Marks, spared?: Node): void {
  const { start, end } = marks;
  const root = rootOf(start);
  const range = rangeOfMarks(marks);
  if (!end.isConnected || range.collapsed) return end.remove();
  const isOneLine = isSameLine(start, end);
  const isEverything = !leafBeside(root, rangeAround(start), true) && !leafBeside(root, rangeAround(end), false);
  removeWithin(range.commonAncestorContainer, range, marks, spared);
  if (!isOneLine && isEverything && !spared) root.replaceChildren(h('p', {}, start));
  else if (!isSameLine(start, end) && canJoin(start, end)) join(start, end);
  const lastLine = end.isConnected ? runOf(end)[0]!.parentElement! : undefined;
  end.remove();
  if (lastLine && isLine(lastLine) && !lastLine.contains(start)) tidy(lastLine);
  for (let link = around(start, 'a, u'); link && !hasContent(link); link = around(start, 'a, u')) unwrap(link);
  tidy(runOf(start)[0]!.parentElement!);
}

/** Backspace or Delete, where the next thing to go is not a letter of the same line. */
export function deleteBeside({ start, end }: Marks, backward: boolean): void {
  end.remove();
  const leaf = leafBeside(rootOf(start), rangeAround(start), backward);
  const parent = runOf(start)[0]!.parentElement!;
  const item = itemOf(start);
  const quote = around(start, 'blockquote');
  if (leaf && (leaf.nodeName === 'HR' || (isAtom(leaf) && isSameLine(leaf, start)))) {
    leaf.remove();
    return tidy(parent);
  }
  if (backward && item && !item.contains(leaf ?? null)) return outdent(item);
  if (backward && quote && !quote.contains(leaf ?? null) && !item) return liftOut(lineOf(start), quote);
  if (!leaf) return;

  const isEmptyLine = (node: Node): boolean => isLine(runOf(node)[0]!.parentNode) && !hasContent(lineOf(node));
  const staysInCell = !around(start, 'td, th') || around(start, 'td, th') === around(leaf, 'td, th');
  if (isEmptyLine(start) && staysInCell) {
    if (!backward) leaf.before(start);
    else endOf(runOf(leaf)[0]!.parentElement!).insertNode(start);
    removeEmptyUpward(parent);
  } else if (!canJoin(leaf, start)) return;
  else if (isEmptyLine(leaf)) removeEmptyUpward(lineOf(leaf));
  else if (backward) join(leaf, start);
  else join(start, leaf);
}

const FOLLOWED_BY: Readonly<Record<string, string | undefined>> = { dt: 'dd', dd: 'dt', li: 'li', p: 'p' };

/** What the Enter key does: starts a new line at the selection. */
export function splitLine(marks: Marks): void {
  deleteSelection(marks);
  const { start } = marks;
  const root = rootOf(start);
  const table = around(start, 'table, figure');
  // Nothing else would make room above a table at the very top.
  if (table && !leafBeside(root, rangeAround(start), true)) {
    tidy(table.parentNode!.insertBefore(h('p'), table));
    return;
  }
  const line = lineOf(start);
  const item = itemOf(line);
  const top = item && line.parentElement === item ? item : line;
  const wrapper = top.parentElement!;
  if (!hasContent(top) && top === item) return outdent(item);
  const leavesWrapper =
    wrapper.matches('blockquote, dl, div, figcaption') && wrapper !== root && !top.nextElementSibling;
  if (!hasContent(top) && leavesWrapper && hasContent(wrapper)) {
    (around(wrapper, 'figure') ?? wrapper).after(rename(top, 'p'));
    return;
  }

  let second = splitBefore(start, top);
  if (!hasContent(second)) {
    // A link, a gap or an element with a purpose of its own does not run on into the new line.
    const selector = 'a, u, [class]:not(p, li)';
    let inline = around(start, selector);
    while (inline && second.contains(inline) && inline !== second) {
      unwrap(inline);
      inline = around(start, selector);
    }
    if (!FOLLOWED_BY[top.localName]) {
      second.before(h('p', {}, start));
      removeEmpty(second);
      second = start.parentElement!;
    } else second = rename(second, FOLLOWED_BY[top.localName]!);
  } else if (!hasContent(top) && top.id) {
    second.id = top.id;
    top.removeAttribute('id');
  }
  tidy(line);
  tidy(second);
  if (!hasContent(top) && /^h\d$/.test(top.localName) && hasContent(second)) rename(top, 'p');
}

function isPlainParagraph(node: Node | undefined): node is HTMLParagraphElement {
  return node instanceof HTMLParagraphElement && !node.matches('[class], [style], [id]');
}

function asItems(block: ChildNode): ChildNode[] {
  if (isPlainParagraph(block)) return [h('li', {}, ...block.childNodes)];
  return /^(UL|OL)$/.test(block.nodeName) ? [...block.childNodes] : [isBlock(block) ? h('li', {}, block) : block];
}

/** Puts content in place of the selection, and the caret after it. */
export function insertContent(marks: Marks, content: DocumentFragment): void {
  deleteSelection(marks);
  const { start } = marks;
  const parts = [...content.childNodes].filter((node) => !(node instanceof Text) || isVisibleText(node.data));
  const [first] = parts;
  if (!parts.some(isBlock) || (parts.length === 1 && isPlainParagraph(first))) {
    if (around(start, 'a')) for (const link of content.querySelectorAll('a')) unwrap(link);
    return start.before(...(isBlock(first) ? first! : content).childNodes);
  }

  const line = lineOf(start);
  const rest = splitBefore(start, line);
  if (hasContent(line) && isPlainParagraph(first)) {
    line.append(...first.childNodes);
    first.remove();
  }
  const holder = h('div', {}, content);
  for (const node of [...holder.childNodes])
    if (node.parentNode === holder && !isBlock(node) && hasContent(node)) lineOf(node);
  const blocks = line.localName === 'li' ? [...holder.childNodes].flatMap(asItems) : [...holder.childNodes];
  line.after(...blocks);
  const last = blocks.findLast(isBlock) as Element | undefined;
  if (!hasContent(rest) && last && (isLine(last) || last.matches('ul, ol'))) {
    endOf(last).insertNode(start);
    removeEmpty(rest);
  } else tidy(rest);
  if (hasContent(line)) return tidy(line);
  if (line.id && last) last.id ||= line.id;
  removeEmpty(line);
}
