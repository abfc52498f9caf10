import { positionAt } from '../text-at-point.js';

/** Where a click fell in some text, in a form that outlives the nodes: the editor draws the same words anew. */
export interface Caret {
  readonly text: string;
  readonly offset: number;
}

export function caretAt({ clientX, clientY }: MouseEvent, root: ShadowRoot): Caret | undefined {
  const position = positionAt(root, clientX, clientY);
  return position?.offsetNode instanceof Text ? { text: position.offsetNode.data, offset: position.offset } : undefined;
}

/** False when the words are not in anything editable under `node`. */
export function placeCaret(node: HTMLElement, { text, offset }: Caret): boolean {
  const walker = document.createTreeWalker(node, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { nodeValue, parentElement } = walker.currentNode;
    if (nodeValue !== text || !parentElement?.isContentEditable) continue;
    parentElement.closest<HTMLElement>('[contenteditable]')?.focus({ preventScroll: true });
    getSelection()?.collapse(walker.currentNode, offset);
    return true;
  }
  return false;
}
