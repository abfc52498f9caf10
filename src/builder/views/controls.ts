import { html, nothing, type TemplateResult } from 'lit';
import { icon } from './icons.js';

type Handler = (event: MouseEvent & { currentTarget: HTMLElement }) => unknown;

export interface ToolOptions {
  /** A disabled tool keeps focus, so that pressing it to its limit does not lose the keyboard's place. */
  readonly disabled?: boolean;
  readonly pressed?: boolean;
  readonly expanded?: boolean;
  readonly popup?: 'menu' | 'dialog';
  /** Its `data-tool`, by which CSS styles it and focus finds it after a redraw. */
  readonly name?: string;
  readonly tabindex?: number;
}

/** A button that shows only an icon. */
export function tool(label: string, path: string, onClick: Handler, options: ToolOptions = {}): TemplateResult {
  const { disabled, pressed, expanded, popup, name, tabindex } = options;
  return html`<button
    type="button"
    class="tool"
    part="button"
    title=${label}
    aria-label=${label}
    data-tool=${name ?? nothing}
    tabindex=${tabindex ?? nothing}
    aria-disabled=${disabled ? 'true' : nothing}
    aria-pressed=${pressed ?? nothing}
    aria-expanded=${expanded ?? nothing}
    aria-haspopup=${popup ?? nothing}
    @click=${disabled ? undefined : onClick}
  >
    ${icon(path, name)}
  </button>`;
}

export function button(
  look: 'primary' | 'secondary' | 'danger' | 'quiet',
  label: string,
  onClick: Handler,
  { path, disabled = false }: { path?: string; disabled?: boolean } = {},
): TemplateResult {
  return html`<button type="button" class=${look} part="button" ?disabled=${disabled} @click=${onClick}>
    ${path ? icon(path) : nothing}<span>${label}</span>
  </button>`;
}

export function searchBox(label: string, onInput: (query: string) => void, query: string): TemplateResult {
  return html`<input
    type="search"
    aria-label=${label}
    placeholder=${label}
    .value=${query}
    @input=${(event: Event) => onInput((event.target as HTMLInputElement).value)}
  />`;
}

/** Scrolls one pane, and never the host page, as little as brings an element into sight. */
export function scrollWithin(pane: HTMLElement, element: Element, margin = 8): void {
  const { top, height } = element.getBoundingClientRect();
  const above = top - pane.getBoundingClientRect().top - margin;
  const below = above + height + 2 * margin - pane.clientHeight;
  pane.scrollTop += above < 0 ? above : Math.max(0, Math.min(below, above));
}
