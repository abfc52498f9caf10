import { unwrap } from './widget.js';

export interface HeadedSection {
  readonly heading: HTMLElement;
  readonly body: ChildNode[];
}

/** Cuts a run of nodes at each heading. `lead` is what comes before the first. */
export function splitAtHeadings(
  tag: 'h2' | 'h3',
  nodes: Iterable<ChildNode>,
): { lead: ChildNode[]; sections: HeadedSection[] } {
  const lead: ChildNode[] = [];
  const sections: HeadedSection[] = [];
  for (const node of nodes) {
    if ((node as Element).localName === tag) sections.push({ heading: node as HTMLElement, body: [] });
    else (sections.at(-1)?.body ?? lead).push(node);
  }
  return { lead, sections };
}

const SAVED_CONTROLS = '.fx-tabs, .fx-pagination, .fx-timeline-toggler';
const SAVED_WRAPPERS = `div[id^="exe-accordion-"], .fx-accordion-section, .fx-accordion-title, .fx-accordion-content,
  .fx-tab-content, .fx-page-content, .fx-carousel-content, .fx-timeline-major, .fx-timeline-minor, .fx-timeline-event,
  .fx-timeline-marker a, .fx-timeline-event-trigger a`;

/** Makes an effect's headings its children: pasted text wraps them, and some editors saved the finished widget. */
export function exposeHeadings(effect: HTMLElement): void {
  const own = (selector: string): Element[] =>
    [...effect.querySelectorAll(selector)].filter((element) => element.parentElement!.closest('.exe-fx') === effect);
  for (const control of own(SAVED_CONTROLS)) control.remove();
  for (const wrapper of own(SAVED_WRAPPERS)) unwrap(wrapper);

  // Beside headings of the effect itself, a box with a class is content that has a heading of its own.
  const wrapper = effect.querySelector(':scope > h2') ? ':is(div, section):not([class])' : 'div, section, article';
  for (const heading of own('h2')) {
    const around: Element[] = [];
    for (let parent = heading.parentElement!; parent !== effect; parent = parent.parentElement!) around.push(parent);
    if (around.every((element) => element.matches(wrapper))) around.forEach(unwrap);
  }
  for (const heading of effect.querySelectorAll(':scope > h2')) {
    heading.removeAttribute('style');
    heading.removeAttribute('class');
  }
}
