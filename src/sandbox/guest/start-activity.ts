import type { ActivityPage } from '../protocol.js';
import { send } from './channel.js';
import { fitToContent, reportWindowWidth } from './fit.js';
import { hookGames } from './scores.js';

const STEP_MS = 40;
/** Counted in steps, so that a busy or hidden page gets as many chances as any other. */
const PATIENCE = 100;
const PATIENCE_AFTER_ERROR = 8;
const SHOWN = 'img, svg, canvas, video, audio, iframe, input, button, select, textarea';

function showsSomething(node: HTMLElement): boolean {
  const isDrawn = (element: Element): boolean => element.getClientRects().length > 0;
  // Browsers do not lay out a hidden frame, so nothing can be told about one.
  return (
    !innerWidth ||
    node.offsetHeight > 40 ||
    Boolean(node.innerText.trim()) ||
    [...node.querySelectorAll(SHOWN)].some(isDrawn)
  );
}

/** Tells the player whether the activity came to life. Call it before the page is written. */
export function watchActivity({ drawnByScript, windowHeight, windowWidth }: ActivityPage): void {
  reportWindowWidth(windowWidth);
  let error: string | undefined;
  let drawn = false;
  let decided = false;
  const onError = (cause: string): void => {
    error ??= cause;
    if (decided) send({ type: 'script-error', cause });
  };
  addEventListener('error', ({ message }) => message && !message.startsWith('ResizeObserver') && onError(message));

  // This listener is the first, so it runs before any script's own start.
  document.addEventListener('DOMContentLoaded', () => {
    hookGames();
    document.documentElement.style.setProperty('--elpx-vh', `${windowHeight / 100}px`);
    const measure = fitToContent();
    const node = document.querySelector<HTMLElement>('.idevice_node')!;
    const observer = new MutationObserver(() => {
      drawn = true;
    });
    observer.observe(node, { childList: true, subtree: true });
    const isWaiting = (): boolean =>
      '$exeExport' in window && node.matches('[data-idevice-component-type]:not(.loaded)') && !drawn;

    let steps = 0;
    const timer = setInterval(() => {
      const works = showsSomething(node) && (drawn || !(drawnByScript || error || isWaiting()));
      if (!works && ++steps < (error ? PATIENCE_AFTER_ERROR : PATIENCE)) return;
      clearInterval(timer);
      observer.disconnect();
      if (!works) return send({ type: 'failed', cause: error ?? 'Its script drew nothing.' });
      decided = true;
      measure();
      send({ type: 'started' });
      if (error) onError(error);
    }, STEP_MS);
  });
}
