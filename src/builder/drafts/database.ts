const NAME = 'elpx-builder';
const VERSION = 1;
const STORES = ['summaries', 'editions', 'parts'] as const;
/** Safari sometimes never answers a request to open. */
const OPEN_LIMIT_MS = 8000;

export type Stores = Readonly<Record<(typeof STORES)[number], IDBObjectStore>>;

export function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error('The store refused a request.'));
  });
}

function open(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(NAME, VERSION);
    request.onupgradeneeded = () => STORES.forEach((name) => request.result.createObjectStore(name));
    const timer = setTimeout(() => {
      reject(new Error('The store does not answer.'));
      request.onsuccess = () => request.result.close();
    }, OPEN_LIMIT_MS);
    resultOf(request)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}

/**
 * Runs `work` in one transaction, and resolves once it is committed. `work` may await only requests to these stores.
 * No connection is held, so a newer version in another tab is never kept waiting.
 */
export async function inStores<T>(mode: IDBTransactionMode, work: (stores: Stores) => Promise<T>): Promise<T> {
  const database = await open();
  try {
    const transaction = database.transaction(STORES, mode);
    const committed = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error ?? new Error('The store gave up.'));
    });
    const stores = Object.fromEntries(STORES.map((name) => [name, transaction.objectStore(name)])) as Stores;
    const working = work(stores);
    // Half a draft is worse than the one before. Aborting throws if the store has already done so.
    working.catch(() => transaction.abort()).catch(() => undefined);
    return (await Promise.all([working, committed]))[0];
  } finally {
    database.close();
  }
}
