import { send } from './channel.js';
import { standIn, wrapProperty } from './patch.js';

type Clip = string | { readonly videoId?: string; readonly startSeconds?: number; readonly endSeconds?: number };

interface PlayerOptions {
  readonly videoId?: string;
  readonly events?: { onReady?(event: { target: object }): void };
}

const PlayerState = { UNSTARTED: -1, ENDED: 0, PLAYING: 1, PAUSED: 2, BUFFERING: 3, CUED: 5 };
const IGNORED = ['mute', 'unMute', 'setVolume', 'setSize', 'seekTo', 'addEventListener', 'removeEventListener'];

/** YouTube's player cannot load here. This one has the clip shown beside the frame, and keeps time by the clock. */
function Player(holder: string | Element, { videoId, events }: PlayerOptions = {}): object {
  let url = '';
  let zero = 0;
  let playing = false;
  const show = (wanted: boolean): void => {
    if (wanted || playing) send({ type: 'video', url: wanted ? url : '' });
    playing = wanted;
  };
  const cue = (clip: Clip = '', from = 0): void => {
    const { videoId: id, startSeconds = from, endSeconds = 0 } = typeof clip === 'string' ? { videoId: clip } : clip;
    const end = endSeconds > startSeconds ? `&end=${Math.ceil(endSeconds)}` : '';
    url = id ? `https://www.youtube-nocookie.com/embed/${id}?start=${Math.floor(startSeconds)}${end}` : '';
    zero = performance.now() / 1000 - startSeconds;
  };
  const player = {
    ...Object.fromEntries(IGNORED.map((name) => [name, () => undefined])),
    ...Object.fromEntries(['pauseVideo', 'stopVideo', 'destroy'].map((name) => [name, () => show(false)])),
    cueVideoById: cue,
    loadVideoById: (clip: Clip, from?: number) => {
      cue(clip, from);
      show(true);
    },
    playVideo: () => playing || show(true),
    getCurrentTime: () => (playing ? performance.now() / 1000 - zero : 0),
    getDuration: () => 0,
    getPlayerState: () => (playing ? PlayerState.PLAYING : PlayerState.CUED),
    getIframe: () => (typeof holder === 'string' ? document.getElementById(holder) : holder),
  };
  cue(videoId);
  setTimeout(() => events?.onReady?.({ target: player }));
  return player;
}

/** Call after `hookAddresses`. */
export function installOnlineVideo(): void {
  wrapProperty(HTMLScriptElement.prototype, 'src', {
    set(_, original, address) {
      if (!/\/\/(www\.)?youtube\.com\/(iframe|player)_api/.test(String(address))) return original(address);
      standIn(window, 'YT', { Player, PlayerState, loaded: 1, ready: (then: () => void) => then() });
      original('data:text/javascript,window.onYouTubeIframeAPIReady?.()');
    },
  });
}
