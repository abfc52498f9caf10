import { ElpxBuilder } from './builder/elpx-builder.js';

// The builder previews through the player. Importing all of it also keeps the player in one piece for its own users.
export * from './index.js';

// The script may be on a page twice.
if (!customElements.get('elpx-builder')) customElements.define('elpx-builder', ElpxBuilder);

declare global {
  interface HTMLElementTagNameMap {
    'elpx-builder': ElpxBuilder;
  }
}

export { ElpxBuilder };
