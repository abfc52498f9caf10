import { ElpxPlayer } from './player/elpx-player.js';
import type { PlayerEventMap } from './player/events.js';

// The script may be on a page twice.
if (!customElements.get('elpx-player')) customElements.define('elpx-player', ElpxPlayer);

declare global {
  interface HTMLElementTagNameMap {
    'elpx-player': ElpxPlayer;
  }
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the events bubble, so every target may hear them
  interface GlobalEventHandlersEventMap extends PlayerEventMap {}
}

export { ElpxError, type ElpxErrorCode } from './errors.js';
export type { Diagnostic } from './format/diagnostics.js';
export type { Limits } from './format/limits.js';
export type { Project } from './format/model.js';
export type { PackageSource } from './format/open-package.js';
export type { PageSummary } from './format/outline.js';
export { registerTranslation } from './i18n/catalogue.js';
export type { SearchResult } from './idevices/search.js';
export type { PlayerState } from './player/state.js';
export type { XapiOptions, XapiStatement } from './player/xapi.js';
export { ElpxPlayer, type PlayerEventMap };
