/** In seconds; 0 means the video's own. */
interface Stretch {
  readonly start?: number;
  readonly end?: number;
}

/** YouTube writes a time as `90`, `90s` or `1m30s`. */
function secondsIn(time: string): number {
  const [, hours = 0, minutes = 0, seconds = 0] = /^(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s?)?$/.exec(time) ?? [];
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

function withStretch(player: URL, { start, end }: Stretch): URL {
  if (start) player.searchParams.set('start', String(Math.floor(start)));
  if (end) player.searchParams.set('end', String(Math.ceil(end)));
  return player;
}

/** The pages on which people watch videos refuse to be framed. This is the site's player, or else the same address. */
export function playerAddress(url: URL, { start, end }: Stretch = {}): URL {
  const place = url.hostname.replace(/^(www|m|music)\./, '') + url.pathname.replace(/\/$/, '');
  // A player's address may name a list or carry settings, which stay.
  if (/^youtube(-nocookie)?\.com\/embed\//.test(place))
    return withStretch(new URL(`https://www.youtube-nocookie.com${url.pathname}${url.search}`), { start, end });

  const youTube =
    /(^|\.)youtube(-nocookie)?\.com$/.test(url.hostname) && url.searchParams.has('v')
      ? /^[\w-]+$/.exec(url.searchParams.get('v')!)?.[0]
      : /^(?:youtu\.be|youtube\.com\/(?:shorts|live|v))\/([\w-]+)/.exec(place)?.[1];
  if (youTube) {
    const player = new URL(`https://www.youtube-nocookie.com/embed/${youTube}`);
    return withStretch(player, { start: start || secondsIn(url.searchParams.get('t') ?? ''), end });
  }

  // An unlisted video has a key after its number.
  const [, vimeo, key] = /^vimeo\.com\/(?:channels\/[^/]+\/|.+\/videos?\/)?(\d+)(?:\/([\da-f]+))?$/.exec(place) ?? [];
  if (vimeo) return new URL(`https://player.vimeo.com/video/${vimeo}${key ? `?h=${key}` : ''}`);
  return /^mediateca\.educa\.madrid\.org\/video\/\w+$/.test(place) ? new URL(`https://${place}/fs`) : url;
}
