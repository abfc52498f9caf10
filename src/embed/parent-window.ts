import { isJsonObject } from '../format/json.js';
import type { ElpxPlayer } from '../player/elpx-player.js';
import type { PlayerState } from '../player/state.js';
import type { EmbedMessage } from './messages.js';

const FORWARDED = [
  'elpx-progress',
  'elpx-load',
  'elpx-navigate',
  'elpx-link',
  'elpx-state',
  'elpx-answer',
  'elpx-score',
  'elpx-complete',
  'elpx-xapi',
] as const;

function isSource(value: unknown): value is string | Blob | ArrayBuffer | Uint8Array {
  return (
    typeof value === 'string' || value instanceof Blob || value instanceof ArrayBuffer || value instanceof Uint8Array
  );
}

function obey(player: ElpxPlayer, command: unknown): void {
  if (!isJsonObject(command)) return;
  const { type, source, target, state } = command;
  // A failure goes out as `elpx-error`.
  if (type === 'elpx-open' && isSource(source)) player.load(source).catch(() => undefined);
  else if (type === 'elpx-go-to' && typeof target === 'string') void player.goTo(target);
  else if (type === 'elpx-restore' && (state === null || isJsonObject(state)))
    player.state = state as PlayerState | null;
}

/** Talks with the parent window, and only if it is at `origin`. */
export function connectParent(player: ElpxPlayer, origin: string, reportsHeight: boolean): void {
  const post = (message: EmbedMessage): void => parent.postMessage(message, origin);
  for (const type of FORWARDED) player.addEventListener(type, ({ detail }) => post({ type, detail } as EmbedMessage));
  player.addEventListener('elpx-error', ({ detail: { code, message } }) =>
    post({ type: 'elpx-error', detail: { code, message } }),
  );
  addEventListener(
    'message',
    (event) => event.source === parent && event.origin === origin && obey(player, event.data),
  );
  post({ type: 'elpx-ready', detail: { version: 1 } });
  if (!reportsHeight) return;

  let reported: number | undefined;
  new ResizeObserver(() => {
    const height = Math.ceil(player.getBoundingClientRect().height);
    if (height === reported || document.fullscreenElement) return;
    reported = height;
    post({ type: 'elpx-height', detail: { height } });
  }).observe(player);
}
