import type { EventDetails } from '../player/events.js';
import type { PlayerState } from '../player/state.js';

/** What the parent window may post to `embed.html`, once it has received `elpx-ready`. */
export type EmbedCommand =
  | { readonly type: 'elpx-open'; readonly source: string | Blob | ArrayBuffer | Uint8Array }
  | { readonly type: 'elpx-go-to'; readonly target: string }
  | { readonly type: 'elpx-restore'; readonly state: PlayerState | null };

interface EmbedDetails extends Omit<EventDetails, 'elpx-error'> {
  /** `version` rises only if the meaning of a message ever changes. */
  'elpx-ready': { readonly version: 1 };
  /** In CSS pixels. */
  'elpx-height': { readonly height: number };
  'elpx-error': Omit<EventDetails['elpx-error'], 'error'>;
}

/** What `embed.html` posts to its parent window. */
export type EmbedMessage = {
  [Type in keyof EmbedDetails]: { readonly type: Type; readonly detail: EmbedDetails[Type] };
}[keyof EmbedDetails];
