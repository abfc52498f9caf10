import { selectedLines } from './formats.js';
import { around, commentsIn, isAtom, isSameLine, leavesOf, runOf } from './lines.js';
import { indent, isNested, itemOf, itemsOf, outdent } from './lists.js';
import { endOf, leavesIn, nodeAt, rangeAround, rangeBetween, selectedObject } from './selection.js';
import { ATOM } from './source-map.js';
import { deleteBeside, deleteSelection, leafBeside, splitLine } from './structure.js';
import type { Surface } from './surface.js';
import { cellBeside } from './tables.js';

/** Browsers rewrite whatever they move between lines, so they are trusted only with the letters of one. */
function isPlainSelection(range: Range): boolean {
  const leaves = leavesIn(range);
  const end = nodeAt(rangeBetween([range.endContainer, range.endOffset]));
  return range.collapsed || (!leaves.some(isAtom) && isSameLine(nodeAt(range), end));
}

/** The link or gap that ends at the caret. A space or a full stop typed there belongs outside it. */
function endingAtCaret(range: Range, selector: string): HTMLElement | undefined {
  const element = around(range.startContainer, selector);
  const rest = element && rangeBetween([range.startContainer, range.startOffset], [element, element.childNodes.length]);
  return range.collapsed && rest && !rest.toString() ? element : undefined;
}

function typeAfter(element: Element, text: string, surface: Surface): void {
  surface.edit(({ start, end }) => {
    end.remove();
    element.after(start);
    const following = runOf(start)
      .flatMap(leavesOf)
      .find((leaf) => rangeAround(start).comparePoint(leaf, 0) > 0);
    const wouldCollapse = text === ' ' && !/^\S/.test(following?.textContent ?? '');
    start.before(wouldCollapse ? '\xa0' : text);
  });
}

/** Does what the browser would do badly. True when the browser has nothing left to do. */
function takeOver({ inputType, data }: InputEvent, surface: Surface): boolean {
  const { range, element } = surface;
  if (
    /^(insertFrom(Paste|Drop)|deleteBy(Drag|Cut)|insert(Un)?[oO]rderedList|insertLink|format(In|Out)dent)/.test(
      inputType,
    )
  )
    return true;
  if (inputType === 'insertParagraph') {
    const verbatim = around(range.startContainer, 'pre, summary');
    const isLeaving =
      verbatim && !verbatim.contains(leafBeside(element, range, false) ?? null) && /\n\n$/.test(verbatim.innerText);
    if (verbatim && !isLeaving) surface.command('insertLineBreak');
    else surface.edit(splitLine);
    return true;
  }
  if (inputType.startsWith('delete') && !inputType.includes('Composition')) {
    if (!isPlainSelection(range)) {
      surface.edit(deleteSelection);
      return true;
    }
    if (!range.collapsed) return false;
    const backward = inputType.endsWith('Backward');
    const leaf = leafBeside(element, range, backward);
    if (leaf && !isAtom(leaf) && isSameLine(leaf, nodeAt(range))) return false;
    surface.edit((marks) => deleteBeside(marks, backward));
    return true;
  }
  if (!/^insert(Text|LineBreak)$/.test(inputType)) return false;
  if (!isPlainSelection(range)) {
    surface.edit(deleteSelection);
    surface.command(inputType, data ?? undefined);
    return true;
  }
  const ending = data && /^[\s.,;:!?)]$/.test(data) && endingAtCaret(range, surface.options.gaps ? 'a, u' : 'a');
  if (ending) typeAfter(ending, data, surface);
  return Boolean(ending);
}

/** Tab moves between cells and nests items. Where it can do neither, it leaves the editor as usual. */
function tab(surface: Surface, backward: boolean): boolean {
  const node = nodeAt(surface.range);
  const item = itemOf(node);
  if (item && (backward ? isNested(item) : item.previousElementSibling)) {
    surface.edit((marks) => itemsOf(selectedLines(marks)).forEach(backward ? outdent : indent));
    return true;
  }
  const cell = around(node, 'td, th') as HTMLTableCellElement | undefined;
  const next = cell && cellBeside(cell, backward);
  if (next) surface.select(endOf(next));
  return Boolean(next);
}

export function bindTyping(surface: Surface): void {
  const { element, context } = surface;
  let unseen: Comment[] = [];

  element.addEventListener('beforeinput', (event) => {
    if (event.inputType.startsWith('history')) return;
    if (event.cancelable && takeOver(event, surface)) return event.preventDefault();
    const { range } = surface;
    unseen = commentsIn(element).filter((comment) => range.collapsed || !range.intersectsNode(comment));
  });
  element.addEventListener('compositionstart', () => isPlainSelection(surface.range) || surface.edit(deleteSelection));
  element.addEventListener('input', () => {
    // Browsers delete what they cannot see along with the letter beside it.
    for (const comment of unseen.splice(0).reverse()) {
      if (comment.isConnected) continue;
      const { endContainer, endOffset } = surface.range;
      rangeBetween([endContainer, endOffset]).insertNode(comment);
    }
    surface.changed();
  });
  element.addEventListener('keydown', (event) => {
    if (event.isComposing) return;
    const object = event.key === 'Enter' && selectedObject(surface.range);
    if (object) context.openObject(surface);
    const isTab = (event.key === 'Tab' || event.code === 'Tab') && !event.ctrlKey && !event.altKey && !event.metaKey;
    if (object || (isTab && tab(surface, event.shiftKey)) || context.runShortcut(event, surface))
      event.preventDefault();
  });
  element.addEventListener('click', (event) => {
    // Links are not followed, and a disclosure stays open.
    event.preventDefault();
    const object = around(event.target as Node, `[${ATOM}]`) ?? around(event.target as Node, 'img');
    if (object) surface.select(rangeAround(object));
    if (object && event.detail === 2) context.openObject(surface);
  });
}
