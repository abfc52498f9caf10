import { warning } from '../format/diagnostics.js';
import { displayName } from '../format/file-names.js';
import { classifyLink } from '../format/links.js';
import type { Destination } from '../format/outline.js';
import { takeAttribute } from './dom.js';
import type { Scope } from './environment.js';
import { findFile, unreadableFile } from './placeholders.js';
import { retrying } from './retry.js';

/** The first element for each anchor, which may be spelled with an id or, in older content, a name. */
export function anchorsIn(root: ParentNode): Map<string | null, Element> {
  const anchors = new Map<string | null, Element>();
  for (const element of [...root.querySelectorAll('[id], a[name], [data-identifier]')].reverse()) {
    for (const name of ['id', element.localName === 'a' ? 'name' : 'data-identifier'])
      anchors.set(element.getAttribute(name), element);
  }
  return anchors;
}

export function findAnchor(root: ParentNode, anchor: string): Element | null {
  return anchorsIn(root).get(anchor) ?? null;
}

const storedHrefs = new WeakMap<Element, string>();

/** What a rendered link said in the package. */
export function storedHref(link: Element): string | undefined {
  return storedHrefs.get(link);
}

function markDead(link: Element, explanation: string): void {
  link.removeAttribute('href');
  link.classList.add('elpx-dead');
  link.setAttribute('role', 'link');
  link.setAttribute('aria-disabled', 'true');
  link.setAttribute('title', explanation);
}

/** A widget that takes a link over cancels the click first, in the capture phase. */
function onFollow(link: Element, href: string, action: () => void): void {
  link.setAttribute('href', href);
  link.addEventListener('click', (event) => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    action();
  });
}

async function whileBusy(link: Element, name: string, scope: Scope, work: () => Promise<void>): Promise<void> {
  if (link.hasAttribute('aria-busy')) return;
  link.setAttribute('aria-busy', 'true');
  try {
    await work();
  } catch (error) {
    link.after(unreadableFile(name, error, scope));
  } finally {
    link.removeAttribute('aria-busy');
  }
}

function bindFile(link: Element, href: string, saveAs: string | undefined, scope: Scope): void {
  const found = retrying(() => findFile(href, scope), scope.signal);
  scope.settle(found.then((name) => name ?? markDead(link, scope.t('missingFile', { name: displayName(href) }))));
  onFollow(link, `#${encodeURIComponent(displayName(href))}`, () => {
    void whileBusy(link, href, scope, async () => {
      const name = await found;
      if (name) await (await import('./open-file.js')).openFile(name, scope, saveAs);
    });
  });
}

function bindSource(link: Element, scope: Scope): void {
  if (!scope.sourceFile || scope.printing) return link.remove();
  const save = async (): Promise<void> => (await import('./open-file.js')).saveSource(scope);
  onFollow(link, '#download', () => void whileBusy(link, scope.project.metadata.title, scope, save));
}

function reportDead(link: Element, href: string, scope: Scope): void {
  scope.report(warning('dead-link', `The link to “${href.slice(0, 300)}” leads to no visible page.`, scope.location));
  markDead(link, scope.t('deadLink'));
}

function bindAnchor(link: Element, anchor: string, scope: Scope): void {
  const { outline, page } = scope;
  // Authors use a bare # for links that only carry a tooltip or an effect.
  if (!anchor) return onFollow(link, '#', () => undefined);
  const elsewhere = outline.content(anchor) ?? (outline.page(anchor) && outline.find(anchor));
  const destination: Destination = elsewhere ?? { page, anchor };
  link.toggleAttribute('data-elpx-unchecked', !elsewhere && anchor !== 'top');
  onFollow(link, scope.hrefOf(destination), () => scope.navigate(destination));
}

/** Marks the in-page links whose anchor does not exist. It takes the whole page to know. */
export function checkAnchors(page: ParentNode, scope: Scope): void {
  const anchors = anchorsIn(page);
  for (const link of page.querySelectorAll('[data-elpx-unchecked]')) {
    link.removeAttribute('data-elpx-unchecked');
    const href = storedHref(link) ?? '';
    const stored = classifyLink(href, scope.outline);
    if (stored.kind === 'anchor' && !anchors.has(stored.anchor)) {
      reportDead(link, href, scope);
      link.addEventListener('click', (event) => event.preventDefault(), { capture: true });
    }
  }
}

/** Routes an HTML, image-map or SVG link. No stored address survives but an outside one. */
export function bindLink(link: Element, scope: Scope): void {
  const svgHref = takeAttribute(link, 'xlink:href');
  const href = takeAttribute(link, 'href') ?? svgHref;
  const saveAs = takeAttribute(link, 'download');
  link.removeAttribute('target');
  if (href === undefined) return;
  storedHrefs.set(link, href);

  const target = classifyLink(saveAs?.startsWith('exe-package:') ? saveAs : href, scope.outline);
  switch (target.kind) {
    case 'page':
      return onFollow(link, scope.hrefOf(target.destination), () => scope.navigate(target.destination));
    case 'anchor':
      return bindAnchor(link, target.anchor, scope);
    case 'source':
      return bindSource(link, scope);
    case 'file':
      return bindFile(link, href, saveAs, scope);
    case 'dead':
      return reportDead(link, href, scope);
    case 'outside': {
      // The author's `rel` may name a lightbox, but must not ask for a prefetch or an opener.
      const lightbox = /(?<!\S)\S*lightbox\S*|\blicense\b/.exec(link.getAttribute('rel') ?? '')?.[0] ?? '';
      link.setAttribute('href', target.url);
      link.setAttribute('target', '_blank');
      link.setAttribute('rel', `noopener noreferrer ${lightbox}`.trim());
      link.addEventListener(
        'click',
        (event) => event.defaultPrevented || scope.mayLeave(target.url) || event.preventDefault(),
      );
    }
  }
}
