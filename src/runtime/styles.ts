import type { SheetSource, Styles, Tier } from '../content/css/styles.js';
import { h } from '../content/dom.js';
import { mapCssAddresses } from '../format/addresses.js';

const BELOW_THEME = /^(defaults|framework|idevice|library|base)$/;

/** Gives content its stylesheets in a page of its own, where nothing needs scoping and files have addresses. */
export function pageStyles(
  urlOf: (reference: string) => string | undefined,
): Pick<Styles, 'addOwn' | 'addFile' | 'add' | 'inline'> {
  const added = new Set<string>();
  const themeSheets = [...document.querySelectorAll('link[rel=stylesheet]:is([href*="theme/"], [href$="/base.css"])')];
  const afterTheme = themeSheets.at(-1)?.nextSibling ?? null;
  const insert = (element: Element, tier: Tier): void => {
    const before = BELOW_THEME.test(tier) ? themeSheets[0] : tier === 'widgets' ? afterTheme : null;
    document.head.insertBefore(element, before ?? null);
  };
  const inline = (css: string): string => mapCssAddresses(css, urlOf);
  const addSheet = (tier: Tier, source: SheetSource): boolean => {
    const { media } = source;
    const href = 'address' in source ? urlOf(source.address) : undefined;
    if ('text' in source) insert(h('style', { media }, inline(source.text)), tier);
    else if (href && !added.has(href)) insert(h('link', { rel: 'stylesheet', href, media }), tier);
    if (href) added.add(href);
    return 'text' in source || href !== undefined;
  };
  return {
    addOwn(css, tier) {
      if (!added.has(css)) insert(h('style', {}, css), tier);
      added.add(css);
    },
    addFile: (address, tier) => Promise.resolve(addSheet(tier, { address })),
    add: (sources) => Promise.resolve(sources.map(([tier, source]) => addSheet(tier, source))),
    inline,
  };
}
