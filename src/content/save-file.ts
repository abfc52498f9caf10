import { OPAQUE_TYPE } from '../format/media-types.js';
import { h } from './dom.js';

/** Long enough for the browser to take hold of the blob. */
const RELEASE_AFTER_MS = 2000;

export function saveFile(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob.slice(0, blob.size, OPAQUE_TYPE));
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), RELEASE_AFTER_MS);
}
