import { displayName } from '../format/file-names.js';
import { escapeMarkup } from '../format/markup.js';
import type { SourceElement } from '../idevices/html/source-tree.js';
import { childrenOf, Html } from './html.js';

const AUDIO = /\.(mp3|m4a|aac|oga|wav|wma|ram?)$/i;
const VIDEO = /\.(mp4|m4v|mov|webm|ogv|ogg|flv|wmv|avi|mpe?g|rm)$/i;
const PICTURE = /\.(png|jpe?g|gif|svg|webp|bmp)$/i;
const YOUTUBE_MOVIE = /^(?:https?:)?\/\/(?:www\.)?youtube(?:-nocookie)?\.com\/v\/([\w-]+)/i;

function sizeOf({ attributes }: SourceElement): string {
  return ['width', 'height']
    .map((name) => (attributes[name] ? ` ${name}="${escapeMarkup(attributes[name])}"` : ''))
    .join('');
}

function player(address: string, size = ''): string | undefined {
  const kind = AUDIO.test(address) ? 'audio' : VIDEO.test(address) ? 'video' : undefined;
  const link = `<a href="${escapeMarkup(address)}">${escapeMarkup(displayName(address))}</a>`;
  const attributes = `src="${escapeMarkup(address)}" controls="controls"${kind === 'video' ? size : ''}`;
  return kind && `<${kind} ${attributes}>${link}</${kind}>`;
}

/** A file as a picture, a player or a link, whichever suits it. */
export function fileHtml(address: string): string {
  const [target, name] = [escapeMarkup(address), escapeMarkup(displayName(address))];
  const shown = PICTURE.test(address) ? `<img src="${target}" alt="${name}" />` : player(address);
  return `<p>${shown ?? `<a href="${target}">${name}</a>`}</p>`;
}

/** Every address that an embedded plugin is given: in its attributes, its parameters or its query. */
function addressesIn(element: SourceElement): string[] {
  const parts = [element, ...childrenOf(element)];
  const values = parts.flatMap(({ attributes }) => Object.values(attributes));
  const inner = values.flatMap((value) => [...value.matchAll(/(?:url|file|flv|mp3)(?:=|': *')([^&']+)/gi)]);
  return [...inner.map(([, address]) => address!), ...values].map((address) => address.trim());
}

/** Flash, QuickTime and Windows Media are gone from browsers, so what they played gets today's elements. */
export function withoutPlugins(source: string): string {
  if (!/<(object|embed)\b/i.test(source)) return source;
  return new Html(source).replace((element) => {
    if (element.name !== 'object' && element.name !== 'embed') return undefined;
    for (const address of addressesIn(element)) {
      const movie = YOUTUBE_MOVIE.exec(address)?.[1];
      if (movie) return `<iframe src="https://www.youtube.com/embed/${movie}"${sizeOf(element)}></iframe>`;
      const media = player(address, sizeOf(element));
      if (media) return media;
    }
    return undefined;
  });
}
