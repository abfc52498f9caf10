import { displayName } from '../format/file-names.js';
import { h, takeAttribute } from './dom.js';
import type { Scope } from './environment.js';
import { bindImage, loadQuietly } from './images.js';
import { bindLink } from './links.js';
import { notice } from './placeholders.js';
import { retrying } from './retry.js';
import { sanitize } from './sanitize.js';
import { sheetSourceOf } from './theme.js';

/** Attributes through which an element could fetch something. Those with no handling of their own are removed. */
const ADDRESS_ATTRIBUTES = ['src', 'srcset', 'href', 'xlink:href', 'poster', 'data', 'background', 'lowsrc'];
const NEEDS_SCOPING = /[(\\]|rem|v[whm]|font/i;
const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

/** Swaps an element for a holder at once, and hands both to a module that most pages never need. */
function deferTo(
  load: () => Promise<(holder: HTMLElement, stored: Element, scope: Scope) => unknown>,
  element: Element,
  scope: Scope,
): void {
  const holder = h('span', { class: 'elpx-embed' });
  element.replaceWith(holder);
  const name = displayName(element.getAttribute('src') || element.querySelector('source')?.src || element.localName);
  const showWait = (): void => holder.replaceChildren(notice(scope, 'missing', scope.t('waitingFile', { name })));
  const binding = retrying(load, scope.signal, showWait).then((bind) => {
    holder.replaceChildren();
    return bind(holder, element, scope);
  });
  scope.settle(binding);
}

function bindSvgHref(element: Element, scope: Scope): void {
  const older = takeAttribute(element, 'xlink:href');
  const href = takeAttribute(element, 'href') ?? older;
  if (href?.startsWith('#')) element.setAttribute('href', href);
  else if (href && element.localName === 'image') loadQuietly(href, scope, (url) => element.setAttribute('href', url));
}

/** SVG's paint, mask, filter and cursor attributes are CSS, and may point only within the page. */
function removeOutwardPaint(element: Element): void {
  for (const { name, value } of [...element.attributes]) {
    const fetches = /\\|(url|src|image|image-set)\((?!['"]?#)/i.test(value);
    if (fetches && !/^(style|href|data-.*|aria-.*)$/.test(name)) element.removeAttribute(name);
  }
}

function bindElement(element: Element, scope: Scope): void {
  const tag = element.localName;
  const style = element.getAttribute('style');
  if (style && NEEDS_SCOPING.test(style)) element.setAttribute('style', scope.styles.inline(style));
  const background = takeAttribute(element, 'background');
  if (background)
    loadQuietly(
      background,
      scope,
      (url) => ((element as HTMLElement).style.backgroundImage = `url("${CSS.escape(url)}")`),
    );

  if (tag === 'style' || tag === 'link') {
    const source = sheetSourceOf(element);
    if (source) scope.settle(scope.styles.add([['page', source]], scope.signal));
    return element.remove();
  }
  if (tag === 'iframe' || tag === 'object' || tag === 'embed')
    return deferTo(async () => (await import('./embeds.js')).bindEmbed, element, scope);
  if (tag === 'audio' || tag === 'video')
    return deferTo(async () => (await import('./media.js')).bindMedia, element, scope);

  const isLink = tag === 'a' || tag === 'area';
  const isSvg = element.namespaceURI === SVG_NAMESPACE;
  const handled = isLink || isSvg ? ['href', 'xlink:href'] : tag === 'img' ? ['src', 'srcset'] : [];
  for (const name of ADDRESS_ATTRIBUTES) if (!handled.includes(name)) element.removeAttribute(name);
  if (isSvg) removeOutwardPaint(element);
  if (isLink) bindLink(element, scope);
  else if (isSvg) bindSvgHref(element, scope);
  else if (tag === 'img') bindImage(element as HTMLImageElement, scope);
}

/**
 * A package's HTML as safe, live DOM: sanitized, with links routed, files loading and outside content gated.
 * `prepare` may edit the sanitized fragment first, while it is still inert and holds the stored addresses.
 */
export function renderHtml(html: string, scope: Scope, prepare?: (inert: DocumentFragment) => void): DocumentFragment {
  const fragment = sanitize(html, scope.teacher ? undefined : '[class~=teacher-only i],[class~=novisible i]');
  prepare?.(fragment);
  // Game data is never content.
  for (const element of fragment.querySelectorAll('[class*="DataGame"], #exe-interactive-video-contents'))
    element.remove();
  for (const element of fragment.querySelectorAll('*')) if (fragment.contains(element)) bindElement(element, scope);
  return fragment;
}
