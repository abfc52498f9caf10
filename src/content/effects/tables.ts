import { h } from '../dom.js';
import type { Enhance } from '../environment.js';
import { focusWhileOverflowing } from './scrollers.js';
import tablesCss from './tables.css';

/** A table wider than the page scrolls by itself. */
export const enhance: Enhance = (root, scope) => {
  scope.styles.addOwn(tablesCss, 'corrections');
  const scrollers: HTMLElement[] = [];
  for (const table of root.querySelectorAll<HTMLTableElement>('table:not(table table, .elpx-scroll > table)')) {
    if (table.style.float || /left|right/i.test(table.getAttribute('align') ?? '')) continue;
    const scroller = h('div', { class: 'elpx-scroll' });
    table.replaceWith(scroller);
    scroller.append(table);
    scrollers.push(scroller);
  }
  focusWhileOverflowing(scrollers, scope);
};
