import type { Request } from './protocol.js';
import { answer } from './serve.js';
import { PackageService } from './service.js';

const service = new PackageService();

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  if ('parts' in data) Object.assign(globalThis, { elpxParts: data.parts });
  else void answer(service, data, (reply) => postMessage(reply));
});
postMessage('ready');
