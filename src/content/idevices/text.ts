import { TEXT_TYPE, textHtml } from '../../idevices/text.js';
import { h } from '../dom.js';
import type { Renderer } from '../environment.js';
import { renderHtml } from '../markup.js';

/** eXeLearning stores the duration and grouping even when they are blank. */
export function removeBlankFacts(stored: ParentNode): void {
  for (const blank of stored.querySelectorAll('dl > .inline, dl'))
    if (!blank.textContent.trim() && !blank.querySelector(':not(div, dt, dd, span)')) blank.remove();
}

export const textRenderer: Renderer = {
  type: TEXT_TYPE,
  isContent: true,
  render(node, idevice, scope) {
    node.append(h('div', { class: 'exe-text' }, renderHtml(textHtml(idevice), scope, removeBlankFacts)));
    return 'native';
  },
};
