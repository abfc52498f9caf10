import { h } from '../content/dom.js';

/** Keeps a control clear of the toolbar and the pager. */
const MARGIN_PX = 72;

/** WebKit does not scroll a page to the focused control in a frame of another origin. Only a frame with focus may ask. */
export function showFocus(stage: HTMLElement, { top, height }: { top: number; height: number }): void {
  if (!stage.contains((stage.getRootNode() as ShadowRoot).activeElement)) return;
  const [from, to] = [top, top + height].map((edge) => Math.min(Math.max(edge, 0), stage.clientHeight));
  const marker = h('div');
  marker.style.cssText = `position:absolute;width:1px;top:${from}px;height:${to! - from!}px;scroll-margin-block:${MARGIN_PX}px`;
  stage.appendChild(marker).scrollIntoView({ block: 'nearest' });
  marker.remove();
}
