import type { WidgetText } from '../../i18n/widgets/index.js';
import { classes, h, onReveal } from '../dom.js';
import type { Scope } from '../environment.js';
import type { HeadedSection } from './sections.js';
import { idOf, labelFrom, linkButton, onArrowKeys, setShown } from './widget.js';

interface Switcher {
  readonly items: HTMLElement[];
  readonly tabs: HTMLElement[];
  readonly panels: HTMLElement[];
  readonly select: (chosen: number) => void;
}

/** Panels of which one shows, and a list item with a control for each. `mark` tells a control whether it is chosen. */
function switcher(
  sections: readonly HeadedSection[],
  panelClass: string,
  currentClass: string,
  mark: (control: HTMLElement, chosen: boolean, at: number) => void,
): Switcher {
  const panels = sections.map(({ heading, body }) => h('div', { class: `${panelClass} fx-C2` }, heading, ...body));
  const tabs = panels.map((_, at) => linkButton('', () => select(at)));
  const items = tabs.map((tab) => h('li', {}, tab));
  function select(chosen: number): void {
    panels.forEach((panel, at) => {
      setShown(panel, at === chosen);
      panel.classList.toggle('fx-current', at === chosen);
      items[at]!.className = classes(at === chosen && `fx-current ${currentClass}`);
      mark(tabs[at]!, at === chosen, at);
    });
  }
  panels.forEach((panel, at) => {
    tabs[at]!.setAttribute('aria-controls', idOf(panel));
    for (const part of [panel, tabs[at]!]) onReveal(part, () => select(at));
  });
  onArrowKeys(tabs, 'row', (to) => {
    select(to);
    tabs[to]!.focus();
  });
  return { items, tabs, panels, select };
}

export function buildTabs(effect: HTMLElement, sections: readonly HeadedSection[]): void {
  const { items, tabs, panels, select } = switcher(sections, 'fx-tab-content', 'fx-C2', (tab, chosen) => {
    tab.setAttribute('aria-selected', String(chosen));
    tab.tabIndex = chosen ? 0 : -1;
  });
  sections.forEach(({ heading }, at) => {
    const [tab, panel] = [tabs[at]!, panels[at]!];
    // A heading with a `title` stays in its panel, and the title names the tab.
    const shortName = heading.title || heading.querySelector<HTMLElement>('span[title]')?.title;
    const label = shortName ? [shortName] : labelFrom(heading);
    tab.append(...(label.length ? label : [String(at + 1)]));
    heading.classList.toggle('sr-av', !shortName);
    items[at]!.setAttribute('role', 'none');
    tab.setAttribute('role', 'tab');
    panel.setAttribute('role', 'tabpanel');
    panel.setAttribute('aria-labelledby', idOf(tab));
    panel.tabIndex = 0;
  });
  panels[0]!.classList.add('fx-default-panel');
  select(0);
  effect.append(h('ul', { class: 'fx-tabs', role: 'tablist' }, ...items), ...panels);
}

/** Numbered panels with previous and next buttons. */
function numbered(
  kind: 'page' | 'carousel',
  sections: readonly HeadedSection[],
  scope: Scope,
  t: WidgetText,
): { controls: HTMLElement; panels: HTMLElement[]; status: HTMLElement } {
  const total = sections.length;
  const nameOf = (at: number): string =>
    [t('widgets.position', { number: at + 1, total }), sections[at]!.heading.textContent.trim()]
      .filter(Boolean)
      .join(': ');
  const status = h('span', { class: 'sr-av', role: 'status', 'data-elpx-live': true });
  let current = 0;
  const stepper = (by: number, side: string, label: string, arrow: string): HTMLElement => {
    const step = (): void => {
      if (!sections[current + by]) return;
      select(current + by);
      status.textContent = nameOf(current);
    };
    const button = linkButton('', step, h('span', { 'aria-hidden': 'true' }, arrow));
    button.title = label;
    button.setAttribute('aria-label', label);
    const names = kind === 'page' ? `fx-prev-next fx-${side}` : `fx-carousel-prev-next fx-carousel-${side} fx-C2`;
    return h('li', { class: names }, button);
  };
  const previous = stepper(-1, 'prev', scope.t('previous'), '◄');
  const next = stepper(1, 'next', scope.t('next'), '►');
  const disable = (item: HTMLElement, disabled: boolean): void => {
    item.classList.toggle('fx-disabled', disabled);
    item.firstElementChild!.setAttribute('aria-disabled', String(disabled));
  };
  const { items, tabs, panels, select } = switcher(sections, `fx-${kind}-content`, 'fx-C1', (tab, chosen, at) => {
    tab.setAttribute('aria-current', String(chosen));
    if (!chosen) return;
    current = at;
    disable(previous, at === 0);
    disable(next, at === total - 1);
  });
  tabs.forEach((tab, at) => {
    tab.append(String(at + 1));
    tab.title = sections[at]!.heading.textContent.trim();
    panels[at]!.setAttribute('role', 'group');
    for (const named of [tab, panels[at]!]) named.setAttribute('aria-label', nameOf(at));
  });
  select(0);
  // The items are inline, and need spaces between them to wrap.
  const spaced = [previous, ...items, next].flatMap((item) => [item, ' ']);
  const className = classes('fx-pagination', kind === 'carousel' && 'fx-carousel-pagination');
  return { controls: h('ul', { class: className, 'data-elpx-live': true }, ...spaced), panels, status };
}

export function buildPaginated(
  effect: HTMLElement,
  sections: readonly HeadedSection[],
  scope: Scope,
  t: WidgetText,
): void {
  const { controls, panels, status } = numbered('page', sections, scope, t);
  effect.append(controls, ...panels, status);
}

export function buildCarousel(
  effect: HTMLElement,
  sections: readonly HeadedSection[],
  scope: Scope,
  t: WidgetText,
): void {
  const { controls, panels, status } = numbered('carousel', sections, scope, t);
  effect.append(...panels, controls, status);
}
