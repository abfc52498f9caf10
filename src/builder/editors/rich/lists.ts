import { h } from '../../../content/dom.js';
import { unwrap } from '../../../content/effects/widget.js';
import { around, removeEmpty, isBlock, isVisibleText, lineOf, rename, splitBefore } from './lines.js';

export type ListKind = 'ul' | 'ol';

const isList = (node: Element | null): boolean => /^(ul|ol)$/.test(node?.localName ?? '');

function discardIfEmpty(list: Element): void {
  if (!list.children.length) removeEmpty(list);
}

export function isNested(item: Element): boolean {
  return around(item.parentElement?.parentElement, 'li, ul, ol, td, th')?.matches('li, ul, ol') ?? false;
}

/** Moves an item out one level. From the outermost level it becomes a paragraph. */
export function outdent(item: HTMLElement): void {
  const list = item.parentElement!;
  if (!isList(list)) return void rename(item, 'p');
  const outer = list.parentElement!;
  const rest = splitBefore(item, list);
  rest.removeAttribute('start');
  if (outer.localName === 'li') {
    outer.after(item);
    while (list.nextSibling) item.append(list.nextSibling);
  } else {
    list.after(item);
    if (!isList(outer) && [...item.children].some(isBlock)) {
      const bare = [...item.childNodes].filter(
        (node) => !isBlock(node) && (node instanceof Element || (node instanceof Text && isVisibleText(node.data))),
      );
      unwrap(item);
      for (const node of bare) lineOf(node);
    } else if (!isList(outer)) rename(item, 'p');
  }
  discardIfEmpty(rest);
  discardIfEmpty(list);
}

/** Moves an item under the one before it. */
export function indent(item: HTMLElement): void {
  const previous = item.previousElementSibling;
  if (!previous) return;
  const existing = [previous, previous.lastElementChild].find(isList);
  (existing ?? previous.appendChild(h(item.parentElement!.localName))).append(item);
}

/** The item that a line is, or stands in. */
export function itemOf(node: Node | undefined): HTMLElement | undefined {
  const found = around(node, 'li, td, th');
  return found?.localName === 'li' ? found : undefined;
}

/** The items of these lines, without those that move along with another. */
export function itemsOf(lines: readonly Element[]): HTMLElement[] {
  const items = [...new Set(lines.flatMap((line) => itemOf(line) ?? []))];
  return items.filter((item) => !items.some((other) => other !== item && other.contains(item)));
}

function adjoining(element: Element, side: 'previousSibling' | 'nextSibling', kind: ListKind): Element | undefined {
  let node = element[side];
  while (node instanceof Text && !isVisibleText(node.data)) node = node[side];
  return node instanceof Element && node.localName === kind ? node : undefined;
}

/** Makes lines a list of this kind or, when they already are one, paragraphs again. */
export function toggleList(lines: readonly HTMLElement[], kind: ListKind): void {
  if (lines.every((line) => itemOf(line)?.parentElement?.localName === kind)) {
    for (const item of new Set(lines.map((line) => itemOf(line)!))) while (item.isConnected) outdent(item);
    return;
  }
  for (const line of lines) {
    const current = itemOf(line)?.parentElement;
    if (current) {
      if (isList(current)) rename(current, kind);
      continue;
    }
    const list = adjoining(line, 'previousSibling', kind) ?? line.parentNode!.insertBefore(h(kind), line);
    // A heading keeps its own element inside the item.
    if (line.localName === 'p') list.append(rename(line, 'li'));
    else list.append(h('li', {}, line));
    const next = adjoining(list, 'nextSibling', kind);
    if (next && !next.matches('[id], [class], [start]')) {
      list.append(...next.childNodes);
      next.remove();
    }
  }
}
