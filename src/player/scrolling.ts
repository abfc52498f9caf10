import type { Move } from './course.js';

/** Keeps a target clear of the toolbar, which sticks to the top of the window. */
const TOOLBAR_ROOM = '72px';

function focus(element: HTMLElement): void {
  if (element.tabIndex < 0 || element.matches('a:not([href])')) element.tabIndex = -1;
  element.focus({ preventScroll: true });
}

/**
 * Shows `target`, or the top of the page. The host page scrolls and focus moves only for a reader who is using the
 * player, so that a preview pane driven by code disturbs nobody.
 */
export function bringIntoView(
  player: HTMLElement,
  heading: HTMLElement | null,
  target: Element | undefined,
  move: Move,
): void {
  const pane = player.shadowRoot?.querySelector('.pane');
  if (!pane) return;
  const inUse = move.byReader === true;
  if (!target) {
    pane.scrollTop = 0;
    if (inUse && player.getBoundingClientRect().top < 0) player.scrollIntoView();
    // In a frame as tall as its content, it is the page around the frame that has to scroll.
    else if (inUse && parent !== window)
      (player.shadowRoot?.querySelector('.toolbar') ?? heading)?.scrollIntoView({ block: 'nearest' });
  } else if (!inUse && pane.scrollHeight > pane.clientHeight + 1) {
    pane.scrollTop += target.getBoundingClientRect().top - pane.getBoundingClientRect().top - 8;
  } else {
    (target as HTMLElement).style.scrollMarginTop = TOOLBAR_ROOM;
    target.scrollIntoView({ block: target.localName === 'mark' ? 'center' : 'start' });
  }
  const focusable = target ?? heading;
  if (inUse && focusable instanceof HTMLElement) focus(focusable);
}
