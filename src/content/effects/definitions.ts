import { h, onReveal } from '../dom.js';
import type { Enhance } from '../environment.js';
import definitionsCss from './definitions.css';
import { accentFromText, buildEach, linkButton, setExpanded, unhide, unwrap } from './widget.js';

function definitionsOf(term: Element): HTMLElement[] {
  const found: HTMLElement[] = [];
  for (let next = term.nextElementSibling; next?.localName === 'dd'; next = next.nextElementSibling)
    found.push(next as HTMLElement);
  return found;
}

function makeToggler(term: Element, definitions: HTMLElement[]): void {
  for (const saved of term.querySelectorAll('a.exe-dd-toggler')) {
    saved.querySelector('.icon')?.remove();
    unwrap(saved);
  }
  const icon = h('span', { class: 'icon', 'aria-hidden': 'true' });
  const label = h('span', {}, ...term.childNodes);
  const button = linkButton('exe-dd-toggler', () => setOpen(Boolean(definitions[0]!.hidden)), icon, label);
  function setOpen(open: boolean): void {
    button.classList.toggle('exe-dd-toggler-closed', !open);
    setExpanded(button, definitions, open);
  }
  for (const part of [term, ...definitions]) onReveal(part, () => setOpen(true));
  setOpen(false);
  term.append(button);
}

/** Definition lists whose terms open their definitions. */
export const enhance: Enhance = (root, scope) => {
  // A package's base stylesheet covers these lists, and wins over this tier.
  scope.styles.addOwn(definitionsCss, scope.themed ? 'defaults' : 'widgets');
  buildEach(root, 'dl.exe-dl', 'definition list', scope, (list) => {
    for (const definition of list.querySelectorAll('dd')) {
      definition.classList.add('elpx-definition');
      unhide(definition);
    }
    if (scope.printing) return;
    for (const term of list.querySelectorAll(':scope > dt, :scope > div > dt')) {
      const definitions = definitionsOf(term);
      if (definitions.length) makeToggler(term, definitions);
    }
    if (scope.themed || list.style.color) accentFromText(list, scope);
  });
};
