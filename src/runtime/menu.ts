/** Puts the whole menu of a long course in a page. It runs as the page is parsed, before a theme's script can look. */
import type { MenuData } from '../publish/layout.js';

const { items, hidesBranches } = (window as unknown as { elpxMenu: MenuData }).elpxMenu;
const script = document.currentScript!;
const list = script.previousElementSibling!;
list.innerHTML = items;

const links = list.querySelectorAll('a');
for (const link of links) link.setAttribute('href', script.dataset.root + link.getAttribute('href')!);

const current = links[Number(script.dataset.position)];
current?.classList.add('active');
current?.setAttribute('aria-current', 'page');
for (let item = current?.parentElement; item; item = item.parentElement?.closest('li')) {
  item.className = item === current?.parentElement ? 'active' : 'current-page-parent';
  if (hidesBranches) item.querySelector('ul')?.removeAttribute('class');
}
script.remove();
