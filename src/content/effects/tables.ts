import { h } from '../dom.js';
import type { Enhance } from '../enhancers.js';

/** A table wider than the page scrolls by itself, and then takes focus so that keys can scroll it. */
export const enhance: Enhance = (root, scope) => {
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      if (target.scrollWidth > target.clientWidth + 1) target.setAttribute('tabindex', '0');
      else target.removeAttribute('tabindex');
    }
  });
  scope.signal.addEventListener('abort', () => observer.disconnect());
  for (const table of root.querySelectorAll<HTMLTableElement>('table:not(table table, .elpx-scroll > table)')) {
    if (table.style.float || /left|right/i.test(table.getAttribute('align') ?? '')) continue;
    const scroller = h('div', { class: 'elpx-scroll' });
    table.replaceWith(scroller);
    scroller.append(table);
    observer.observe(scroller);
  }
};
