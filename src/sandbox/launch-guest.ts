import { FRAME_FEATURES, type Launch, SANDBOX_FLAGS } from './protocol.js';

/** A guest loads twice by itself: its empty page, and then the page that it writes over that. */
const OWN_LOADS = 2;

/** Makes a guest of a frame that is not yet in a document. `onLeave` is called if another page takes its place. */
export function launchGuest(frame: HTMLIFrameElement, launch: Launch, onLeave: () => void): MessagePort {
  const { port1, port2 } = new MessageChannel();
  const nonce = launch.nonce ? ` nonce="${launch.nonce}"` : '';
  let loads = 0;
  frame.addEventListener('load', () => {
    if (++loads === 1) frame.contentWindow?.postMessage(launch, '*', [port2]);
    else if (loads > OWN_LOADS) onLeave();
  });
  frame.setAttribute('sandbox', SANDBOX_FLAGS);
  frame.allow = FRAME_FEATURES;
  frame.referrerPolicy = 'no-referrer';
  frame.srcdoc = `<!doctype html><script${nonce}>${launch.guestSource}</script>`;
  return port1;
}
