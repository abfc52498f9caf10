import { licenseOf } from '../format/license.js';
import { isShown } from '../format/outline.js';
import { directionOf } from '../i18n/catalogue.js';
import { classes, h } from './dom.js';
import { enhance } from './enhancers.js';
import type { Scope } from './environment.js';
import { bindLink, checkAnchors } from './links.js';
import { renderHtml } from './markup.js';
import { isLarge, renderBlock } from './render-block.js';
import type { Theme } from './theme.js';

/** Lets `rem` be measured from the content's own root. False in browsers that cannot register a property. */
const remIsTyped = ((): boolean => {
  try {
    CSS.registerProperty({ name: '--elpx-rem', syntax: '<length>', inherits: true, initialValue: '16px' });
    return true;
  } catch (error) {
    return (error as Error).name === 'InvalidModificationError';
  }
})();

function link(href: string, attributes: Record<string, string>, text: string, scope: Scope): HTMLElement {
  const element = h('a', { ...attributes, href }, text);
  bindLink(element, scope);
  return element;
}

function renderCounter({ outline, page, t, language }: Scope): HTMLElement {
  const part = (name: string, ...children: (Node | string)[]): HTMLElement =>
    h('span', { class: `page-counter-${name}` }, ...children);
  const position = part('current-page', String(outline.positionOf(page.id) + 1));
  const content = part('content', position, part('sep', '/'), part('total', String(outline.pages.length)));
  return h('p', { class: 'page-counter', lang: language }, part('label', `${t('page')} `), content);
}

function renderFooter(scope: Scope): HTMLElement {
  const { metadata } = scope.project;
  const license = licenseOf(metadata);
  const name =
    license &&
    (license.url
      ? link(license.url, { class: 'license', rel: 'license' }, license.name, scope)
      : h('span', { class: 'license' }, license.name));
  const label = h('span', { class: 'license-label', lang: scope.language }, `${scope.t('license')}: `);
  return h(
    'footer',
    { id: 'siteFooter', role: 'none' },
    h(
      'div',
      { id: 'siteFooterContent' },
      license && h('div', { id: 'packageLicense', class: license.classes }, h('p', {}, label, name)),
      metadata.footer && h('div', { id: 'siteUserFooter' }, h('div', {}, renderHtml(metadata.footer, scope))),
    ),
  );
}

/** One page, in the nesting and with the classes of an exported site, so that the package's CSS applies. */
export async function renderPage(scope: Scope, theme: Theme): Promise<HTMLElement> {
  const { page, project, outline } = scope;
  const { title, subtitle, language, globalFont, showsPageCounter, showsCredit } = project.metadata;
  const heading = h(
    'h1',
    { class: classes('page-title', page.settings.headingHidden && 'sr-av'), tabindex: -1 },
    page.settings.heading,
  );
  if (scope.printing) scope.styles.addOwn((await import('./printing.css')).default, 'corrections');
  const drawn = isLarge(page) ? (await import('./page-limits.js')).blocksThatFit(scope) : page.blocks;
  const footer = renderFooter(scope);
  const [blocks] = await Promise.all([
    Promise.all(drawn.filter((block) => isShown(block, scope.teacher)).map((block) => renderBlock(block, scope))),
    enhance(footer, scope),
    enhance(heading, scope),
  ]);
  const header = h(
    'header',
    { class: 'main-header', role: 'none' },
    showsPageCounter && renderCounter(scope),
    h(
      'div',
      { class: 'package-header' },
      h('p', { class: 'package-title' }, title),
      subtitle && h('p', { class: 'package-subtitle' }, subtitle),
    ),
    h('div', { class: 'page-header' }, !theme.headingInContent && heading),
  );
  const content = h(
    'div',
    { id: `page-content-${page.id}`, class: 'page-content' },
    theme.headingInContent && heading,
    ...blocks,
  );
  const body = h(
    'elpx-body',
    {
      class: classes(
        'exe-export exe-web-site js siteNav-off',
        globalFont !== 'default' && `exe-global-font-${globalFont}`,
      ),
    },
    // The host page has its own landmarks, so these elements serve the theme alone.
    h(
      'div',
      { class: 'exe-content exe-export post-js siteNav-hidden' },
      h('main', { id: page.id, class: 'page', role: 'none' }, header, content),
      // Our own buttons are outside, but some themes draw their top bar with this element.
      !scope.printing && h('div', { class: 'nav-buttons' }),
      footer,
    ),
    showsCredit &&
      h(
        'p',
        { class: 'elpx-credit', lang: scope.language },
        link('https://exelearning.net/', {}, scope.t('credit'), scope),
      ),
  );
  const root = h(
    'elpx-html',
    {
      id: outline.positionOf(page.id) ? `exe-${page.id}` : 'exe-index',
      class: classes('js', scope.teacher && 'mode-teacher', scope.printing && 'elpx-printing'),
      lang: language,
      dir: directionOf(language),
      'data-elpx-root': remIsTyped ? 'typed' : '',
    },
    body,
  );
  checkAnchors(root, scope);
  theme.adapt?.(root);
  return root;
}
