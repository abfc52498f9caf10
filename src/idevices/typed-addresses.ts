import { parseUrl } from '../parse-url.js';
import { playerAddress } from './video-sites.js';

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

/** What to store for a frame. An address that is not a video's page keeps its spelling. */
export function embeddable(address: string): string {
  const url = parseUrl(address);
  const player = url && playerAddress(url);
  return player && player !== url ? player.href : address;
}
