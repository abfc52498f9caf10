import { parts, source, url } from 'classic:elpx-worker';
import { trusted } from '../trusted-types.js';
import type { Channel } from './protocol.js';

function launch(address: string): Promise<Worker> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(trusted().createScriptURL(address));
    worker.onmessage = () => resolve(worker);
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      reject(new Error('The worker did not start.'));
    };
    worker.postMessage({ parts: parts() });
  });
}

/** A blob starts from any origin. A policy that forbids it gets the file, and failing that the main thread. */
export async function startWorker(): Promise<{ channel: Channel; onMainThread: boolean }> {
  const blobUrl = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  try {
    return { channel: await launch(blobUrl).catch(() => launch(url())), onMainThread: false };
  } catch {
    return { channel: (await import('./serve.js')).makeLocalChannel(), onMainThread: true };
  } finally {
    URL.revokeObjectURL(blobUrl);
  }
}
