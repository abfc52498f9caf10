import { html, nothing, type TemplateResult } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { icon } from '../../../player/views/icons.js';
import type { EditorContext } from '../context.js';
import { Surface, type SurfaceOptions } from '../rich/surface.js';
import { keepFocus } from '../toolbar.js';
import { ANSWERS_TOOL, GAP_TOOL, type Tool } from '../tools.js';
import type { Binding } from './binding.js';

class RichText extends Directive {
  #surface?: Surface;

  render(context: EditorContext, text: Binding<string>, options: SurfaceOptions): unknown {
    const surface = (this.#surface ??= new Surface(context));
    surface.show(text.value, { ...options, onChange: (edited) => text.set(edited) });
    const toolButton = (tool: Tool): TemplateResult =>
      html`<button
        type="button"
        class="action"
        @mousedown=${keepFocus}
        @click=${() => context.attempt(tool.run(surface))}
      >
        ${tool.opensDialog ? nothing : icon(tool.icon)}${context.t(tool.label)}
      </button>`;
    const gapTools = html`<div class="line">
      ${toolButton(GAP_TOOL)}${options.gaps === 'typed' ? toolButton(ANSWERS_TOOL) : nothing}
    </div>`;
    return html`${surface.element}${options.gaps ? gapTools : nothing}`;
  }
}

/** Stored HTML as an editor that lasts from one rendering to the next. */
export const richText = directive(RichText);

export function richField(
  context: EditorContext,
  label: string,
  text: Binding<string>,
  options: Partial<SurfaceOptions> = {},
): TemplateResult {
  return html`<div class="field">
    <span class="name" aria-hidden="true">${label}</span>${richText(context, text, { label, ...options })}
  </div>`;
}
