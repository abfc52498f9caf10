import { decodeText } from '../format/decode-text.js';
import { baseName } from '../format/file-names.js';
import { typeOfName } from '../format/media-types.js';
import { bytesOf } from '../format/package-files.js';
import { classifyReference } from '../format/references.js';
import { h, whenNear } from './dom.js';
import { downloadButton } from './download-button.js';
import type { Scope } from './environment.js';
import { loadQuietly } from './images.js';
import mediaCss from './media.css';
import { sizeOf } from './page-allowance.js';
import { findFile, gateRemote, loadInPlace, missingFile, notice } from './placeholders.js';
import { nowOrLater, retrying } from './retry.js';

/** A longer download waits until the reader asks for it. */
const UNASKED_DOWNLOAD_BYTES = 24 << 20;
const KEPT_ATTRIBUTES = ['id', 'class', 'style', 'title', 'width', 'height', 'loop', 'muted', 'autoplay', 'aria-label'];

export interface MediaSource {
  readonly reference: string;
  readonly type?: string;
}

/** SubRip subtitles differ from WebVTT by a header and a decimal comma. */
function asWebVtt(text: string): string {
  return text.startsWith('WEBVTT') ? text : `WEBVTT\n\n${text.replace(/(\d\d:\d\d),(\d{3})/g, '$1.$2')}`;
}

export async function addTrack(media: HTMLMediaElement, stored: Element, scope: Scope): Promise<void> {
  const reference = stored.getAttribute('src') ?? '';
  const track = h(
    'track',
    Object.fromEntries(
      ['kind', 'srclang', 'label', 'default'].map((name) => [name, stored.getAttribute(name) ?? undefined]),
    ),
  );
  media.append(track);
  // WebKit leaves a track that is added this late turned off.
  if (track.default) track.track.mode = 'showing';
  const kind = classifyReference(reference);
  if (kind.kind === 'remote' || kind.kind === 'inline')
    return loadQuietly(reference, scope, (url) => {
      track.src = url;
    });
  await nowOrLater(async () => {
    const name = await findFile(reference, scope);
    if (!name) return track.remove();
    const { text } = decodeText(await bytesOf(scope.files, name));
    track.src = scope.urls.forBlob(new Blob([asWebVtt(text)], { type: 'text/vtt' }));
  }, scope.signal);
}

function loadOnDemand(media: HTMLMediaElement, name: string, scope: Scope): void {
  const { files, t } = scope;
  scope.styles.addOwn(mediaCss, 'widgets');
  const size = sizeOf(name, files);
  const megabytes = `${Math.round(size / 1e6)} MB`;
  const button = h('button', { type: 'button', class: 'elpx-button' }, t('loadMedia', { size: megabytes }));
  const progress = h('progress', { class: 'elpx-progress', 'aria-label': t('loadingFile', { name: baseName(name) }) });
  let started = false;
  let wantsPlay = false;
  let mayStream = true;
  let position = 0;

  const showProgress = (loaded: number, total?: number): void => {
    if (total) progress.value = loaded / total;
  };
  const attach = async (): Promise<void> => {
    const streamed = mayStream ? files.streamUrl?.(name) : undefined;
    media.src = streamed ?? (await scope.urls.of(name, showProgress));
    if (position) media.currentTime = position;
  };
  const load = (): Promise<void> =>
    loadInPlace(media, name, scope, async () => {
      if (size > 1 << 20) media.after(progress);
      await attach().finally(() => progress.remove());
      if (wantsPlay) media.play().catch(() => undefined);
    });
  const start = (): void => {
    if (started) return;
    started = true;
    button.remove();
    load().catch(() => undefined);
  };
  const play = (): void => {
    wantsPlay = true;
    start();
  };

  media.addEventListener('error', () => {
    if (scope.signal.aborted) return;
    // The element does not tell a lost connection from a bad file, but downloading the file does.
    if (mayStream && files.streamUrl?.(name) && media.canPlayType(typeOfName(name))) {
      mayStream = false;
      position = media.currentTime;
      wantsPlay = !media.paused;
      return void load().catch(() => undefined);
    }
    media.replaceWith(
      notice(scope, 'missing', h('span', {}, t('unplayable', { name: baseName(name) })), downloadButton(name, scope)),
    );
  });
  media.addEventListener('play', play, { once: true });
  if (!media.paused) play();
  else if (files.overNetwork && size > UNASKED_DOWNLOAD_BYTES) {
    button.addEventListener('click', () => {
      play();
      media.focus();
    });
    media.after(button);
  } else whenNear(media, scope.signal, start);
}

/** Gives audio or video the first source that exists. It needs a parent, and stops when the page goes. */
export async function loadMedia(media: HTMLMediaElement, sources: readonly MediaSource[], scope: Scope): Promise<void> {
  scope.signal.addEventListener('abort', () => {
    media.pause();
    media.removeAttribute('src');
    media.load();
  });
  const playable = ({ type }: MediaSource): number => Number(!type || media.canPlayType(type) !== '');
  for (const { reference } of sources.toSorted((a, b) => playable(b) - playable(a))) {
    const kind = classifyReference(reference);
    if (kind.kind === 'inline') {
      media.src = reference;
      return;
    }
    if (kind.kind === 'remote') {
      const load = (): void => {
        media.src = kind.url.href;
      };
      return gateRemote(media, kind.url, scope, load, media.title);
    }
    const name = await retrying(() => findFile(reference, scope), scope.signal);
    if (name)
      return scope.printing
        ? media.replaceWith(notice(scope, 'file', baseName(name)))
        : loadOnDemand(media, name, scope);
  }
  if (sources[0]) media.replaceWith(missingFile(sources[0].reference, scope));
}

/** Rebuilds a stored `<audio>` or `<video>` inside `holder`. The stored element never leaves its inert document. */
export async function bindMedia(holder: HTMLElement, stored: Element, scope: Scope): Promise<void> {
  const attributes = Object.fromEntries(KEPT_ATTRIBUTES.map((name) => [name, stored.getAttribute(name) ?? undefined]));
  // The package's scripts would have drawn controls for media that has none.
  const media = h(stored.localName as 'audio' | 'video', {
    ...attributes,
    controls: true,
    playsinline: true,
    preload: 'metadata',
  });
  media.muted = stored.hasAttribute('muted');
  holder.append(media);
  const poster = stored.getAttribute('poster');
  if (poster) loadQuietly(poster, scope, (url) => media.setAttribute('poster', url));
  for (const track of stored.querySelectorAll('track[src]')) scope.settle(addTrack(media, track, scope));
  const sources = [stored, ...stored.querySelectorAll('source')]
    .map((source) => ({
      reference: source.getAttribute('src')?.trim() ?? '',
      type: source.getAttribute('type') ?? undefined,
    }))
    .filter(({ reference }) => reference);
  await loadMedia(media, sources, scope);
}
