import { percentDecoded } from '../../format/outline.js';
import { send } from './channel.js';
import { absoluteAddress, referenceOf } from './files.js';
import { turnNamedFrame } from './embeds.js';
import { standIn, wrapMethod } from './patch.js';

export function scrollToAnchor(hash: string): boolean {
  const name = percentDecoded(hash.slice(1));
  const element = name && (document.getElementById(name) ?? document.getElementsByName(name)[0]);
  if (element) element.scrollIntoView();
  return Boolean(element);
}

const withHash = (hash: string): string => location.href.replace(/#.*/s, '') + hash;

/** WebKit takes a change of anchor in an inline frame for a new page, which would end the frame. */
const LEAVES_FOR_ANCHORS = navigator.vendor.startsWith('Apple');

/** Unlike a link, which would be read against `<base>`, this stays in the page, and fires `hashchange`. */
function setHash(hash: string): void {
  const [oldURL, newURL] = [location.href, withHash(hash)];
  if (!LEAVES_FOR_ANCHORS) return location.replace(newURL);
  history.replaceState(null, '', newURL);
  if (location.href !== oldURL) setTimeout(() => dispatchEvent(new HashChangeEvent('hashchange', { oldURL, newURL })));
}

async function save(url: string, name: string): Promise<void> {
  send({ type: 'save', blob: await (await fetch(url)).blob(), name });
}

/** The frame may go nowhere by itself, so the window that holds it is asked to follow the link. */
export function follow(address: string, target = '', saveAs?: string): void {
  const href = address.trim();
  if (!href || href === '#') return;
  if (href[0] === '#') {
    setHash(href);
    if (scrollToAnchor(href)) return;
  } else if (/^(blob|data):/i.test(href)) return void save(href, saveAs ?? '').catch(() => undefined);
  const reference = referenceOf(href);
  if (reference && turnNamedFrame(target, reference)) return;
  // Authors often leave out the scheme, which the player makes up for.
  send({ type: 'link', href: /^(www\.|#)/i.test(href) ? href : (reference ?? absoluteAddress(href)), target, saveAs });
}

function followElement(link: Element): boolean {
  const href = link.getAttribute('href') ?? link.getAttribute('xlink:href');
  if (href === null || /^\s*javascript:/i.test(href)) return false;
  const target = link.getAttribute('target') ?? document.querySelector('base[target]')?.getAttribute('target');
  follow(href, target ?? '', link.getAttribute('download') ?? undefined);
  return true;
}

/** Runs `action` after the page's own listeners, wherever they stop the event, unless they cancel it. */
function asDefault(type: string, action: (event: Event) => void): void {
  const arm = (event: Event): void => {
    const armed = new AbortController();
    const last = (seen: Event): void => {
      if (seen !== event || !(event.cancelBubble || event.currentTarget === window)) return;
      armed.abort();
      if (!event.defaultPrevented) action(event);
    };
    for (const stop of event.composedPath()) stop.addEventListener(type, last, { signal: armed.signal });
    setTimeout(() => armed.abort());
  };
  addEventListener(type, arm, true);
}

export function watchLinks(): void {
  asDefault('click', (event) => {
    const link = event.composedPath().find((stop) => stop instanceof Element && stop.matches('a, area'));
    if (link && followElement(link as Element)) event.preventDefault();
  });
  asDefault('submit', (event) => (event.target as HTMLFormElement).method === 'dialog' || event.preventDefault());
}

export function hookLinks(ownAddress: string): void {
  // Scripts save a file by clicking a link that is in no document.
  wrapMethod(HTMLAnchorElement.prototype, 'click', (link, click) =>
    link.isConnected ? click() : void followElement(link),
  );
  wrapMethod(HTMLAnchorElement.prototype, 'dispatchEvent', (link, dispatch, event: Event) =>
    link.isConnected || event.type !== 'click' ? dispatch(event) : followElement(link),
  );
  standIn(window, 'open', (address: string | URL = '', target = '_blank') => {
    follow(String(address), target);
    return null;
  });
  // The page's true address is `about:srcdoc`, of which only the anchor may change.
  for (const name of ['pushState', 'replaceState']) {
    wrapMethod(history, name, (_, original, state: unknown, title: unknown, url?: string | URL) => {
      const hash = /#.*/s.exec(String(url))?.[0];
      original(state, title, hash && withHash(hash));
    });
  }
  const go = (address: unknown): void => follow(String(address));
  const routed = { assign: go, replace: go, reload: () => go(ownAddress) };
  const goWithin = (anchor: unknown): void => {
    setHash(String(anchor).replace(/^#?/, '#'));
    scrollToAnchor(location.hash);
  };
  standIn(window, 'elpxLocation', Object.defineProperties(routed, { href: { set: go }, hash: { set: goWithin } }));
}
