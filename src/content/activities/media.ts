import { classifyReference } from '../../format/references.js';
import type { Card, Clip, VideoQuiz } from '../../idevices/shapes/model.js';
import { playerAddress } from '../../idevices/video-sites.js';
import { h } from '../dom.js';
import type { Scope } from '../environment.js';
import { loadImage } from '../images.js';
import { retrying } from '../retry.js';

/** In a holder, since a placeholder may take the picture's place. */
export function pictureView({ image, alt = '', spot }: Card, scope: Scope): HTMLElement {
  const element = h('img', { alt, draggable: 'false' });
  const holder = h(
    'span',
    { class: 'elpx-picture' },
    image && element,
    spot && h('span', { class: 'elpx-spot', style: `left: ${spot[0] * 100}%; top: ${spot[1] * 100}%` }),
  );
  if (image) loadImage(element, image, scope);
  return holder;
}

export function soundView(reference: string, label: string, scope: Scope): HTMLElement {
  const audio = h('audio', { controls: true, preload: 'metadata', 'aria-label': label });
  const holder = h('span', { class: 'elpx-sound' }, audio);
  scope.settle(
    retrying(() => import('../media.js'), scope.signal).then(({ loadMedia }) =>
      loadMedia(audio, [{ reference }], scope),
    ),
  );
  return holder;
}

/** The address at which a video site shows a clip inside a frame. Undefined for a plain video file. */
function frameAddressOf({ reference, start, end }: Clip): URL | undefined {
  const kind = classifyReference(reference);
  if (kind.kind !== 'remote' || /\.(mp4|m4v|webm|og[gva]|mov|mp3|m4a|wav)$/i.test(kind.url.pathname)) return undefined;
  return playerAddress(kind.url, { start, end });
}

export interface Screen {
  readonly holder: HTMLElement;
  /** Absent when a video site plays the clip. A notice takes its place if it cannot be played. */
  readonly video?: HTMLVideoElement;
}

export function screenFor(clip: Clip, title: string, scope: Scope, subtitles: VideoQuiz['subtitles'] = []): Screen {
  const holder = h('div', { class: 'elpx-screen elpx-embed' });
  const address = frameAddressOf(clip);
  if (address) {
    const look = { title, width: '640', height: '360' };
    scope.settle(
      retrying(() => import('../embeds.js'), scope.signal).then(({ showRemoteFrame }) =>
        showRemoteFrame(holder, address, look, scope),
      ),
    );
    return { holder };
  }
  const video = holder.appendChild(
    h('video', { controls: true, playsinline: true, preload: 'metadata', 'aria-label': title }),
  );
  const rewind = (): void => {
    if (video.currentTime < clip.start || (clip.end && video.currentTime >= clip.end)) video.currentTime = clip.start;
  };
  video.addEventListener('loadedmetadata', rewind);
  video.addEventListener('play', rewind);
  video.addEventListener('timeupdate', () => clip.end && video.currentTime >= clip.end && video.pause());
  const load = async (): Promise<void> => {
    const { addTrack, loadMedia } = await retrying(() => import('../media.js'), scope.signal);
    for (const { reference, language } of subtitles)
      scope.settle(
        addTrack(video, h('span', { src: reference, kind: 'subtitles', srclang: language, label: language }), scope),
      );
    await loadMedia(video, [{ reference: clip.reference }], scope);
  };
  scope.settle(load());
  return { holder, video };
}
