import { signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { tool } from '../views/controls.js';
import { ICONS } from '../views/icons.js';

export interface Dialog {
  readonly title: string;
  readonly wide?: boolean;
  /** Drawn again whenever a signal that it reads changes. */
  readonly body: () => unknown;
  readonly actions?: () => unknown;
}

interface Shown extends Dialog {
  readonly dismiss: () => void;
  readonly attach: (element?: Element) => void;
}

/** The modal dialogs of a builder, one above another. */
export class Dialogs {
  readonly #shown = signal<readonly Shown[]>([]);

  get isOpen(): boolean {
    return this.#shown.peek().length > 0;
  }

  /** Resolves to what the dialog passes to `close`, or to undefined when it is dismissed. */
  ask<T>(make: (close: (answer?: T) => void) => Dialog): Promise<T | undefined> {
    return new Promise((resolve) => {
      let element: HTMLDialogElement | undefined;
      const close = (answer?: T): void => {
        // Closing it before it is removed hands focus back.
        element?.close();
        this.#shown.value = this.#shown.peek().filter((other) => other !== shown);
        resolve(answer);
      };
      const attach = (attached?: Element): void => {
        element = attached as HTMLDialogElement | undefined;
        queueMicrotask(() => element?.isConnected && !element.open && element.showModal());
      };
      const shown: Shown = { ...make(close), dismiss: () => close(), attach };
      this.#shown.value = [...this.#shown.peek(), shown];
    });
  }

  dismissAll(): void {
    for (const { dismiss } of this.#shown.peek().toReversed()) dismiss();
  }

  render(closeLabel: string): unknown {
    const renderOne = ({ title, wide, body, actions, dismiss, attach }: Shown): TemplateResult =>
      html`<dialog class=${wide ? 'wide' : ''} part="dialog" aria-label=${title} ${ref(attach)} @close=${dismiss}>
        <h2 dir="auto">${title}</h2>
        <div class="dialog-body">${body()}</div>
        ${actions ? html`<div class="choices">${actions()}</div>` : nothing}
        ${tool(closeLabel, ICONS.close, dismiss, { name: 'dismiss' })}
      </dialog>`;
    return repeat(this.#shown.value, (shown) => shown, renderOne);
  }
}
