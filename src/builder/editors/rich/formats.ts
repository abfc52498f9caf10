import { h } from '../../../content/dom.js';
import { unwrap } from '../../../content/effects/widget.js';
import { around, isBlock, lineOf, rename, runOf, splitBefore, tidy, hasContent, removeEmpty } from './lines.js';
import { leavesIn, type Marks, rangeOfMarks } from './selection.js';

export const LINE_STYLES = ['p', 'h2', 'h3', 'h4', 'blockquote', 'pre'] as const;
export type Alignment = 'left' | 'center' | 'right' | 'justify';

function selectedLeaves(marks: Marks): Node[] {
  const leaves = leavesIn(rangeOfMarks(marks)).filter(({ nodeName }) => nodeName !== 'HR');
  return leaves.length ? leaves : [marks.start];
}

export function selectedLines(marks: Marks): HTMLElement[] {
  return [...new Set(selectedLeaves(marks).map(lineOf))];
}

export function lineStyleAt(node: Node): string {
  return (around(node, 'h1, h2, h3, h4, h5, h6, pre') ?? around(node, 'blockquote'))?.localName ?? 'p';
}

/** Takes a line out of the middle of what holds it. */
export function liftOut(line: HTMLElement, wrapper: Element): void {
  const rest = splitBefore(line, wrapper);
  rest.before(line);
  for (const half of [wrapper, rest]) if (!hasContent(half)) removeEmpty(half);
}

export function setLineStyle(marks: Marks, style: string): void {
  for (const leaf of selectedLeaves(marks)) {
    let line = lineOf(leaf);
    const quote = around(line, 'blockquote');
    // Items and terms are part of a structure, so the style goes inside them.
    if (line.matches('li, dt, dd, summary')) {
      if (style === 'p') continue;
      const run = runOf(leaf);
      line = line.insertBefore(h('p'), run[0]!);
      line.append(...run);
    }
    line = rename(line, style === 'blockquote' ? 'p' : style);
    if (style !== 'blockquote' && line.parentElement === quote) liftOut(line, quote);
    if (style !== 'blockquote' || quote) continue;
    const previous = line.previousElementSibling;
    (previous?.localName === 'blockquote' ? previous : line.parentNode!.insertBefore(h('blockquote'), line)).append(
      line,
    );
  }
}

export function alignmentAt(node: Node): Alignment {
  const { textAlign, direction } = getComputedStyle(node instanceof Element ? node : node.parentElement!);
  const [start, end] = direction === 'rtl' ? (['right', 'left'] as const) : (['left', 'right'] as const);
  return (
    (/left|center|right|justify/.exec(textAlign)?.[0] as Alignment | undefined) ?? (textAlign === 'end' ? end : start)
  );
}

/** Stores an alignment only where the theme would not give it anyway. */
export function align(marks: Marks, alignment: Alignment): void {
  for (const leaf of selectedLeaves(marks)) {
    const parent = runOf(leaf)[0]!.parentElement!;
    const line = parent.matches('td, th, caption, figcaption') ? parent : lineOf(leaf);
    line.removeAttribute('align');
    line.style.textAlign = '';
    if (alignmentAt(line) !== alignment) line.style.textAlign = alignment;
  }
}

/** Wraps the selected part of each line in an element, in place of any of its kind that were there. */
export function wrapInline(marks: Marks, make: () => HTMLElement): HTMLElement[] {
  const byLine = new Map<Node, ChildNode[]>();
  for (const leaf of leavesIn(rangeOfMarks(marks))) {
    const [first] = runOf(leaf);
    if (!isBlock(first) && leaf.nodeName !== 'BR') byLine.set(first!, [...(byLine.get(first!) ?? []), leaf]);
  }
  return [...byLine.values()].map((leaves) => {
    const range = new Range();
    range.setStartBefore(leaves[0]!);
    range.setEndAfter(leaves.at(-1)!);
    const wrapper = make();
    wrapper.append(range.extractContents());
    range.insertNode(wrapper);
    for (const inner of wrapper.querySelectorAll(wrapper.localName)) unwrap(inner);
    tidy(wrapper.parentElement!);
    return wrapper;
  });
}
