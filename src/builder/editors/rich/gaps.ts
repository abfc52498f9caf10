import { h } from '../../../content/dom.js';
import { unwrap } from '../../../content/effects/widget.js';
import { wrapInline } from './formats.js';
import { around, isAtom } from './lines.js';
import { leavesIn, rangeBetween } from './selection.js';
import type { Surface } from './surface.js';

const WORD = /[\p{L}\p{N}\p{M}]+(?:['’·-][\p{L}\p{N}\p{M}]+|[.,]\p{N}+)*/gu;

/** The word at the caret, or the selected words without the spaces around them. */
function wordsAt(range: Range): Range | undefined {
  const { startContainer: node, startOffset: offset } = range;
  if (range.collapsed) {
    const words = node instanceof Text ? [...node.data.matchAll(WORD)] : [];
    const word = words.find(({ index, 0: text }) => index <= offset && offset <= index + text.length);
    return word && rangeBetween([node, word.index], [node, word.index + word[0].length]);
  }
  const leaves = leavesIn(range);
  // An answer is typed or chosen, so it can only be words.
  if (!range.toString().trim() || leaves.some((leaf) => isAtom(leaf) || leaf.nodeName === 'IMG')) return undefined;
  const texts = leaves.filter((leaf) => leaf instanceof Text);
  const [first, last] = [texts[0]!, texts.at(-1)!];
  const start = first === node ? offset : 0;
  const end = last === range.endContainer ? range.endOffset : last.length;
  return rangeBetween(
    [first, first.length - first.data.slice(start).trimStart().length],
    [last, last.data.slice(0, end).trimEnd().length],
  );
}

/** Makes the selected words a gap, or a gap plain words again. */
export function toggleGap(surface: Surface): void {
  const { range, context } = surface;
  const words = wordsAt(range);
  const gap = around(range.commonAncestorContainer, 'u') ?? around(words?.commonAncestorContainer, 'u');
  context.say('');
  if (gap)
    return surface.edit(({ start, end }) => {
      gap.after(start, end);
      gap.textContent = gap.textContent.split('|')[0]!;
      unwrap(gap);
    });
  if (!words) return context.say(context.t('editors.selectWords'));
  surface.edit((marks) => {
    for (const made of wrapInline(marks, () => h('u'))) {
      made.after(marks.start, marks.end);
      made.replaceChildren(made.textContent.replace(/\s+/g, ' '));
    }
  }, words);
}
