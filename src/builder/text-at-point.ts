/** Measuring more letters than this would delay a click noticeably. */
const MOST_LETTERS = 5000;

export interface TextPosition {
  readonly offsetNode: Node;
  readonly offset: number;
}

function nearestLetter(element: Element, x: number, y: number): TextPosition | undefined {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const letter = new Range();
  let nearest: TextPosition | undefined;
  let least = Infinity;
  for (let measured = 0; walker.nextNode() && measured < MOST_LETTERS;) {
    const offsetNode = walker.currentNode as Text;
    for (const { index, 0: found } of offsetNode.data.matchAll(/\P{M}\p{M}*/gu)) {
      measured++;
      letter.setStart(offsetNode, index);
      letter.setEnd(offsetNode, index + found.length);
      const { left, right, top, bottom, width } = letter.getBoundingClientRect();
      // A letter on the same line is nearer than any on another.
      const distance = Math.max(top - y, y - bottom, 0) * 1000 + Math.max(left - x, x - right, 0);
      if (!width || distance >= least) continue;
      least = distance;
      nearest = { offsetNode, offset: x < left + width / 2 ? index : index + found.length };
    }
  }
  return nearest;
}

/** Where a caret would go for a point on the screen. WebKit does not say inside a shadow root, so there it is measured. */
export function positionAt(root: ShadowRoot, x: number, y: number): TextPosition | undefined {
  const told = document.caretPositionFromPoint?.(x, y, { shadowRoots: [root] });
  if (told && root.contains(told.offsetNode)) return told;
  const element = root.elementFromPoint(x, y);
  return element && root.contains(element) ? nearestLetter(element, x, y) : undefined;
}
