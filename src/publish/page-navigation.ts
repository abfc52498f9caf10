import { tag, textTag } from '../format/html-tags.js';
import type { Page } from '../format/model.js';
import { runtimeCatalogue } from '../i18n/runtime/index.js';
import { type MenuData, MENU_SCRIPT } from './layout.js';
import { classList, lines, scriptJson } from './markup.js';
import { PageContext, type Site } from './site.js';

/** Past this many pages, a whole menu in each of them would outweigh the course, so one script holds it for all. */
const SHARED_ABOVE_PAGES = 100;
/** How many pages on each side of the current branch are still written into a page, for readers with no scripts. */
const NEIGHBOURS = 5;
/** And how many levels of it, since a long chain of subpages would otherwise be written once for each of them. */
const LEVELS = 20;

export function sharesMenu({ listed }: Site): boolean {
  return listed.length > SHARED_ABOVE_PAGES;
}

/** Pages come in reading order, so the depth of the next says what to open or close. Recursion could overflow. */
function itemsHtml(pages: readonly Page[], context: PageContext, branch: readonly string[]): string {
  const { listed, children, assets } = context.site;
  const items = pages.map((page, at) => {
    const state =
      branch.length && page.id === context.page.id ? 'active' : branch.includes(page.id) && 'current-page-parent';
    const classes = classList(
      state === 'active' && state,
      page === listed[0] && 'main-node',
      children.has(page.id) ? 'daddy' : 'no-ch',
      page.settings.highlighted && 'highlighted-link',
    );
    const attributes = { href: context.hrefOf({ page }), class: classes, 'aria-current': state === 'active' && 'page' };
    // Where no stylesheet makes an exception of the current branch, this class would hide it too.
    const list = state && !assets.opensCurrentBranch ? '\n<ul>' : '\n<ul class="other-section">';
    const deeper = (pages[at + 1]?.depth ?? 0) - page.depth;
    const ending = deeper > 0 ? list : `</li>${'</ul></li>'.repeat(-deeper)}`;
    return `<li${state ? ` class="${state}"` : ''}>${textTag('a', attributes, page.title)}${ending}`;
  });
  return `\n${items.join('\n')}\n`;
}

/** The pages of the branch with their nearest siblings, and the first children of its last page. */
function pagesAround({ listed, children, positions }: Site, branch: readonly string[]): Page[] {
  const inOrder = (a: Page, b: Page): number => positions.get(a.id)! - positions.get(b.id)!;
  const around = [...branch, null].flatMap((parentId, level) => {
    const siblings = children.get(parentId) ?? [];
    const rank = Math.max(0, siblings.indexOf(listed[positions.get(branch[level - 1]!)!]!));
    return siblings.slice(Math.max(0, rank - NEIGHBOURS), rank + NEIGHBOURS + 1);
  });
  return around.sort(inOrder);
}

export function menuHtml(context: PageContext): string {
  const { page, site, root, position } = context;
  const branch: string[] = [];
  for (let id: string | null = page.id; id !== null; id = site.outline.page(id)!.parentId) branch.push(id);
  const isShared = sharesMenu(site);
  const top = isShared ? branch.slice(-LEVELS) : branch;
  const list = tag('ul', {}, itemsHtml(isShared ? pagesAround(site, top) : site.listed, context, top));
  const button = site.assets.isBeta && tag('div', { id: 'siteNav-header' }, tag('div', { class: 'button-toggle' }));
  const script = { src: context.urlOf(MENU_SCRIPT), 'data-root': root, 'data-position': String(position) };
  return tag(
    'nav',
    { id: 'siteNav', 'aria-label': site.t('runtime.menu') },
    button,
    list,
    isShared && tag('script', script),
  );
}

/** The whole menu, as seen from the root, for the script that puts it in each page. */
export function menuDataOf(site: Site): string {
  const data: MenuData = {
    items: itemsHtml(site.listed, new PageContext(site, site.listed[0]!), []),
    hidesBranches: !site.assets.opensCurrentBranch,
  };
  return `window.elpxMenu=${scriptJson(data)};\n`;
}

export function pagerHtml(context: PageContext): string {
  const { listed, t, project } = context.site;
  const { position } = context;
  // Where we lack the language, the package's scripts may have it.
  const isUntranslated = runtimeCatalogue.languageFor(project.metadata.language) === 'en';
  const button = (page: Page | undefined, side: string, key: 'previous' | 'next'): string => {
    const label = t(`runtime.${key}`);
    const attributes = { class: `nav-button nav-button-${side}`, 'data-i18n': isUntranslated && key };
    return page && position >= 0
      ? tag('a', { href: context.hrefOf({ page }), title: label, ...attributes }, textTag('span', {}, label))
      : tag('span', { ...attributes, 'aria-hidden': 'true' }, textTag('span', {}, label));
  };
  const buttons = [button(listed[position - 1], 'left', 'previous'), button(listed[position + 1], 'right', 'next')];
  return tag('div', { class: 'nav-buttons' }, lines(...buttons));
}

export function counterHtml(context: PageContext): string {
  const { listed, t } = context.site;
  const position = context.position + 1;
  const part = (name: string, kind: string, text: string | number): string =>
    textTag(name, { class: `page-counter-${kind}` }, String(text));
  const numbers = [
    part('strong', 'current-page', position),
    part('span', 'sep', '/'),
    part('strong', 'total', listed.length),
  ];
  const content = tag('span', { class: 'page-counter-content' }, ...numbers);
  return position ? tag('p', { class: 'page-counter' }, part('span', 'label', `${t('runtime.page')} `), content) : '';
}
