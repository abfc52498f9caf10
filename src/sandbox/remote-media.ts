import type { Idevice } from '../format/model.js';
import { stringsOf } from '../idevices/stored-text.js';

const MEDIA_KEY = /^(url|audio|img|image|src)/i;
/** Editors leave dead addresses on `localhost` behind. */
const MEDIA_FILE = /^https?:\/\/(?!localhost\b)\S*\.(png|jpe?g|gif|webp|svg|mp[34]|ogg|wav|m4a|webm)\b\S*$/i;

/** The outside addresses of an activity's pictures and sounds, whatever its type. */
export function remoteMediaOf(idevice: Idevice): string[] {
  return stringsOf(idevice).flatMap(([key, text]) => (MEDIA_KEY.test(key) && MEDIA_FILE.test(text) ? [text] : []));
}
