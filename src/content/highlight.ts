import { findTerms, fold, termsOf } from '../format/fold.js';
import { h, reveal } from './dom.js';

/** Text that is not prose, or that a widget redraws. */
const UNMARKED = 'style, svg, math, select, textarea, .elpx-notice, .sr-av, [data-elpx-live]';

/** Each mark splits a text and moves every live range, and so many are of no use to a reader. */
const MAX_MARKS = 2000;

function clearHighlights(root: ParentNode): void {
  for (const mark of root.querySelectorAll('mark.elpx-match')) mark.replaceWith(...mark.childNodes);
}

/** Marks the words of a query on the shown page, opens what hides the best match, and returns it. */
export function highlight(root: ParentNode, query: string): Element | undefined {
  clearHighlights(root);
  const nodes: Text[] = [];
  for (const part of root.querySelectorAll('.page-header, .page-content')) {
    const walker = document.createTreeWalker(part, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  }
  // A word may run across elements, so matching is done on the joined text.
  const text = nodes.map(({ data }) => data).join('');
  const terms = termsOf(query);
  const phrase = terms.join(' ');
  const ranges = findTerms(text, fold(text).includes(phrase) ? [phrase] : terms).slice(0, MAX_MARKS);

  const matches: Element[] = [];
  let end = text.length;
  // Nodes and ranges are both walked backwards, so that marking one match moves none that is still to come.
  let last = ranges.length - 1;
  for (const node of nodes.reverse()) {
    const start = end - node.length;
    const parent = node.parentElement!;
    while (last >= 0 && ranges[last]![0] >= end) last--;
    for (let at = last; at >= 0 && ranges[at]![1] > start; at--) {
      const [from, to] = ranges[at]!;
      if (parent.closest(UNMARKED)) matches.push(parent);
      else {
        const range = new Range();
        range.setStart(node, Math.max(from - start, 0));
        range.setEnd(node, Math.min(to - start, node.length));
        matches.push(h('mark', { class: 'elpx-match' }));
        range.surroundContents(matches.at(-1)!);
      }
    }
    end = start;
  }
  const best = matches.findLast((match) => match.closest('.box')) ?? matches.at(-1);
  if (best) reveal(best);
  return best;
}
