import { readFile, referenceOf, urlOf } from './files.js';
import { wrapMethod } from './patch.js';

/** Answers `fetch` and `XMLHttpRequest` from the package. Other addresses go on to be refused by the policy. */
export function hookRequests(): void {
  const nativeFetch = fetch;
  window.fetch = async (input, options) => {
    const reference = referenceOf(input instanceof Request ? input.url : String(input));
    if (!reference) return nativeFetch(input, options);
    const file = await readFile(reference);
    return file ? new Response(file.blob) : new Response(null, { status: 404, statusText: 'Not Found' });
  };

  const waiting = new WeakMap<XMLHttpRequest, () => Promise<boolean>>();
  const { prototype } = XMLHttpRequest;
  wrapMethod(prototype, 'open', (request, open, method: string, address: unknown, ...rest: unknown[]) => {
    waiting.delete(request);
    const reference = referenceOf(String(address));
    const url = reference && urlOf(reference);
    if (typeof url === 'string') return open('GET', url, ...rest);
    open(method, address, ...rest);
    // A synchronous request cannot wait for a file that is not here yet.
    if (!url || rest[0] === false) return;
    const reopen = async (): Promise<boolean> => {
      const found = await url;
      if (waiting.get(request) !== reopen) return false;
      open('GET', found);
      return true;
    };
    waiting.set(request, reopen);
  });
  wrapMethod(prototype, 'send', (request, send, body: unknown) => {
    const reopen = waiting.get(request);
    if (reopen) void reopen().then((wanted) => wanted && send());
    else send(body);
  });
  wrapMethod(prototype, 'abort', (request, abort) => {
    waiting.delete(request);
    abort();
  });

  // No policy covers these, and they reach the network. Taking them away stops careless code, not determined code.
  for (const name of ['RTCPeerConnection', 'webkitRTCPeerConnection']) Reflect.deleteProperty(window, name);
}
