import { type Destination, type Outline, percentDecoded } from './outline.js';
import { classifyReference } from './references.js';

export type Link =
  | { readonly kind: 'page'; readonly destination: Destination }
  | { readonly kind: 'anchor'; readonly anchor: string }
  | { readonly kind: 'outside'; readonly url: string }
  | { readonly kind: 'source' | 'file' | 'dead' };

const RENDERED_PAGE = /^(?:\.{1,2}\/)*(?:html\/)?([^/?#:]*)\.x?html?(?:\?[^#]*)?(?:#(.*))?$/is;
const APP_SCHEME = /^(mailto|tel|sms|geo|ftp):/i;
/** Authors often leave out the scheme. */
const BARE_SITE = /^www\.[\w-]+\.[a-z]{2}/i;

/** What following a stored `href` should do. */
export function classifyLink(stored: string, outline: Outline): Link {
  const href = stored.trim();
  if (!href || href[0] === '#') return { kind: 'anchor', anchor: percentDecoded(href.slice(1)) };
  if (/^exe-package:/i.test(href)) return { kind: 'source' };
  if (/^exe-node:/i.test(href)) {
    const destination = outline.find(href);
    return destination ? { kind: 'page', destination } : { kind: 'dead' };
  }
  if (APP_SCHEME.test(href)) return { kind: 'outside', url: href };

  const [, slug, anchor] = RENDERED_PAGE.exec(href) ?? [];
  const page = slug === undefined || BARE_SITE.test(href) ? undefined : outline.pageWithSlug(percentDecoded(slug));
  if (page) return { kind: 'page', destination: anchor ? { page, anchor: percentDecoded(anchor) } : { page } };

  const reference = classifyReference(BARE_SITE.test(href) ? `https://${href}` : href);
  if (reference.kind === 'remote') return { kind: 'outside', url: reference.url.href };
  // A rendered page that is not among the visible ones must stay out of reach as a file too.
  return { kind: reference.kind !== 'file' || /^(\.\.\/)?html\//.test(href) ? 'dead' : 'file' };
}
