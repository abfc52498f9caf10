import { tag, textTag } from '../format/html-tags.js';
import { licenseOf } from '../format/license.js';
import { escapeMarkup } from '../format/markup.js';
import { directionOf } from '../i18n/catalogue.js';
import { MANIFEST } from './layout.js';
import { classList, lines } from './markup.js';
import { authorHtml, blockHtml } from './page-blocks.js';
import { headHtml, include } from './page-head.js';
import { counterHtml, menuHtml, pagerHtml } from './page-navigation.js';
import type { PageNeeds } from './page-needs.js';
import type { PageContext } from './site.js';

function searchHtml({ site: { assets, t } }: PageContext): string {
  const attributes = {
    id: 'exe-client-search',
    'data-block-order-string': `${t('runtime.block')} %e`,
    'data-no-results-string': t('runtime.noResults'),
  };
  const handOver = 'document.getElementById("exe-client-search").dataset.pages=JSON.stringify(exeSearchData)';
  return tag('div', attributes) + (assets.searches && assets.isVersion3 ? tag('script', {}, handOver) : '');
}

function headerHtml(context: PageContext): string {
  const { project, assets } = context.site;
  const { title, subtitle, showsPageCounter } = project.metadata;
  const { heading, headingHidden } = context.page.settings;
  const [titleTag, headingTag] = assets.titleIsHeading ? ['h1', 'h2'] : ['p', 'h1'];
  return tag(
    'header',
    { class: 'main-header' },
    showsPageCounter && counterHtml(context),
    tag(
      'div',
      { class: 'package-header' },
      textTag(titleTag, { class: 'package-title' }, title),
      subtitle && textTag('p', { class: 'package-subtitle' }, subtitle),
    ),
    tag(
      'div',
      { class: 'page-header' },
      textTag(headingTag, { class: classList('page-title', headingHidden && 'sr-av') }, heading),
    ),
  );
}

function footerHtml(context: PageContext): string {
  const { project, t } = context.site;
  const { footer } = project.metadata;
  const license = licenseOf(project.metadata);
  const label = textTag('span', { class: 'license-label' }, `${t('runtime.license')}: `);
  const name = license && textTag(license.url ? 'a' : 'span', { href: license.url, class: 'license' }, license.name);
  const content = tag(
    'div',
    { id: 'siteFooterContent' },
    license && tag('div', { id: 'packageLicense', class: classList(license.classes) }, tag('p', {}, label, name)),
    footer && tag('div', { id: 'siteUserFooter' }, tag('div', {}, authorHtml(footer, context))),
  );
  return tag('footer', { id: 'siteFooter' }, content);
}

function creditHtml({ site: { t } }: PageContext): string {
  const text = tag(
    'span',
    {},
    escapeMarkup(`${t('runtime.credit')} `),
    textTag('span', {}, `(${t('runtime.newWindow')})`),
  );
  const link = tag('a', { href: 'https://exelearning.net/', target: '_blank', rel: 'noopener' }, text);
  return tag('p', { id: 'made-with-eXe' }, link);
}

/** One page, with the nesting, ids and classes that eXeLearning's themes and scripts look for. */
export function pageHtml(context: PageContext, needs: PageNeeds): string {
  const { page, site, root } = context;
  const { assets, t } = site;
  const { language, globalFont, showsCredit } = site.project.metadata;
  const blocks = lines(...page.blocks.map((block) => blockHtml(block, context)));
  const main = lines(
    site.hasSearch && searchHtml(context),
    headerHtml(context),
    tag('div', { id: `page-content-${page.id}`, class: 'page-content' }, blocks),
  );
  const content = lines(
    // Older stylesheets have no rule for this link, and would leave it on show.
    assets.stylesSkipLink && textTag('a', { href: `#${page.id}`, id: 'skipNav' }, t('runtime.skip')),
    menuHtml(context),
    tag('main', { id: page.id, class: 'page' }, main),
    pagerHtml(context),
    footerHtml(context),
  );
  const body = tag(
    'body',
    { class: classList('exe-export exe-web-site', globalFont !== 'default' && `exe-global-font-${globalFont}`) },
    lines(
      tag('script', {}, 'document.body.classList.add("js")'),
      tag('div', { class: 'exe-content exe-export pre-js siteNav-hidden' }, content),
      showsCredit && creditHtml(context),
      needs.linksToSource && include(MANIFEST, context),
    ),
  );
  const attributes = {
    lang: language,
    dir: directionOf(language) === 'rtl' && 'rtl',
    id: root ? `exe-${page.id}` : 'exe-index',
  };
  return `<!DOCTYPE html>\n${tag('html', attributes, lines(tag('head', {}, headHtml(context, needs)), body))}\n`;
}
