import { classifyReference } from '../../format/references.js';
import { directionOf } from '../../i18n/catalogue.js';
import type { WidgetText } from '../../i18n/widgets/index.js';
import { playerAddress } from '../../idevices/video-sites.js';
import { openDialog } from '../dialog.js';
import { h } from '../dom.js';
import { showFile, showRemoteFrame } from '../embeds.js';
import type { Scope } from '../environment.js';
import { loadImage } from '../images.js';
import { loadMedia } from '../media.js';
import { findFile, missingFile, unreadableFile } from '../placeholders.js';
import lightboxCss from './lightbox.css';
import { unhide } from './widget.js';

export interface Slide {
  /** The stored address. */
  readonly reference: string;
  readonly title: string;
  readonly isPicture?: boolean;
  /** A part of the page to show instead of a file. */
  readonly inline?: HTMLElement;
  readonly caption?: () => (Node | string)[];
}

const SWIPE_PIXELS = 60;

/** The content itself moves to the dialog and back, so that its pictures and links keep working. */
function borrow(part: HTMLElement, holder: HTMLElement, signal: AbortSignal): void {
  const nodes = [...part.childNodes];
  holder.append(h('div', { class: 'inline' }, ...nodes));
  for (const child of holder.firstElementChild!.children) unhide(child as HTMLElement);
  signal.addEventListener('abort', () => part.append(...nodes));
}

async function showSlide(
  { reference, title, isPicture, inline }: Slide,
  holder: HTMLElement,
  scope: Scope,
): Promise<void> {
  if (inline) return borrow(inline, holder, scope.signal);
  const kind = classifyReference(reference);
  const path = kind.kind === 'remote' ? kind.url.pathname : reference;
  if (isPicture || /^data:image\/|\.(a?png|jpe?g|gif|webp|avif|svg|bmp)$/i.test(path))
    return loadImage(holder.appendChild(h('img', { alt: title })), reference, scope);
  if (kind.kind === 'remote') {
    const tag = /\.(mp3|wav|m4a|oga)$/i.test(path) ? 'audio' : /\.(mp4|webm|og[gv])$/i.test(path) && 'video';
    if (tag) return loadMedia(holder.appendChild(h(tag, { controls: true, title })), [{ reference }], scope);
    return showRemoteFrame(holder, playerAddress(kind.url), { title }, scope);
  }
  const name = await findFile(reference, scope);
  if (name) await showFile(holder, name, { title }, scope);
  else holder.append(missingFile(reference, scope));
}

function onSwipe(element: HTMLElement, step: (by: number) => void): void {
  let from: PointerEvent | undefined;
  element.addEventListener('pointerdown', (event) => {
    from = event.pointerType === 'touch' ? event : undefined;
  });
  element.addEventListener('pointerup', ({ clientX }) => {
    if (from && Math.abs(clientX - from.clientX) > SWIPE_PIXELS) step(Math.sign(from.clientX - clientX));
  });
}

/** Shows one of `slides` above the page. Buttons, arrow keys and swipes lead to the others. */
export function openLightbox(slides: readonly Slide[], first: number, pageScope: Scope, t: WidgetText): void {
  const { element, title, actions, body, scope } = openDialog('', pageScope, lightboxCss);
  const position = h('span', { class: 'position' });
  let current = first;
  let shown = new AbortController();

  function step(by: number): void {
    current = (current + by + slides.length) % slides.length;
    const slide = slides[current]!;
    shown.abort();
    shown = new AbortController();
    const holder = h('div', { class: 'slide' });
    const caption = slide.caption?.() ?? [];
    title.textContent = slide.title;
    position.textContent = t('widgets.position', { number: current + 1, total: slides.length });
    body.replaceChildren(holder, ...(caption.length ? [h('p', { class: 'caption' }, ...caption)] : []));
    showSlide(slide, holder, { ...scope, signal: shown.signal }).catch((error) =>
      holder.replaceChildren(unreadableFile(slide.reference, error, scope)),
    );
  }
  scope.signal.addEventListener('abort', () => shown.abort());
  body.tabIndex = 0;
  step(0);
  if (slides.length < 2) return;

  const stepper = (by: number, label: string, arrow: string): HTMLElement => {
    const button = h('button', { type: 'button', class: 'elpx-button step', 'aria-label': label, title: label }, arrow);
    button.addEventListener('click', () => step(by));
    return button;
  };
  const forward = directionOf(scope.language) === 'rtl' ? -1 : 1;
  element.classList.add('several');
  for (const announced of [title, position]) announced.setAttribute('aria-live', 'polite');
  actions.append(stepper(-1, scope.t('previous'), '‹'), position, stepper(1, scope.t('next'), '›'));
  element.addEventListener('keydown', (event) => {
    const by = { ArrowLeft: -forward, ArrowRight: forward }[event.key];
    if (!by || (event.target as Element).matches('audio, video, input, textarea, select')) return;
    event.preventDefault();
    if (body.contains(event.target as Node)) body.focus();
    step(by);
  });
  onSwipe(body, (by) => step(by * forward));
}
