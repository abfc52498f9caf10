import { send } from './channel.js';
import { wrapMethod, wrapProperty } from './patch.js';

/** Content that outgrows the frame by the same amount this many times in a row is sized from the frame. */
const CHASES = 3;
/** Frames out of sight are not rendered, and get no resize notices. */
const POLL_MS = 500;

/** Keeps the player told how tall the content is. Returns a function that measures now. */
export function fitToContent(): () => void {
  let told = -1;
  let toldAt = 0;
  let lastExcess = 0;
  let chases = 0;
  const measure = (): void => {
    const { body, documentElement: root, fullscreenElement } = document;
    if (fullscreenElement || !innerWidth) return;
    const scrollbar = innerHeight - root.clientHeight;
    const height = Math.ceil(Math.max(body.getBoundingClientRect().height, body.scrollHeight) + scrollbar);
    const excess = height - innerHeight;
    if (height !== told) {
      chases = excess > 0 && excess === lastExcess ? chases + 1 : 0;
      lastExcess = excess;
      if (chases < CHASES) {
        [told, toldAt] = [height, performance.now()];
        send({ type: 'height', height });
      }
    }
    // A scrollbar shows only when the frame stays too short, not while it catches up.
    const staysShort = excess > 1 && (chases >= CHASES || performance.now() - toldAt > POLL_MS);
    root.toggleAttribute('data-elpx-fitted', !staysShort);
  };
  new ResizeObserver(measure).observe(document.body);
  setInterval(measure, POLL_MS);
  return measure;
}

/** Games choose their phone version by the window's width, and the frame is narrower than a page of their own site. */
export function reportWindowWidth(playerWidth: number): void {
  const margins = Math.max(0, playerWidth - innerWidth);
  let extra = 0;
  wrapProperty(window, 'innerWidth', {
    get(_, original) {
      const width = original() as number;
      // A hidden frame has no width, and one that fills the screen has no margins.
      extra = width && Math.min(margins, Math.max(0, playerWidth - width));
      return width + extra;
    },
  });
  wrapMethod(window, 'matchMedia', (_, original, query: unknown) => {
    const inFrame = (whole: string, start: string, pixels: string): string =>
      innerWidth ? `${start}${Math.max(0, Number(pixels) - extra)}px` : whole;
    return original(String(query).replace(/((?<!device-)width\s*(?::|[<>]=?)\s*)(\d+(?:\.\d+)?)px/g, inFrame));
  });
}
