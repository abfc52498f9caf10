import type { Page } from '../format/model.js';
import { runtimeCatalogue } from '../i18n/runtime/index.js';
import { classList, lines, tag, textTag } from './markup.js';
import type { Place, Site } from './site.js';

/** Pages come in reading order, so the depth of the next says what to open or close. Recursion could overflow. */
function menuItem(place: Place, at: number, state?: 'active' | 'current-page-parent'): string {
  const { listed, kit } = place.site;
  const page = listed[at]!;
  const deeper = (listed[at + 1]?.depth ?? 0) - page.depth;
  const classes = classList(
    state === 'active' && state,
    !at && 'main-node',
    deeper > 0 ? 'daddy' : 'no-ch',
    page.settings.highlighted && 'highlighted-link',
  );
  const attributes = { href: place.hrefOf({ page }), class: classes, 'aria-current': state === 'active' && 'page' };
  // Where no stylesheet makes an exception of the current branch, this class would hide it too.
  const list = state && !kit.opensCurrentBranch ? '\n<ul>' : '\n<ul class="other-section">';
  const ending = deeper > 0 ? list : `</li>${'</ul></li>'.repeat(-deeper)}`;
  return `<li${state ? ` class="${state}"` : ''}>${textTag('a', attributes, page.title)}${ending}`;
}

/** Every page repeats the whole menu, and all but the current branch is the same on each page of a folder. */
const ordinaryItems = new WeakMap<Site, Record<string, string[]>>();

export function menuHtml(place: Place): string {
  const { page: current, site, root } = place;
  const branch = new Set<string>();
  for (let id: string | null = current.id; id !== null; id = site.outline.page(id)!.parentId) branch.add(id);
  if (!ordinaryItems.has(site)) ordinaryItems.set(site, {});
  const ordinary = (ordinaryItems.get(site)![root] ??= site.listed.map((_, at) => menuItem(place, at)));
  const items = site.listed.map(({ id }, at) =>
    branch.has(id) ? menuItem(place, at, id === current.id ? 'active' : 'current-page-parent') : ordinary[at],
  );
  const button = site.kit.isBeta && tag('div', { id: 'siteNav-header' }, tag('div', { class: 'button-toggle' }));
  return tag(
    'nav',
    { id: 'siteNav', 'aria-label': site.t('runtime.menu') },
    button,
    tag('ul', {}, `\n${items.join('\n')}\n`),
  );
}

export function pagerHtml(place: Place): string {
  const { listed, t, project } = place.site;
  const position = listed.indexOf(place.page);
  // Where we lack the language, the package's scripts may have it.
  const isUntranslated = runtimeCatalogue.languageFor(project.metadata.language) === 'en';
  const button = (page: Page | undefined, side: string, key: 'previous' | 'next'): string => {
    const label = t(`runtime.${key}`);
    const attributes = { class: `nav-button nav-button-${side}`, 'data-i18n': isUntranslated && key };
    return page && position >= 0
      ? tag('a', { href: place.hrefOf({ page }), title: label, ...attributes }, textTag('span', {}, label))
      : tag('span', { ...attributes, 'aria-hidden': 'true' }, textTag('span', {}, label));
  };
  const buttons = [button(listed[position - 1], 'left', 'previous'), button(listed[position + 1], 'right', 'next')];
  return tag('div', { class: 'nav-buttons' }, lines(...buttons));
}

export function counterHtml({ page, site: { listed, t } }: Place): string {
  const position = listed.indexOf(page) + 1;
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
