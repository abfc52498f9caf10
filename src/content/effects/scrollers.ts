import type { Scope } from '../environment.js';

/** Slanted letters reach a little past their box. */
const OVERHANG = 3;

/** Lets elements take focus while their content is wider than they are, so that keys can scroll them. */
export function focusWhileOverflowing(scrollers: readonly HTMLElement[], scope: Scope): void {
  if (!scrollers.length) return;
  const mark = (): void => {
    const overflowing = scrollers.map(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth + OVERHANG);
    scrollers.forEach((scroller, at) => {
      if (overflowing[at]) scroller.setAttribute('tabindex', '0');
      else scroller.removeAttribute('tabindex');
    });
  };
  // A scrollbar that appeared from inside the observer would be reported to the host as an error.
  const observer = new ResizeObserver(() => setTimeout(mark));
  for (const scroller of scrollers) for (const part of [scroller, ...scroller.children]) observer.observe(part);
  scope.signal.addEventListener('abort', () => observer.disconnect());
}
