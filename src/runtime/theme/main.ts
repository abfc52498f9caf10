/** The plain theme's script: a menu that folds away on a narrow screen, and authors' colours kept readable. */
import type { Styles } from '../../content/css/styles.js';
import { h } from '../../content/dom.js';
import { applyPlainTheme } from '../../content/plain-theme.js';

function foldMenu(menu: HTMLElement): void {
  const label = menu.getAttribute('aria-label') ?? '';
  const button = h('button', { type: 'button', id: 'siteNavToggler', 'aria-controls': menu.id }, label);
  const setOpen = (open: boolean): void => button.setAttribute('aria-expanded', String(open));
  const isOpen = (): boolean => button.getAttribute('aria-expanded') === 'true';
  setOpen(false);
  button.addEventListener('click', () => setOpen(!isOpen()));
  addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape' || !isOpen()) return;
    setOpen(false);
    button.focus();
  });
  menu.before(button);
  const current = menu.querySelector<HTMLElement>('[aria-current]');
  if (current) menu.scrollTop = current.offsetTop - menu.clientHeight / 2;
}

// The stylesheet is on the page already.
const { adapt } = applyPlainTheme({ addOwn: () => undefined } as unknown as Styles);

document.addEventListener('DOMContentLoaded', () => {
  const menu = document.getElementById('siteNav');
  if (menu) foldMenu(menu);
  adapt?.(document);
});
document.addEventListener('elpx-ready', () => adapt?.(document));
