import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import type { Choices } from '../../../idevices/schema/field.js';
import { icon, ICONS } from '../../../player/views/icons.js';
import type { EditorContext } from '../context.js';
import { loadPicture } from '../rich/pictures.js';
import type { Binding } from './binding.js';

export type View = TemplateResult | typeof nothing;

const inputOf = ({ target }: Event): HTMLInputElement => target as HTMLInputElement;

function field(label: string, control: TemplateResult, help?: string): TemplateResult {
  return html`<label class="field">
    <span class="name">${label}</span>${control}${help ? html`<span class="help">${help}</span>` : nothing}
  </label>`;
}

/** An input whose name is only for those who cannot see where it stands. */
export function bareInput(label: string | undefined, text: Binding<string>, placeholder = ''): TemplateResult {
  return html`<input
    type="text"
    dir="auto"
    aria-label=${label ?? nothing}
    placeholder=${placeholder}
    .value=${live(text.value)}
    @input=${(event: Event) => text.set(inputOf(event).value)}
  />`;
}

export function textInput(label: string, text: Binding<string>, { help = '', placeholder = '' } = {}): TemplateResult {
  return field(label, bareInput(undefined, text, placeholder), help);
}

export function textArea(
  label: string,
  text: Binding<string>,
  { rows = 3, isCode = false, help = '' } = {},
): TemplateResult {
  const area = html`<textarea
    class=${isCode ? 'code' : ''}
    dir=${isCode ? 'ltr' : 'auto'}
    rows=${rows}
    spellcheck=${!isCode}
    .value=${live(text.value.replace(/\r\n?/g, '\n'))}
    @input=${(event: Event) => text.set(inputOf(event).value)}
  ></textarea>`;
  return field(label, area, help);
}

/** A whole number. One that is out of range is brought into it once the typing ends. */
export function numberInput(label: string, number: Binding<number>, least: number, most: number): TemplateResult {
  const take = (event: Event): void => {
    const input = inputOf(event);
    const typed = input.valueAsNumber;
    const allowed = Number.isNaN(typed) ? number.value : Math.min(most, Math.max(least, Math.round(typed)));
    if (event.type === 'change') input.value = String(allowed);
    if (event.type === 'change' || allowed === typed) number.set(allowed);
  };
  const value = String(number.value);
  return field(
    label,
    html`<input
      type="number"
      min=${least}
      max=${most < Infinity ? most : nothing}
      .value=${value}
      @input=${take}
      @change=${take}
    />`,
  );
}

export function checkbox(label: string, flag: Binding<boolean>): TemplateResult {
  const take = (event: Event): void => flag.set(inputOf(event).checked);
  return html`<label class="check"
    ><input type="checkbox" .checked=${live(flag.value)} @change=${take} />${label}</label
  >`;
}

/** `name` tells this group from the others in its form. */
export function radios<Value>(
  legend: string,
  name: string,
  chosen: Binding<Value>,
  choices: Choices<Value>,
): TemplateResult {
  const buttons = choices.map(
    ([value, label]) =>
      html`<label class="check">
        <input
          type="radio"
          name=${name}
          .checked=${live(value === chosen.value)}
          @change=${() => chosen.set(value)}
        />${label}
      </label>`,
  );
  return html`<fieldset>
    <legend>${legend}</legend>
    <div class="line">${buttons}</div>
  </fieldset>`;
}

/** A stored value that is not among the choices is offered too, so that it can stay. */
export function dropdown<Value extends string | number>(
  label: string,
  chosen: Binding<Value>,
  known: Choices<Value>,
): TemplateResult {
  const choices = known.some(([value]) => value === chosen.value)
    ? known
    : [...known, [chosen.value, String(chosen.value)] as const];
  const take = ({ target }: Event): void => chosen.set(choices[(target as HTMLSelectElement).selectedIndex]![0]);
  const options = choices.map(
    ([value, name]) => html`<option .selected=${live(value === chosen.value)}>${name}</option>`,
  );
  return field(
    label,
    html`<select @change=${take}>
      ${options}
    </select>`,
  );
}

export function button(label: string, action: (event: Event) => unknown, path?: string): TemplateResult {
  return html`<button type="button" class="action" @click=${action}>${path ? icon(path) : nothing}${label}</button>`;
}

export function columns(...views: View[]): TemplateResult {
  return html`<div class="columns">${views}</div>`;
}

/** Folded away unless it holds something at first. After that it is the user's to open and close. */
export function disclosure(summary: string | TemplateResult, startsOpen: boolean, ...views: View[]): TemplateResult {
  const openOnce = (details?: Element): void => {
    if (!(details instanceof HTMLDetailsElement) || details.dataset.isFilled === String(startsOpen)) return;
    details.dataset.isFilled = String(startsOpen);
    details.open ||= startsOpen;
  };
  return html`<details ${ref(openOnce)}>
    <summary>${summary}</summary>
    <div class="stack">${views}</div>
  </details>`;
}

/** Says what is still missing, if anything is. */
export function problem(message: string | false | undefined): View {
  return message ? html`<p class="problem">${icon(ICONS.warning)}<span>${message}</span></p>` : nothing;
}

export function thumbnail(reference: string, context: EditorContext): TemplateResult {
  const load = (image?: Element): void =>
    void (image instanceof HTMLImageElement && loadPicture(image, reference, context));
  return html`<img class="thumbnail" alt="" ${ref(load)} />`;
}
