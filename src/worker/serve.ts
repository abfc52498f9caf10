import type { ProgressListener } from '../archive/archive.js';
import { toElpxError } from '../errors.js';
import type { Channel, Reply, Request } from './protocol.js';
import { PackageService } from './service.js';

const PROGRESS_INTERVAL_MS = 50;

export async function answer(service: PackageService, request: Request, reply: (reply: Reply) => void): Promise<void> {
  if (!('id' in request)) return;
  const { id, method, args } = request;
  let reportedAt = -Infinity;
  const onProgress: ProgressListener = (loaded, total) => {
    if (loaded !== total && performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
    reportedAt = performance.now();
    reply({ id, progress: [loaded, total] });
  };
  try {
    reply({ id, result: await (service[method] as (...all: unknown[]) => Promise<unknown>)(onProgress, ...args) });
  } catch (thrown) {
    const { reason, details } = toElpxError(thrown);
    reply({ id, reason, details });
  }
}

/** Serves on the calling thread, for hosts that allow no worker at all. */
export function makeLocalChannel(): Channel {
  const service = new PackageService();
  const channel: Channel = {
    onmessage: null,
    onerror: null,
    postMessage: (request) =>
      void answer(service, request, (data) => channel.onmessage?.({ data } as MessageEvent<Reply>)),
    terminate: () => service.close(),
  };
  return channel;
}
