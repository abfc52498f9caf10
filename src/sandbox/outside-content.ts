import { openDialog } from '../content/dialog.js';
import { h } from '../content/dom.js';
import { showRemoteFrame } from '../content/embeds.js';
import type { Scope } from '../content/environment.js';
import { notice } from '../content/placeholders.js';
import { classifyReference } from '../format/references.js';
import { followLink } from './follow-link.js';
import { isPlainHost } from './policy.js';
import type { Launch } from './protocol.js';

const MAX_HOSTS = 8;
const VIDEO = /^https:\/\/www\.youtube-nocookie\.com\/embed\/[\w-]+(\?[\w=&]*)?$/;

/** What a frame wants from other sites. It is offered and shown here, where the frame's scripts cannot fake or read it. */
export class OutsideContent {
  readonly #video = h('div', { class: 'elpx-frame-video' });
  readonly element = h('div', {}, this.#video);
  readonly #offers = new Map<string, HTMLElement>();
  #showing?: AbortController;

  /** `onAllowed` is told whether the reader allowed the host here, or somewhere else on the page. */
  constructor(
    readonly scope: Scope,
    readonly onAllowed: (here: boolean) => void,
  ) {}

  /** The hosts for a frame that is about to start, whose offers are then withdrawn. */
  grant(): Launch['hosts'] {
    const { mode, allowedHosts } = this.scope.remote;
    const hosts = mode === 'ask' ? [...allowedHosts] : [];
    for (const host of hosts) this.#offers.get(host)?.remove();
    this.showVideo('');
    return mode === 'allow' ? 'any' : hosts;
  }

  /** Names a host that the frame needs, and lets the reader allow it. */
  offer(address: string): void {
    const { remote, t, signal } = this.scope;
    const reference = classifyReference(address);
    if (reference.kind !== 'remote') return;
    const { url } = reference;
    const { host } = url;
    if (remote.allows(url) || !isPlainHost(host) || this.#offers.has(host) || this.#offers.size >= MAX_HOSTS) return;
    const asks = remote.mode === 'ask';
    const button = h('button', { type: 'button', class: 'elpx-button' }, t('remoteLoad', { host }));
    const text = h('span', {}, t(asks ? 'remoteAsk' : 'remoteBlocked', { host }));
    this.#offers.set(host, this.element.appendChild(notice(this.scope, 'frame-offer', text, asks && button)));
    let here = false;
    button.addEventListener('click', () => {
      here = true;
      remote.allow(url);
      this.onAllowed(true);
    });
    remote.whenAllowed(url, signal, () => here || this.onAllowed(false));
  }

  /** Shows the online video that a game is asking about, or none. */
  showVideo(address: string): void {
    this.#showing?.abort();
    this.#video.replaceChildren();
    if (!VIDEO.test(address)) return;
    this.#showing = new AbortController();
    const { signal } = this.#showing;
    const holder = this.#video.appendChild(h('span', { class: 'elpx-embed' }));
    showRemoteFrame(holder, new URL(address), { width: '560', height: '315' }, { ...this.scope, signal });
  }

  /** Opens a page or a PDF that the frame had embedded. */
  async openEmbed(address: string): Promise<void> {
    const reference = classifyReference(address);
    if (reference.kind !== 'remote') return followLink(address, undefined, this.scope);
    const dialog = openDialog(reference.url.host, this.scope);
    showRemoteFrame(dialog.body, reference.url, {}, dialog.scope);
  }
}
