/**
 * The build passes every `import()` of the elements through here, so that one that failed can be made again.
 *
 * Chromium remembers for the life of the page that a module's address failed, so the module is asked for under
 * another. A query does for the module itself. If a module that it imports has failed too, the folder's name is spelled
 * with percent signs, which gives all its lazy neighbours new addresses while the server sees the same files.
 */
import { isNetworkFailure } from './content/retry.js';

const TIMEOUT_MS = 25_000;

const recovered = new Map<string, Promise<unknown>>();
let queries = 0;
let spellings = 0;

const importAt = (address: string): Promise<unknown> => import(/* @vite-ignore */ /* webpackIgnore: true */ address);

/** Each bit of `number` says whether one letter is encoded. */
function respelled(folder: string, number: number): string {
  return folder.replace(/./g, (letter, at: number) =>
    (number >> at) & 1 ? `%${letter.charCodeAt(0).toString(16)}` : letter,
  );
}

async function importAnew(address: string): Promise<unknown> {
  try {
    return await importAt(`${address}?${++queries}`);
  } catch {
    // Spellings are few, so none is spent while the line is down.
    await fetch(address, { method: 'HEAD', mode: 'no-cors', cache: 'no-store' });
    return importAt(address.replace(/chunks(?=\/[^/]*$)/, (folder) => respelled(folder, ++spellings)));
  }
}

/**
 * The module's name is read from the code that imports it, as a host's bundler may have left it. The error is no guide:
 * Firefox names whichever dependency failed, and Safari names nothing.
 */
function recover(error: Error, load: () => Promise<unknown>): Promise<unknown> {
  const name = /\/([\w-]+\.js)/.exec(String(load))?.[1];
  if (!name || !isNetworkFailure(error)) throw error;
  const address = new URL(name, import.meta.url).href;
  if (!recovered.has(address)) {
    const again = importAnew(address).catch(() => {
      recovered.delete(address);
      throw error;
    });
    recovered.set(address, again);
  }
  return recovered.get(address)!;
}

export function retryImport(load: () => Promise<unknown>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('An imported module took too long')), TIMEOUT_MS);
    void load()
      .catch((error: Error) => recover(error, load))
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
