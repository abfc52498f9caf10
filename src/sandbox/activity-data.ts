import type { Idevice } from '../format/model.js';
import { isJsonObject, type JsonObject, readJsonProperties } from '../format/json.js';
import { decodePayload, legacyUnescape, payloadTextIn } from '../idevices/payload.js';

/** What can be told about any activity from its stored data, whatever its type. */
export interface ActivityData {
  readonly hasPayload: boolean;
  /** Its markup and every string in its data, decoded. */
  readonly text: string;
  /** The outside addresses of its pictures and sounds. */
  readonly remoteMedia: readonly string[];
  readonly usesOnlineVideo: boolean;
}

const MEDIA_KEY = /^(url|audio|img|image|src)/i;
/** Editors leave dead addresses on `localhost` behind. */
const MEDIA_FILE = /^https?:\/\/(?!localhost\b).*\.(png|jpe?g|gif|webp|svg|mp[34]|ogg|wav|m4a|webm)\b/i;
const VIDEO_SITE = /\/\/([\w-]+\.)*(youtube(-nocookie)?\.com|youtu\.be|vimeo\.com|mediateca\.educa\.madrid\.org)\//i;

function stringsIn(data: JsonObject | undefined): [key: string, value: string][] {
  const found: [string, string][] = [];
  const pending: unknown[] = [data];
  for (const holder of pending) {
    for (const [key, value] of isJsonObject(holder) || Array.isArray(holder) ? Object.entries(holder) : []) {
      if (typeof value === 'string') found.push([key, value]);
      else pending.push(value);
    }
  }
  return found;
}

export function activityData({ htmlView, jsonProperties }: Idevice): ActivityData {
  const payload = payloadTextIn(htmlView);
  const strings = stringsIn(payload === undefined ? readJsonProperties(jsonProperties) : decodePayload(payload));
  const addresses = strings.filter(([, value]) => /^https?:\/\/\S+$/i.test(value));
  const links = [...htmlView.matchAll(/id="exe-interactive-video-file"[^>]*>\s*<a[^>]*href="([^"]*)/g)];
  return {
    hasPayload: payload !== undefined,
    text: [htmlView, ...strings.map(([, value]) => legacyUnescape(value))].join('\n'),
    remoteMedia: addresses.flatMap(([key, value]) => (MEDIA_KEY.test(key) && MEDIA_FILE.test(value) ? [value] : [])),
    usesOnlineVideo:
      addresses.some(([, value]) => VIDEO_SITE.test(value)) || links.some(([, href]) => /^(https?:)?\/\//.test(href!)),
  };
}
