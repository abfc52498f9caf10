import { h, onReveal } from '../dom.js';
import type { HeadedSection } from './sections.js';
import { idOf, linkButton, onArrowKeys, setExpanded } from './widget.js';

/** Panels that start closed, of which one is open at a time. */
export function buildAccordion(effect: HTMLElement, sections: readonly HeadedSection[]): void {
  const items = sections.map(({ heading, body }, at) => {
    const toggle = (): void => {
      open(panel.hidden ? at : -1);
      // Closing a long panel above may have carried this one out of view.
      title.scrollIntoView({ block: 'nearest' });
    };
    heading.setAttribute('role', 'none');
    const title = linkButton(`fx-accordion-title fx-accordion-title-${at} fx-C1`, toggle, heading);
    if (!heading.textContent.trim() && !heading.querySelector('img')) heading.append(String(at + 1));
    const panel = h('div', { class: 'fx-accordion-content', role: 'group', 'aria-labelledby': idOf(title) }, ...body);
    for (const part of [title, panel]) onReveal(part, () => open(at));
    return { title, panel };
  });
  function open(chosen: number): void {
    items.forEach(({ title, panel }, at) => {
      title.classList.toggle('active', at === chosen);
      panel.classList.toggle('open', at === chosen);
      setExpanded(title, [panel], at === chosen);
    });
  }
  const titles = items.map(({ title }) => title);
  onArrowKeys(titles, 'column', (to) => titles[to]!.focus());
  open(-1);
  // Themes expect the <h2> inside the control, where it is no heading to a screen reader.
  const parts = items.flatMap(({ title, panel }) => [h('div', { role: 'heading', 'aria-level': 2 }, title), panel]);
  effect.append(h('div', {}, h('div', { class: 'fx-accordion-section' }, ...parts)));
}
