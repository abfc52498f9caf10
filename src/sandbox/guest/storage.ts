import type { Saved } from '../protocol.js';
import { fitsStorage } from '../saved.js';
import { send } from './channel.js';
import { standIn } from './patch.js';

type Area = keyof Saved;

const areas: Record<Area, Map<string, string>> = { local: new Map(), cookies: new Map(), scorm: new Map() };
let dirty = false;

export function snapshot(): Saved {
  return { local: [...areas.local], cookies: [...areas.cookies], scorm: [...areas.scorm] };
}

function changed(): void {
  if (dirty) return;
  dirty = true;
  queueMicrotask(() => {
    dirty = false;
    send({ type: 'storage', saved: snapshot() });
  });
}

export function kept(area: Area, key: string): string | undefined {
  return areas[area].get(key);
}

/** False, with nothing changed, when there is no room. */
export function keep(area: Area, key: string, value: string): boolean {
  if (!fitsStorage({ ...snapshot(), [area]: [...new Map(areas[area]).set(key, value)] })) return false;
  areas[area].set(key, value);
  changed();
  return true;
}

/** Takes on what a nested page has stored, or what the player kept. */
export function restore(saved: Saved): void {
  for (const area of Object.keys(areas) as Area[]) {
    areas[area].clear();
    for (const [key, value] of saved[area]) areas[area].set(key, value);
  }
}

function webStorage(
  items: Map<string, string>,
  put: (key: string, value: string) => unknown,
  onRemove?: () => void,
): object {
  const methods = {
    getItem: (key: unknown) => items.get(String(key)) ?? null,
    setItem(key: unknown, value: unknown): void {
      if (!put(String(key), String(value))) throw new DOMException('The storage is full.', 'QuotaExceededError');
    },
    removeItem: (key: unknown) => void (items.delete(String(key)) && onRemove?.()),
    clear: () => [...items.keys()].forEach(methods.removeItem),
    key: (index: number) => [...items.keys()][index] ?? null,
  };
  return new Proxy(methods, {
    get: (_, key): unknown => (key === 'length' ? items.size : (Reflect.get(methods, key) ?? items.get(key as string))),
    set: (_, key, value) => {
      methods.setItem(key, value);
      return true;
    },
    deleteProperty: (_, key) => {
      methods.removeItem(key);
      return true;
    },
    has: (_, key) => key in methods || items.has(key as string),
    ownKeys: () => [...items.keys()],
    getOwnPropertyDescriptor: (_, key) =>
      items.has(key as string)
        ? { value: items.get(key as string), enumerable: true, configurable: true, writable: true }
        : undefined,
  });
}

function setCookie(text: unknown): void {
  const [, name = '', value = '', rest = ''] = /^(?:([^=;]*)=)?([^;]*)(;.*)?$/s.exec(String(text).trimStart())!;
  const expires = Date.parse(/;\s*expires=([^;]*)/i.exec(rest)?.[1] ?? '');
  if (!(expires < Date.now() || /;\s*max-age=(0|-\d+)\s*(;|$)/i.test(rest))) keep('cookies', name.trim(), value.trim());
  else if (areas.cookies.delete(name.trim())) changed();
}

/** In an opaque origin, merely reading the browser's own storage or cookies throws. */
export function installStorage(saved: Saved): void {
  restore(saved);
  const session = new Map<string, string>();
  standIn(
    window,
    'localStorage',
    webStorage(areas.local, (key, value) => keep('local', key, value), changed),
  );
  standIn(
    window,
    'sessionStorage',
    webStorage(session, (key, value) => session.set(key, value)),
  );
  Object.defineProperty(document, 'cookie', {
    get: () => [...areas.cookies].map(([name, value]) => (name ? `${name}=${value}` : value)).join('; '),
    set: setCookie,
  });
}
