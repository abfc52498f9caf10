import { effect } from '@preact/signals-core';
import { readLocal, writeLocal } from '../content/local-store.js';
import { isJsonObject } from '../format/json.js';
import type { Store } from './store.js';

export const TEXT_SCALES = [0.85, 1, 1.15, 1.3, 1.5, 1.75, 2];

/** A reader's needs do not change from course to course, so these are kept for the whole site. */
export function savePreferences({ textScale, easyFont }: Store): void {
  writeLocal('preferences', { version: 1, textScale: textScale.peek(), easyFont: easyFont.peek() });
}

/** Restores the reading options, and keeps the content in step with them until `until` aborts. */
export function applyPreferences(store: Store, until: AbortSignal): void {
  const saved = readLocal('preferences');
  if (isJsonObject(saved)) {
    store.textScale.value = TEXT_SCALES.find((scale) => scale === saved.textScale) ?? 1;
    store.easyFont.value = saved.easyFont === true;
  }
  const stop = effect(() => {
    const view = store.course.value?.view.value;
    if (!view) return;
    // Zoom, unlike a font size, also reaches text that a theme or an author sized in pixels.
    view.element.style.setProperty('zoom', String(store.textScale.value));
    if (!store.easyFont.value) return;
    const inUse = new AbortController();
    import('./easy-font.js')
      .then(({ useEasyFont }) => useEasyFont(view, inUse.signal))
      .catch(() => (store.easyFont.value = false));
    return () => inUse.abort();
  });
  until.addEventListener('abort', stop);
}
