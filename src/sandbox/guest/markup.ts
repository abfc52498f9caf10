import { adoptAddresses, isPending, WITH_ADDRESS } from './addresses.js';
import { adoptEmbed, EMBEDS } from './embeds.js';
import { wrapMethod, wrapProperty } from './patch.js';
import { needsRewriting, rewriteCss } from './styles.js';

const CANDIDATES = `${WITH_ADDRESS},style,[style]`;
const HINTS = /prefetch|preconnect|preload|prerender|icon|manifest/i;

async function adoptCss(element: Element): Promise<void> {
  const text = (): string =>
    (element.localName === 'style' ? element.textContent : element.getAttribute('style')) ?? '';
  const css = text();
  if (!needsRewriting(css)) return;
  const rewritten = await rewriteCss(css);
  // A newer value has a rewriting of its own under way.
  if (text() !== css) return;
  if (element.localName === 'style') element.textContent = rewritten;
  else element.setAttribute('style', rewritten);
}

function within(root: Element, selector: string): Element[] {
  return [...(root.matches(selector) ? [root] : []), ...root.querySelectorAll(selector)];
}

/** Fetches the files that markup names. Resolves when all but sound and video are here. */
export async function adopt(root: Element): Promise<void> {
  const waits = within(root, CANDIDATES).flatMap((element) => {
    if (
      element instanceof HTMLLinkElement &&
      HINTS.test(element.rel) &&
      !element.onload &&
      !element.hasAttribute('as')
    ) {
      element.remove();
      return [];
    }
    const addresses = adoptAddresses(element);
    return [adoptCss(element), ...(element.closest('audio, video') ? [] : addresses)];
  });
  await Promise.all(waits);
}

/** Markup is taken over as soon as it is parsed, before the browser has begun to load what it names. */
export function hookMarkup(): void {
  const adoptIn = (element: Element | null): void => void (element?.ownerDocument === document && adopt(element));
  wrapProperty(Element.prototype, 'innerHTML', {
    set(element, original, html) {
      original(html);
      adoptIn(element);
    },
  });
  wrapMethod(Element.prototype, 'insertAdjacentHTML', (element, original, ...given: unknown[]) => {
    original(...given);
    adoptIn(element.parentElement ?? element);
  });
}

/** Catches whatever reaches the page in some other way. */
export function watchMarkup(): void {
  new MutationObserver((records) => {
    for (const { type, target, addedNodes } of records) {
      if (!(target instanceof Element)) continue;
      if (type === 'attributes' || target.localName === 'style') void adoptCss(target);
      if (type === 'attributes') void adoptAddresses(target);
      const changed = type === 'attributes' ? (target.matches(EMBEDS) ? [target] : []) : addedNodes;
      for (const node of changed) {
        if (!(node instanceof Element) || !node.isConnected) continue;
        void adopt(node);
        within(node, EMBEDS).forEach(adoptEmbed);
      }
    }
  }).observe(document, { subtree: true, childList: true, attributeFilter: ['style', 'src', 'href', 'data'] });
  addEventListener(
    'error',
    (event) => event.target instanceof Element && isPending(event.target) && event.stopImmediatePropagation(),
    true,
  );
}
