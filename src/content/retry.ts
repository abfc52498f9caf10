/**
 * Work that failed for want of the network waits here, and is done again when there is hope.
 *
 * Browsers fire `online` only when a cable or Wi-Fi returns, not a router or a server. So at growing intervals one
 * waiting piece of work is tried, each in its turn, and its success lets all the others go.
 */
import type { ElpxError } from '../errors.js';

const FIRST_INTERVAL_MS = 1000;
const LONGEST_INTERVAL_MS = 8000;

const waiting = new Set<() => void>();
let interval = FIRST_INTERVAL_MS;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Whether a file or a lazily imported script failed to arrive, and may yet. */
export function isNetworkFailure(error: unknown): boolean {
  const { code, reason, message } = Object(error) as ElpxError;
  return code === 'network' ? !reason.startsWith('file-') : /imported module|module script/.test(message);
}

export function retryAll(): void {
  interval = FIRST_INTERVAL_MS;
  clearTimeout(timer);
  timer = undefined;
  for (const resume of waiting) resume();
}

function scheduleNext(): void {
  timer ??= setTimeout(() => {
    timer = undefined;
    const [first] = waiting;
    interval = first ? Math.min(2 * interval, LONGEST_INTERVAL_MS) : FIRST_INTERVAL_MS;
    first?.();
    if (waiting.size) scheduleNext();
  }, interval);
}

function nextTurn(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const resume = (): void => {
      waiting.delete(resume);
      signal.removeEventListener('abort', resume);
      resolve();
    };
    waiting.add(resume);
    signal.addEventListener('abort', resume);
    globalThis.addEventListener?.('online', retryAll);
    scheduleNext();
  });
}

/** Does `work` until it ends in anything but a network failure, or `signal` aborts. `onWait` hears of each wait. */
export async function retrying<T>(work: () => Promise<T>, signal: AbortSignal, onWait?: () => void): Promise<T> {
  for (let hasWaited = false; ; hasWaited = true) {
    try {
      const result = await work();
      if (hasWaited) retryAll();
      return result;
    } catch (error) {
      if (signal.aborted || !isNetworkFailure(error)) throw error;
      onWait?.();
      await nextTurn(signal);
      signal.throwIfAborted();
    }
  }
}

/** The same for work that a page should not wait for: once it has to wait, it carries on in the background. */
export function nowOrLater(work: () => Promise<unknown>, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => void retrying(work, signal, resolve).then(() => resolve(), reject));
}
