import { displayName } from '../../format/file-names.js';
import { classifyLink } from '../../format/links.js';
import { widgetCatalogue } from '../../i18n/widgets/index.js';
import type { Enhance, Scope } from '../environment.js';
import { anchorsIn, storedHref } from '../links.js';
import { openLightbox, type Slide } from './lightbox.js';
import { buildEach } from './widget.js';

const GALLERY = '.imageGallery, .exeImageGallery';
const LINKS = `a[rel*="lightbox" i], :is(${GALLERY}) a`;

/** Links that name one group, or that share a gallery, are browsed together. */
function groupOf(link: Element): string | Element {
  return /lightbox\[([^\]]+)/i.exec(link.getAttribute('rel') ?? '')?.[1] ?? link.closest(GALLERY) ?? link;
}

function slideOf(link: HTMLElement, anchors: ReadonlyMap<string | null, Element>, scope: Scope): Slide | undefined {
  const reference = storedHref(link) ?? '';
  const target = classifyLink(reference, scope.outline);
  const alt = link.querySelector('img')?.alt;
  const title = link.title || alt || link.textContent.trim() || displayName(reference);
  if (target.kind === 'anchor') {
    const inline = target.anchor && (anchors.get(target.anchor) as HTMLElement | undefined);
    return inline && !inline.contains(link) ? { reference, title, inline } : undefined;
  }
  if (/^data:image\//i.test(reference)) return { reference, title };
  const isShowable = target.kind === 'file' || (target.kind === 'outside' && /^https?:/i.test(target.url));
  if (!isShowable || !link.hasAttribute('href')) return undefined;
  const caption = (): string[] => (alt && alt !== title ? [alt] : []);
  return { reference: target.kind === 'outside' ? target.url : reference, title, caption };
}

/** Links that open their picture, recording or part of the page in a dialog. */
export const enhance: Enhance = async (root, scope) => {
  if (scope.printing) return;
  const t = await widgetCatalogue.load(scope.language);
  buildEach(root, LINKS, 'lightbox', scope, (link) => {
    link.setAttribute('aria-haspopup', 'dialog');
    const open = (event: Event): void => {
      const page = link.getRootNode() as ShadowRoot;
      const anchors = anchorsIn(page);
      const group = [...page.querySelectorAll<HTMLElement>(LINKS)]
        .filter((other) => groupOf(other) === groupOf(link))
        .map((other) => ({ other, slide: slideOf(other, anchors, scope) }))
        .filter(({ slide }) => slide);
      const first = group.findIndex(({ other }) => other === link);
      // A placeholder inside the link may have a button of its own.
      if (first < 0 || (event.target as Element).closest('.elpx-notice button')) return;
      event.preventDefault();
      openLightbox(
        group.map(({ slide }) => slide!),
        first,
        scope,
        t,
      );
    };
    link.addEventListener('click', open, { capture: true });
  });
};
