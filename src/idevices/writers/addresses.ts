import { parseUrl } from '../../parse-url.js';

export function isPackaged(address: string): boolean {
  return /^(asset:|\{\{context_path\}\})/.test(address);
}

/** A web address as people type or paste it, made whole. Undefined when it is not one. */
export function webAddress(typed: string): string | undefined {
  // Sites offer their address inside the code for a frame.
  const text = /<iframe\b[^>]*\ssrc=["']([^"']+)/i.exec(typed)?.[1]!.replaceAll('&amp;', '&') ?? typed.trim();
  const address = /^(\/\/)?[\p{L}\d-]+(\.[\p{L}\d-]+)*\.\p{L}{2,}(:\d+)?([/?#]|$)/u.test(text)
    ? `https://${text.replace(/^\/\//, '')}`
    : text;
  return /^https?:\/\/[^\s/]+(\/|$)/i.test(address) && parseUrl(address) ? address : undefined;
}

/** What to store for a link that someone typed. Undefined when it leads nowhere that a link may go. */
export function linkAddress(typed: string): string | undefined {
  const text = typed.trim();
  if (/^(#|exe-node:|exe-package:|asset:|mailto:|tel:|sms:|geo:|ftp:|\{\{context_path\}\})./i.test(text)) return text;
  return /^[^\s@/:]+@[^\s@/]+\.\p{L}{2,}$/u.test(text) ? `mailto:${text}` : webAddress(text);
}

/** The pages on which people watch videos refuse to be framed, so this gives the address of the player. */
export function embeddable(address: string): string {
  const url = parseUrl(address);
  if (!url) return address;
  const place = url.hostname.replace(/^(www|m)\./, '') + url.pathname;
  const video = /^(?:youtu\.be|youtube\.com\/(?:shorts|live))\/([\w-]+)/.exec(place)?.[1];
  const youTube = place === 'youtube.com/watch' ? /^[\w-]+$/.exec(url.searchParams.get('v') ?? '')?.[0] : video;
  const start = /^(\d+)s?$/.exec(url.searchParams.get('t') ?? '')?.[1];
  if (youTube) return `https://www.youtube-nocookie.com/embed/${youTube}${start ? `?start=${start}` : ''}`;
  const vimeo = /^vimeo\.com\/(\d+)\/?$/.exec(place)?.[1];
  return vimeo ? `https://player.vimeo.com/video/${vimeo}` : address;
}
