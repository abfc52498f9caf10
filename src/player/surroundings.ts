import { effect } from '@preact/signals-core';
import { onTranslationAdded } from '../i18n/catalogue.js';
import { playerCatalogue } from '../i18n/player/index.js';
import { destinationInHash } from './address-bar.js';
import { applyPreferences } from './preferences.js';
import type { Store } from './store.js';

const NARROW_BELOW = 760;

function followWidth(player: HTMLElement, store: Store, signal: AbortSignal): void {
  const sizes = new ResizeObserver(([entry]) => {
    const { width } = entry!.contentRect;
    if (!width || store.narrow.peek() === width < NARROW_BELOW) return;
    // Changing the layout from inside the observer would be reported to the host as an error.
    setTimeout(() => {
      store.narrow.value = player.clientWidth < NARROW_BELOW;
      store.menuChoice.value = undefined;
    });
  });
  sizes.observe(player);
  signal.addEventListener('abort', () => sizes.disconnect());
}

function followHash({ course: current, options, status }: Store): void {
  const course = current.peek();
  if (!course || !options.peek().history || status.peek() !== 'ready') return;
  const destination = location.hash ? destinationInHash(course) : course.entrance;
  if (destination) void course.show(destination, { fromHistory: true, byReader: true });
}

function followLanguage(store: Store, signal: AbortSignal): void {
  const translate = (): void => {
    const language = store.wantedLanguage.value;
    void playerCatalogue.load(language).then((t) => {
      if (language === store.wantedLanguage.peek()) store.t.value = t;
    });
  };
  signal.addEventListener('abort', effect(translate));
  onTranslationAdded(() => {
    translate();
    void store.course.peek()?.refresh(true);
  }, signal);
}

/** Keeps the store in step with the page around the player, until `signal` aborts. */
export function watchSurroundings(player: HTMLElement, store: Store, signal: AbortSignal): void {
  followWidth(player, store, signal);
  followLanguage(store, signal);
  applyPreferences(store, signal);
  addEventListener('popstate', () => followHash(store), { signal });
  player.addEventListener('fullscreenchange', () => (store.fullscreen.value = player.matches(':fullscreen')), {
    signal,
  });
}
