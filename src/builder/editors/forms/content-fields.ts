/** The controls that show a package's own content, and so need an editor's context. */
import { html, nothing, type TemplateResult } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { ref } from 'lit/directives/ref.js';
import { icon } from '../../../player/views/icons.js';
import type { EditorContext } from '../context.js';
import { loadPicture } from '../rich/pictures.js';
import { Surface, type SurfaceOptions } from '../rich/surface.js';
import { keepFocus } from '../toolbar.js';
import { ANSWERS_TOOL, GAP_TOOL, type Tool } from '../tools.js';
import type { Binding } from './binding.js';

class RichText extends Directive {
  #surface?: Surface;

  render(context: EditorContext, text: Binding<string>, options: SurfaceOptions): unknown {
    this.#surface ??= new Surface(context);
    const surface = this.#surface;
    surface.show(text.value, { ...options, onChange: (edited) => text.set(edited) });
    const toolButton = (tool: Tool): TemplateResult =>
      html`<button
        type="button"
        class="secondary"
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
    <span aria-hidden="true">${label}</span>${richText(context, text, { label, ...options })}
  </div>`;
}

export function picturePreview(reference: string, context: EditorContext): TemplateResult {
  const load = (image?: Element): void => {
    if (image instanceof HTMLImageElement) void loadPicture(image, reference, context);
  };
  return html`<img class="thumbnail" alt="" ${ref(load)} />`;
}
