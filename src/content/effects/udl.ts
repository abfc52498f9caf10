import { widgetCatalogue, type WidgetText } from '../../i18n/widgets/index.js';
import { typeShownBy } from '../../idevices/catalogue.js';
import { h, onReveal } from '../dom.js';
import type { Enhance, Scope } from '../environment.js';
import udlCss from './udl.css';
import { adoptLook, buildEach, idOf, labelFrom, linkButton, setExpanded, setShown, unhide } from './widget.js';

const ALTERNATIVES = ['simplified', 'audio', 'visual'] as const;

/** A hidden block opens from a button, or from a character, that bears its heading. */
function addToggler(block: HTMLElement, header: Element): void {
  const character = /exe-udlContent-character-(\d)/.exec(header.className)?.[1];
  const className = character ? `udl-character udl-character-${character}` : 'udl-btn';
  const label = h('span', {}, ...labelFrom(header.querySelector('h2') ?? header));
  const button = linkButton(className, () => setExpanded(button, [block], Boolean(block.hidden)), label);
  const toggler = h('p', { class: 'exe-udlContent-block-toggler' }, button);
  for (const part of [toggler, block]) onReveal(part, () => setExpanded(button, [block], true));
  setExpanded(button, [block], false);
  block.before(toggler);
}

/** Buttons that swap a block's main content for its easy-reading, audio or visual version. */
function addAlternatives(block: HTMLElement, closeLabel: string, scope: Scope, t: WidgetText): void {
  const main = block.querySelector<HTMLElement>('.exe-udlContent-content-main');
  const versions = ALTERNATIVES.flatMap((kind) => {
    const panel = block.querySelector<HTMLElement>(`.exe-udlContent-content-${kind}`);
    return panel ? [{ kind, panel }] : [];
  });
  for (const { panel } of versions) unhide(panel);
  if (!main || !versions.length || scope.printing) return;

  const buttonFor = (kind: string, title: string, action: () => void): HTMLElement => {
    const button = linkButton(
      `exe-udlContent-alt-lnk exe-udlContent-alt-lnk-${kind}`,
      action,
      h('span', { class: 'sr-av' }, title),
    );
    button.title = title;
    return button;
  };
  const buttons = versions.map(({ kind, panel }) => {
    const title = panel.querySelector('.exe-udlContent-alt-content-title')?.textContent.trim() || t(`widgets.${kind}`);
    const button = buttonFor(kind, title, () => show(panel.hidden ? panel : main));
    button.setAttribute('aria-controls', idOf(panel));
    return button;
  });
  const close = buttonFor('close', closeLabel, () => {
    buttons[versions.findIndex(({ panel }) => !panel.hidden)]?.focus();
    show(main);
  });
  const closeItem = h('li', { class: 'exe-udlContent-alt-toggler' }, close);
  const panels = [main, ...versions.map(({ panel }) => panel)];
  function show(chosen: HTMLElement): void {
    for (const panel of panels) setShown(panel, panel === chosen);
    versions.forEach(({ panel }, at) => buttons[at]!.setAttribute('aria-expanded', String(panel === chosen)));
    closeItem.style.visibility = chosen === main ? 'hidden' : 'visible';
  }
  for (const panel of panels) {
    panel.classList.add('exe-udlContent-content-block');
    onReveal(panel, () => show(panel));
  }
  show(main);
  block.classList.add('exe-udlContent-block-with-alt');
  const items = [...buttons.map((button) => h('li', {}, button)), closeItem];
  block.prepend(h('ul', { class: 'exe-udlContent-content-nav' }, ...items));
}

/** Content made for Universal Design for Learning. */
export const enhance: Enhance = async (root, scope) => {
  const type = typeShownBy('udl');
  const [t] = await Promise.all([
    widgetCatalogue.load(scope.language),
    adoptLook(`idevices/${type}/${type}.css`, udlCss, scope),
  ]);
  buildEach(root, '.exe-udlContent-block', 'UDL block', scope, (block) => {
    block.closest('.exe-udlContent')?.classList.add('exe-udlContent-alt-bottom');
    const storedButtons = [...block.querySelectorAll('.exe-udlContent-alt-content-hide')];
    for (const button of storedButtons) button.remove();
    const header = block.querySelector('.exe-udlContent-header');
    const startsHidden = block.classList.contains('js-hidden');
    unhide(block);
    if (scope.printing) {
      header?.removeAttribute('class');
      header?.querySelectorAll('h2').forEach(unhide);
    } else if (startsHidden && header?.textContent.trim()) addToggler(block, header);
    addAlternatives(block, storedButtons[0]?.textContent.trim() || scope.t('close'), scope, t);
  });
};
