import { fold } from '../../format/fold.js';
import { classifyLink } from '../../format/links.js';
import { isShown } from '../../format/outline.js';
import { isText } from '../../idevices/catalogue.js';
import { textHtml } from '../../idevices/text.js';
import { classes, h, onReveal, reveal, takeAttribute } from '../dom.js';
import { enhance as enhanceAll } from '../enhancers.js';
import type { Enhance, Scope } from '../environment.js';
import { anchorsIn, storedHref } from '../links.js';
import { renderHtml } from '../markup.js';
import tooltipsCss from './tooltips.css';
import { buildEach, idOf, unhide } from './widget.js';

const GAP = 6;
const MARGIN = 8;
/** Time for the pointer to cross from the link to its tooltip. */
const LINGER_MS = 200;

const termOf = (text: string): string => fold(text).replace(/:\s*$/, '').trim();

/** The first text of the page that a link leads to or, for a glossary, its entry for the link's words. */
function quotePage(link: HTMLElement, scope: Scope): Node | undefined {
  const target = classifyLink(storedHref(link) ?? '', scope.outline);
  if (target.kind !== 'page') return undefined;
  const { page } = target.destination;
  const texts = page.blocks
    .filter((block) => isShown(block, scope.teacher))
    .flatMap(({ idevices }) => idevices)
    .filter((idevice) => isShown(idevice, scope.teacher) && isText(idevice))
    .map(textHtml);
  const isGlossary = link.matches('[class*="glossary"]');
  return renderHtml((isGlossary ? texts.join('') : texts[0]) ?? '', { ...scope, page }, (stored) => {
    if (!isGlossary) return;
    const wanted = termOf(link.textContent);
    const term = [...stored.querySelectorAll('dt')].find((dt) => termOf(dt.textContent) === wanted);
    stored.replaceChildren(...(term?.nextElementSibling?.childNodes ?? [page.title]));
  });
}

function definitionOf(link: HTMLElement, anchors: ReadonlyMap<string | null, Element>): HTMLElement | undefined {
  if (!link.matches('[class*="definition"]')) return undefined;
  return [link.id.replace('link', 't'), /^#(.+)/.exec(storedHref(link) ?? '')?.[1]]
    .map((anchor) => anchor && anchors.get(anchor))
    .find((found): found is HTMLElement => Boolean(found) && found !== link);
}

/** Under the link, or above it where there is more room, and inside the content. */
function place(bubble: HTMLElement, link: HTMLElement): void {
  const page = (link.closest('elpx-html') ?? document.documentElement).getBoundingClientRect();
  const anchor = link.getClientRects()[0] ?? link.getBoundingClientRect();
  const above = anchor.top - Math.max(0, page.top) - GAP - MARGIN;
  const below = Math.min(innerHeight, page.bottom) - anchor.bottom - GAP - MARGIN;
  bubble.style.cssText = `max-height:${Math.max(above, below, 60)}px`;
  const box = bubble.getBoundingClientRect();
  const left = Math.max(page.left + MARGIN, Math.min(anchor.left, page.right - MARGIN - box.width));
  const top = box.height > below && above > below ? anchor.top - GAP - box.height : anchor.bottom + GAP;
  bubble.style.translate = `${left - box.left}px ${top - box.top}px`;
}

function buildTooltip(link: HTMLElement, definition: HTMLElement | undefined, scope: Scope): void {
  const [first = '', ...rest] = (takeAttribute(link, 'title') ?? '').split(/ \|(?: |$)/);
  const [heading, text] = rest.length ? [first, rest.join(' | ')] : ['', first];
  if (scope.printing) {
    if (!definition && text) link.after(` (${text})`);
    return definition?.classList.remove('exe-tooltip-text', 'js-hidden');
  }
  const stays = link.matches('[class*="with-button"]');
  const colour = /\b(light|dark|red|blue|green)-tt\b/.exec(link.className)?.[1];
  const body = h('div', {}, !definition && text);
  const close = h('button', { type: 'button', 'aria-label': scope.t('close') }, '×');
  const bubble = h(
    'div',
    {
      class: classes('elpx-tooltip', colour && `elpx-tooltip-${colour}`),
      role: stays ? 'note' : 'tooltip',
      hidden: true,
    },
    stays && close,
    heading && h('strong', {}, heading),
    body,
  );
  let shown: AbortController | undefined;
  let isFilled = false;
  let leaving: ReturnType<typeof setTimeout> | undefined;

  function adopt(content?: Node): void {
    if (!content) return;
    body.replaceChildren(content);
    if (!(content instanceof HTMLElement)) return;
    content.classList.remove('exe-tooltip-text');
    unhide(content);
  }
  function hide(): void {
    if (bubble.matches(':focus-within')) link.focus();
    bubble.hidden = true;
    shown?.abort();
    shown = undefined;
  }
  function show(): void {
    clearTimeout(leaving);
    if (shown) return;
    // The definition may be in another iDevice, or shared with another link.
    adopt(definitionOf(link, anchorsIn(link.getRootNode() as ShadowRoot)));
    if (!isFilled && link.matches('[class*="ajax"], [class*="glossary"]')) adopt(quotePage(link, scope));
    if (!isFilled) void enhanceAll(bubble, scope);
    isFilled = true;
    if (!heading && !body.hasChildNodes()) return;
    bubble.hidden = false;
    place(bubble, link);
    shown = new AbortController();
    const { signal } = shown;
    const observer = new ResizeObserver(() => place(bubble, link));
    observer.observe(body);
    signal.addEventListener('abort', () => observer.disconnect());
    scope.signal.addEventListener('abort', hide, { signal });
    document.addEventListener('keydown', ({ key }) => key === 'Escape' && hide(), { signal });
    const isOutside = (event: Event): boolean => !event.composedPath().some((node) => node === link || node === bubble);
    document.addEventListener('pointerdown', (event) => isOutside(event) && hide(), { signal });
  }

  for (const part of [link, bubble]) {
    part.addEventListener('pointerenter', show);
    part.addEventListener('pointerleave', ({ pointerType }) => {
      if (!stays && pointerType !== 'touch' && !link.matches(':focus')) leaving = setTimeout(hide, LINGER_MS);
    });
    part.addEventListener('focusout', ({ relatedTarget }) => {
      if (relatedTarget && relatedTarget !== link && !bubble.contains(relatedTarget as Node)) hide();
    });
  }
  link.addEventListener('focus', show);
  close.addEventListener('click', hide);
  if (!/^[^#]/.test(storedHref(link) ?? '')) {
    link.tabIndex = 0;
    link.removeAttribute('data-elpx-unchecked');
    const showInstead = (event: Event): void => {
      event.preventDefault();
      show();
    };
    link.addEventListener('click', showInstead, { capture: true });
  }
  onReveal(bubble, () => {
    reveal(link);
    show();
  });
  adopt(definition);
  link.setAttribute('aria-describedby', idOf(bubble));
  link.after(bubble);
}

/** Tooltips open on hover, focus or tap, can be hovered themselves, and close with Escape. */
export const enhance: Enhance = (root, scope) => {
  scope.styles.addOwn(tooltipsCss, 'widgets');
  const anchors = anchorsIn(root);
  buildEach(root, 'a.exe-tooltip', 'tooltip', scope, (link) => buildTooltip(link, definitionOf(link, anchors), scope));
};
