import type { Reply, Request } from './protocol.js';
import { answer } from './serve.js';
import { PackageService } from './service.js';

const service = new PackageService();

let parts: Record<string, string> = {};

function send(reply: Reply): void {
  // Chromium remembers that a script's address failed, and names it in the error. The next try gets another.
  const problem = 'details' in reply ? String(reply.details.problem) : '';
  for (const [name, address] of Object.entries(parts)) if (problem.endsWith(address)) parts[name] += '?';
  postMessage(reply);
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  if ('parts' in data) {
    parts = data.parts;
    Object.assign(globalThis, { elpxParts: parts });
  } else void answer(service, data, send);
});
postMessage('ready');
