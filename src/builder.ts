import { ElpxBuilder } from './builder/elpx-builder.js';
import type { BuilderEventMap } from './builder/events.js';

// The builder previews through the player. Importing all of it also keeps the player in one piece for its own users.
export * from './index.js';

// The script may be on a page twice.
if (!customElements.get('elpx-builder')) customElements.define('elpx-builder', ElpxBuilder);

declare global {
  interface HTMLElementTagNameMap {
    'elpx-builder': ElpxBuilder;
  }
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the events bubble, so every target may hear them
  interface GlobalEventHandlersEventMap extends BuilderEventMap {}
}

export type { ExportOptions } from './builder/events.js';
export { type Edit, EditError } from './edits/edit.js';
export { type BuilderEventMap, ElpxBuilder };
