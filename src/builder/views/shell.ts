import { untracked } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { keyed } from 'lit/directives/keyed.js';
import { directionOf } from '../../i18n/catalogue.js';
import { fileDrop } from '../actions/files.js';
import { openExport } from '../dialogs/export-dialog.js';
import type { Opener } from '../opener.js';
import type { Store } from '../store.js';
import { button, tool } from './controls.js';
import { icon, ICONS } from './icons.js';
import { openFirst, renderWelcome } from './welcome.js';
import { Workspace } from './workspace.js';

/** The builder's whole interface. */
export class Shell {
  #workspace?: Workspace;

  constructor(
    readonly store: Store,
    readonly opener: Opener,
  ) {}

  release(): void {
    this.#workspace?.close();
    this.#workspace = undefined;
  }

  render(): TemplateResult {
    const { store, opener } = this;
    const session = store.session.value;
    if (session !== this.#workspace?.session) {
      untracked(() => {
        this.release();
        if (session && store.element.isConnected) this.#workspace = new Workspace(store, session, opener);
      });
    }
    const workspace = this.#workspace;
    const language = store.language.value;
    const look = {
      surface: true,
      shell: true,
      narrow: store.narrow.value,
      cramped: store.cramped.value,
      adaptive: !workspace?.canvas.themed.value,
    };
    return html`<div
      class=${classMap(look)}
      part="base"
      tabindex="-1"
      lang=${language}
      dir=${directionOf(language)}
      @keydown=${this.#onKey}
      @dragover=${this.#onStrayFile}
      @drop=${this.#onStrayFile}
    >
      ${workspace ? keyed(workspace, workspace.render()) : renderWelcome(opener)} ${this.#renderBusy()}
      <div class="notices" aria-live="polite">${this.#renderNotice()}</div>
      ${store.menu.render()} ${store.dialogs.render(store.t('close'))}
      <div class="unseen" aria-live="polite">${store.announcement.value}</div>
    </div>`;
  }

  #renderBusy(): unknown {
    const { busy, t } = this.store;
    if (!busy.value) return nothing;
    return html`<div class="busy">
      <progress aria-labelledby="busy" value=${busy.value.fraction ?? nothing}></progress>
      <p id="busy" role="status">${t('opening')}</p>
      ${this.opener.isOpening ? button('secondary', t('cancel'), () => this.opener.cancel()) : nothing}
    </div>`;
  }

  #renderNotice(): unknown {
    const { notice, t } = this.store;
    if (!notice.value) return nothing;
    const { message, failure, action } = notice.value;
    const dismiss = (): unknown => (notice.value = undefined);
    const act = (): void => {
      dismiss();
      action!.run();
    };
    return html`<div class="notice" role=${failure ? 'alert' : nothing}>
      ${failure ? icon(ICONS.warning) : nothing}
      <p>${message}</p>
      ${action ? button('quiet', action.label, act) : nothing} ${tool(t('close'), ICONS.close, dismiss)}
    </div>`;
  }

  /** The browser would leave the page to show a file that is dropped beside its target. */
  readonly #onStrayFile = (event: DragEvent): void => {
    const take = (files: File[]): void => {
      if (/\.elpx?$/i.test(files[0]?.name ?? '')) openFirst(this.opener, files);
      else this.store.notify({ message: this.store.t('strayFile') });
    };
    if (!event.defaultPrevented) fileDrop(take)(event);
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const { store } = this;
    const commands = this.#workspace?.commands;
    const path = event.composedPath() as Element[];
    if (!commands || event.defaultPrevented || path.some(({ localName }) => localName === 'dialog')) return;
    if (event.key === 'Escape' && store.narrow.peek() && store.sidebarOpen.peek()) {
      store.uncover();
      void store.focus('[data-tool=drawer]');
    }
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    // On a keyboard with another alphabet, shortcuts go by the key's place.
    const key = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code.replace('Key', '').toLowerCase();
    // A search box and the activities in the preview keep the browser's own history.
    const isApart = path.some((element) => element.matches?.('[type=search], elpx-player'));
    if (key === 's') void openExport(store, commands.session);
    else if ((key === 'z' || key === 'y') && !isApart) commands.travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
    else return;
    event.preventDefault();
  };
}
