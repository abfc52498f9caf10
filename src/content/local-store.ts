export const LOCAL_PREFIX = 'elpx-player:';

/** `localStorage` throws in sandboxed frames and when it is full, so every use may come to nothing. */
export function readLocal(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(LOCAL_PREFIX + key) ?? 'null');
  } catch {
    return null;
  }
}

export function writeLocal(key: string, value: unknown): boolean {
  try {
    localStorage.setItem(LOCAL_PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
