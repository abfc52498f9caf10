import { warning } from '../../format/diagnostics.js';
import { h } from '../dom.js';
import type { Scope } from '../environment.js';
import widgetCss from './widget.css';

const prepared = new WeakMap<Element, Set<string>>();
let lastId = 0;

/** Builds each match once, however often content is enhanced. One that throws is reported and spoils only itself. */
export function buildEach<Match extends HTMLElement>(
  root: HTMLElement,
  selector: string,
  name: string,
  scope: Scope,
  build: (element: Match) => void,
): void {
  scope.styles.addOwn(widgetCss, 'widgets');
  for (const element of root.querySelectorAll<Match>(selector)) {
    const names = prepared.get(element) ?? new Set();
    if (names.has(name)) continue;
    prepared.set(element, names.add(name));
    try {
      build(element);
    } catch (error) {
      scope.report(
        warning('broken-effect', `A ${name} could not be set up: ${(error as Error).message}`, scope.location),
      );
    }
  }
}

/** Adopts the package's stylesheet for a widget or, when that is not in use, ours. True for the package's. */
export async function adoptLook(file: string, ownCss: string, scope: Scope): Promise<boolean> {
  const tier = file.startsWith('idevices/') ? 'idevice' : 'library';
  const found = scope.themed && (await scope.styles.addFile(file, tier));
  if (!found) scope.styles.addOwn(ownCss, 'widgets');
  return found;
}

export function idOf(element: Element): string {
  element.id ||= `elpx-widget-${++lastId}`;
  return element.id;
}

export function unwrap(element: Element): void {
  element.replaceWith(...element.childNodes);
}

/** Undoes the ways in which stored markup hides what a script would show. */
export function unhide(element: HTMLElement): void {
  element.classList.remove('js-hidden');
  if (element.style.display === 'none') element.style.display = '';
}

/** A button that is an `<a>`, because that is the element which themes style. */
export function linkButton(className: string, action: () => void, ...children: (Node | string)[]): HTMLElement {
  const button = h('a', { class: `${className} elpx-control`, role: 'button', tabindex: 0 }, ...children);
  button.addEventListener('click', ({ target }) => {
    if (!button.contains((target as Element).closest('a[href], button'))) action();
  });
  button.addEventListener('keydown', (event) => {
    if (event.target !== button || (event.key !== 'Enter' && event.key !== ' ')) return;
    event.preventDefault();
    action();
  });
  return button;
}

/** Shows or hides a panel. What is hidden stops playing. */
export function setShown(panel: HTMLElement, shown: boolean): void {
  panel.hidden = !shown;
  if (!shown) for (const media of panel.querySelectorAll<HTMLMediaElement>('audio, video')) media.pause();
}

export function setExpanded(button: Element, panels: readonly HTMLElement[], open: boolean): void {
  button.setAttribute('aria-expanded', String(open));
  button.setAttribute('aria-controls', panels.map(idOf).join(' '));
  for (const panel of panels) setShown(panel, open);
}

/** A heading's content for use in a control: its formatting and formulas, without its ids, links and pictures. */
export function labelFrom(heading: Element): Node[] {
  const copy = heading.cloneNode(true) as Element;
  for (const image of copy.querySelectorAll('img')) image.replaceWith(image.alt);
  for (const link of copy.querySelectorAll('a')) unwrap(link);
  for (const element of copy.querySelectorAll('[id]:not(svg *)')) element.removeAttribute('id');
  return copy.textContent.trim() ? [...copy.childNodes] : [];
}

/** Gives a widget its text colour as `--elpx-accent`, with black or white to write on it, once it is laid out. */
export function accentFromText(element: HTMLElement, scope: Scope, strength = 100): void {
  const observer = new ResizeObserver(() => {
    const { color } = getComputedStyle(element);
    if (!color) return;
    observer.disconnect();
    const [red = 0, green = 0, blue = 0] = color.match(/[\d.]+/g)?.map(Number) ?? [];
    const isLight = !color.startsWith('rgb') || 0.3 * red + 0.59 * green + 0.11 * blue > 128;
    element.style.setProperty('--elpx-accent', `color-mix(in srgb, ${color} ${strength}%, transparent)`);
    element.style.setProperty('--elpx-on-accent', isLight ? '#000' : '#fff');
  });
  observer.observe(element);
  scope.signal.addEventListener('abort', () => observer.disconnect());
}

/** Arrow, Home and End keys on a group of controls call `go` with the position that they lead to. */
export function onArrowKeys(controls: readonly HTMLElement[], axis: 'row' | 'column', go: (to: number) => void): void {
  controls.forEach((control, at) => {
    control.addEventListener('keydown', (event) => {
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      const forward = getComputedStyle(control).direction === 'rtl' ? -1 : 1;
      const targets: Record<string, number> = {
        Home: 0,
        End: -1,
        ...(axis === 'row'
          ? { ArrowRight: at + forward, ArrowLeft: at - forward }
          : { ArrowDown: at + 1, ArrowUp: at - 1 }),
      };
      const to = targets[event.key];
      if (to === undefined) return;
      event.preventDefault();
      go((to + controls.length) % controls.length);
    });
  });
}
