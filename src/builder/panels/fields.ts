import { html, noChange, nothing, type TemplateResult } from 'lit';
import { Directive, directive, type PropertyPart } from 'lit/directive.js';
import { live } from 'lit/directives/live.js';

type TextControl = HTMLInputElement | HTMLTextAreaElement;

/** Stored text comes back trimmed, or unchanged if it was refused. Neither may disturb the field being typed in. */
class Stored extends Directive {
  #last?: string;

  render(value: string): string {
    return value;
  }

  override update({ element }: PropertyPart, [value]: [string]): unknown {
    const control = element as TextControl;
    const isEcho = control.matches(':focus') && (value === this.#last || value.trim() === control.value.trim());
    this.#last = value;
    if (!isEcho && control.value !== value) control.value = value;
    return noChange;
  }
}

const stored = directive(Stored);

export interface TextOptions {
  readonly hint?: string;
  readonly placeholder?: string;
  readonly rows?: number;
  readonly code?: boolean;
}

export function textField(
  label: string,
  value: string,
  onInput: (text: string) => void,
  { hint, placeholder, rows, code }: TextOptions = {},
): TemplateResult {
  const changed = ({ target }: Event): void => onInput((target as TextControl).value);
  const restore = ({ target }: Event): unknown => ((target as TextControl).value = value);
  const control = rows
    ? html`<textarea
        class=${code ? 'code' : ''}
        dir="auto"
        rows=${rows}
        spellcheck=${!code}
        .value=${stored(value)}
        @input=${changed}
      ></textarea>`
    : html`<input
        dir="auto"
        placeholder=${placeholder ?? nothing}
        .value=${stored(value)}
        @input=${changed}
        @blur=${restore}
      />`;
  return html`<label class="field"
    ><span>${label}</span>${control}${hint ? html`<small>${hint}</small>` : nothing}</label
  >`;
}

/** A stored value that is not among the options is offered too, so that it is never changed by accident. */
export function selectField(
  label: string,
  value: string,
  options: readonly (readonly [string, string])[],
  onChange: (value: string) => void,
): TemplateResult {
  const match = options.find(([option]) => option.toLowerCase() === value.toLowerCase());
  const all = match ? options : [[value, value] as const, ...options];
  return html`<label class="field">
    <span>${label}</span>
    <select @change=${({ target }: Event) => onChange((target as HTMLSelectElement).value)}>
      ${all.map(([option, name]) => html`<option value=${option} .selected=${live(option === (match?.[0] ?? value))}>${name}</option>`)}
    </select>
  </label>`;
}

export function switchField(
  label: string,
  isOn: boolean,
  onChange: (isOn: boolean) => void,
  hint?: string,
): TemplateResult {
  return html`<label class="switch">
    <span>${label}${hint ? html`<small>${hint}</small>` : nothing}</span>
    <input
      type="checkbox"
      role="switch"
      .checked=${live(isOn)}
      @change=${({ target }: Event) => onChange((target as HTMLInputElement).checked)}
    />
  </label>`;
}

export function folded(summary: string, fields: unknown): TemplateResult {
  return html`<details>
    <summary>${summary}</summary>
    ${fields}
  </details>`;
}
