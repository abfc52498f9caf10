import { effect, signal } from '@preact/signals-core';
import { html, type TemplateResult } from 'lit';
import type { EventDetails } from '../../player/events.js';
import { showEdition } from '../../player/preview.js';
import type { Commands } from '../actions/commands.js';
import { tool } from './controls.js';
import { ICONS } from './icons.js';

/** The host listens to the builder, and must not take the preview's events for its own. */
const PLAYER_EVENTS = Object.keys({
  'elpx-progress': 0,
  'elpx-load': 0,
  'elpx-error': 0,
  'elpx-navigate': 0,
  'elpx-link': 0,
  'elpx-state': 0,
  'elpx-answer': 0,
  'elpx-score': 0,
  'elpx-complete': 0,
  'elpx-xapi': 0,
} satisfies Record<keyof EventDetails, 0>);
const REDRAW_AFTER_MS = 150;

/** The project in the real player, following every edit while it is shown. */
export class Preview {
  readonly #player = signal<HTMLElementTagNameMap['elpx-player'] | undefined>(undefined);
  readonly #asPhone = signal(false);

  constructor(
    readonly commands: Commands,
    closed: AbortSignal,
  ) {
    const { store, session } = commands;
    const stop = effect(() => {
      if (!store.previewing.value) {
        this.#player.value = undefined;
        return;
      }
      const files = { ...session.files.value, project: session.project.value };
      const isFirst = !this.#player.peek();
      const player = this.#player.peek() ?? this.#makePlayer();
      this.#player.value = player;
      player.lang = store.lang.value;
      // The player shows its own errors.
      const show = (): void =>
        void showEdition(player, files, isFirst ? session.page.peek().id : undefined).catch(() => undefined);
      const timer = setTimeout(show, isFirst ? 0 : REDRAW_AFTER_MS);
      return () => clearTimeout(timer);
    });
    closed.addEventListener('abort', stop);
  }

  render(): TemplateResult {
    const { t } = this.commands.store;
    const asPhone = this.#asPhone.value;
    return html`<div class="preview ${asPhone ? 'phone' : ''}">
      <div class="preview-bar">
        <span>${t('previewHint')}</span>
        ${tool(t('wideScreen'), ICONS.screen, () => (this.#asPhone.value = false), { pressed: !asPhone })}
        ${tool(t('phoneScreen'), ICONS.phone, () => (this.#asPhone.value = true), { pressed: asPhone })}
      </div>
      ${this.#player.value}
    </div>`;
  }

  #makePlayer(): HTMLElementTagNameMap['elpx-player'] {
    const { session } = this.commands;
    const player = document.createElement('elpx-player');
    player.teacher = 'toggle';
    for (const name of PLAYER_EVENTS) player.addEventListener(name, (event) => event.stopPropagation());
    let isArrival = true;
    player.addEventListener('elpx-navigate', ({ detail: { pageId } }) => {
      // A hidden page cannot be previewed, which is no reason to lose the author's place.
      if (!isArrival && pageId !== session.page.peek().id) session.select(pageId);
      isArrival = false;
    });
    return player;
  }
}
