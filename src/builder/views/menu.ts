import { signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { ref } from 'lit/directives/ref.js';
import { icon } from './icons.js';

export interface MenuItem {
  readonly label: string;
  readonly icon: string;
  readonly run: () => unknown;
  readonly disabled?: boolean;
  readonly danger?: boolean;
  /** As `aria-keyshortcuts` spells them. */
  readonly keys?: string;
}

interface OpenMenu {
  readonly label: string;
  readonly groups: readonly (readonly MenuItem[])[];
  readonly anchor: HTMLElement;
}

const GAP = 6;
const ARROWS: Record<string, string> = { Up: '↑', Down: '↓', Left: '←', Right: '→' };

/** The one pop-up menu of a builder. */
export class Menu {
  readonly #open = signal<OpenMenu | undefined>(undefined);

  open(anchor: HTMLElement, label: string, groups: OpenMenu['groups']): void {
    this.#open.value = { anchor, label, groups: groups.filter((group) => group.length) };
  }

  close(): void {
    this.#open.peek()?.anchor.focus({ preventScroll: true });
    this.#open.value = undefined;
  }

  render(): unknown {
    const menu = this.#open.value;
    if (!menu) return nothing;
    const dismiss = (event: Event): void => {
      event.preventDefault();
      this.close();
    };
    return keyed(
      menu,
      html`<div class="menu-scrim" @click=${dismiss} @contextmenu=${dismiss} @wheel=${() => this.close()}></div>
        <div class="popup" role="menu" aria-label=${menu.label} ${ref(this.#place)} @keydown=${this.#onKey}>
          ${menu.groups.map((group, at) => html`${at ? html`<hr />` : nothing}${group.map((item) => this.#renderItem(item))}`)}
        </div>`,
    );
  }

  #renderItem({ label, icon: path, run, disabled, danger, keys }: MenuItem): TemplateResult {
    const choose = (): void => {
      this.close();
      run();
    };
    return html`<button
      type="button"
      role="menuitem"
      class=${danger ? 'destructive' : ''}
      aria-keyshortcuts=${keys ?? nothing}
      ?disabled=${disabled}
      @click=${choose}
    >
      ${icon(path)}<span>${label}</span>
      ${keys ? html`<kbd aria-hidden="true">${keys.replace(/Arrow(\w+)/, (_, way: string) => ARROWS[way]!)}</kbd>` : nothing}
    </button>`;
  }

  /** Under its button if there is room in what is visible of the builder, and otherwise above. */
  readonly #place = (element?: Element): void =>
    queueMicrotask(() => {
      const popup = element as HTMLElement | undefined;
      const anchor = this.#open.peek()?.anchor.getBoundingClientRect();
      const frame = popup?.offsetParent?.getBoundingClientRect();
      if (!popup || !anchor || !frame) return;
      const [ceiling, floor] = [Math.max(frame.top, 0) + GAP, Math.min(frame.bottom, innerHeight) - GAP];
      popup.style.maxHeight = `${floor - ceiling}px`;
      const { offsetWidth: width, offsetHeight: height } = popup;
      const top = anchor.bottom + height <= floor ? anchor.bottom : Math.max(anchor.top - height, ceiling);
      const left = anchor.left + width + GAP <= frame.right ? anchor.left : anchor.right - width;
      popup.style.top = `${top - frame.top}px`;
      popup.style.left = `${Math.max(left - frame.left, GAP)}px`;
      popup.querySelector<HTMLElement>(':enabled')?.focus({ preventScroll: true });
    });

  readonly #onKey = (event: KeyboardEvent): void => {
    const items = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>(':enabled')];
    const at = items.indexOf(event.target as HTMLElement);
    const to = { ArrowDown: (at + 1) % items.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (to !== undefined) items.at(to)!.focus();
    else if (event.key === 'Escape' || event.key === 'Tab') this.close();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
}
