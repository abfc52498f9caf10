import type { WidgetText } from '../../i18n/widgets/index.js';
import { h, onReveal } from '../dom.js';
import type { Scope } from '../environment.js';
import { type HeadedSection, splitAtHeadings } from './sections.js';
import { linkButton, setExpanded } from './widget.js';

interface Switch {
  readonly button: HTMLElement;
  readonly panels: readonly HTMLElement[];
}

const allOpen = (panels: readonly HTMLElement[]): boolean => panels.every(({ hidden }) => !hidden);

/** Periods (`<h2>`) of events (`<h3>`). An event, a period or the whole line opens with one click. */
export function buildTimeline(
  effect: HTMLElement,
  periods: readonly HeadedSection[],
  scope: Scope,
  t: WidgetText,
): void {
  const switches: Switch[] = [];
  const everyPanel: HTMLElement[] = [];

  function update(): void {
    for (const { button, panels } of switches) {
      button.setAttribute('aria-expanded', String(allOpen(panels)));
      button.classList.toggle('open', allOpen(panels));
      button.classList.toggle('closed', !allOpen(panels));
    }
    expand.textContent = t(allOpen(everyPanel) ? 'widgets.hideAll' : 'widgets.showAll');
  }
  function addSwitch(className: string, panels: readonly HTMLElement[], label: Node[]): HTMLElement {
    const toggle = (): void => {
      setExpanded(button, panels, !allOpen(panels));
      update();
    };
    const button = linkButton(className, toggle, ...label);
    setExpanded(button, panels, false);
    switches.push({ button, panels });
    return button;
  }
  function panelFor(body: ChildNode[]): HTMLElement {
    const panel = h('div', { class: 'fx-timeline-event' }, ...body);
    onReveal(panel, () => {
      panel.hidden = false;
      update();
    });
    everyPanel.push(panel);
    return panel;
  }

  for (const { heading, body } of periods) {
    const { lead, sections } = splitAtHeadings('h3', body);
    const first = everyPanel.length;
    const hasLead = lead.some((node) => node instanceof Element || node.textContent?.trim());
    const parts = hasLead || !sections.length ? [h('div', { class: 'fx-timeline-minor' }, panelFor(lead))] : [];
    for (const event of sections) {
      const panel = panelFor(event.body);
      event.heading.className = 'fx-timeline-event-trigger';
      event.heading.append(addSwitch('', [panel], [...event.heading.childNodes]));
      parts.push(h('div', { class: 'fx-timeline-minor' }, event.heading, panel));
    }
    heading.className = 'fx-timeline-marker';
    heading.append(h('span', {}, addSwitch('', everyPanel.slice(first), [...heading.childNodes])));
    effect.append(h('div', { class: 'fx-timeline-major' }, heading, ...parts));
  }
  const expand = addSwitch('fx-timeline-expand', everyPanel, []);
  effect.classList.add('fx-timeline-container');
  effect.prepend(
    h('div', { class: 'fx-timeline-toggler', lang: scope.language, 'data-elpx-live': true }, h('p', {}, expand)),
  );
  update();
}
