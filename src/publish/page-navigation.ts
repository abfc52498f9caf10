import { tag, textTag } from '../format/html-tags.js';
import type { Page } from '../format/model.js';
import { runtimeCatalogue } from '../i18n/runtime/index.js';
import { lines } from './markup.js';
import type { PageContext } from './site.js';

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
