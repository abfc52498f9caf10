import { isBlock, leavesOf, runOf } from './lines.js';
import { endOf, rangeAround, rangeBetween } from './selection.js';

interface Stretch {
  readonly leaf: ChildNode;
  readonly start: number;
  readonly length: number;
}

/** The content as one string, with a character for each picture and each end of a line. */
function flatten(root: HTMLElement): { text: string; stretches: Stretch[] } {
  let text = '';
  let run: readonly Node[] = [];
  const stretches = leavesOf(root).map((leaf) => {
    if (!run.some((node) => node.contains(leaf))) {
      run = runOf(leaf);
      text += '\n';
    }
    const isPadding = leaf.nodeName === 'BR' && !leaf.nextSibling && isBlock(leaf.parentNode);
    const own = leaf instanceof Text ? leaf.data.replaceAll('\xa0', ' ') : isPadding ? '' : '\ufffc';
    const start = text.length;
    text += own;
    return { leaf, start, length: own.length };
  });
  return { text, stretches };
}

function offsetOf(stretches: readonly Stretch[], node: Node, offset: number): number {
  const inside = stretches.find(({ leaf }) => leaf === node);
  if (inside) return inside.start + offset;
  const point = rangeBetween([node, offset]);
  const next = stretches.find(({ leaf }) => point.comparePoint(leaf, 0) > 0);
  const previous = stretches.findLast(({ leaf }) => point.comparePoint(leaf, 0) < 0);
  if (next && (!previous || node.contains(next.leaf))) return next.start;
  return previous ? previous.start + previous.length : 0;
}

function pointAt(stretches: readonly Stretch[], offset: number): readonly [Node, number] | undefined {
  const found = stretches.find(({ start, length }) => offset <= start + length);
  if (!found) return undefined;
  const within = Math.max(0, offset - found.start);
  return found.leaf instanceof Text
    ? [found.leaf, within]
    : [found.leaf.parentNode!, rangeAround(found.leaf).startOffset + within];
}

/**
 * Call it before the content is drawn again, and what it returns afterwards. That gives the same selection if the
 * words are the same, and otherwise a caret at the end of what changed, as after any undo.
 */
export function rememberCaret(root: HTMLElement, range: Range): () => Range {
  const before = flatten(root);
  let start = offsetOf(before.stretches, range.startContainer, range.startOffset);
  let end = offsetOf(before.stretches, range.endContainer, range.endOffset);
  return () => {
    const { text, stretches } = flatten(root);
    if (text !== before.text) {
      const shorter = Math.min(text.length, before.text.length);
      let [head, tail] = [0, 0];
      // Where letters repeat the change could lie in several places, and the caret tells which.
      const isAtCaret = text.endsWith(before.text.slice(end));
      if (isAtCaret) tail = before.text.length - end;
      while (head + tail < shorter && text[head] === before.text[head]) head++;
      while (head + tail < shorter && text.at(-1 - tail) === before.text.at(-1 - tail)) tail++;
      end = text.length - tail;
      start = end;
    }
    const [from, to] = [pointAt(stretches, start), pointAt(stretches, end)];
    return from && to ? rangeBetween(from, to) : endOf(root);
  };
}
