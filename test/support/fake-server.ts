export const ADDRESS = 'http://localhost/courses/unit.elpx';
export const LOGIN_PAGE = '<!DOCTYPE html><html><title>Sign in</title><form></form></html>';

/** A reply as a static server makes it, by range if one is asked for. */
export function served(bytes, { range }, headers = {}) {
  if (!range) return new Response(bytes, { headers: { ...headers, 'content-length': bytes.length } });
  if (range.start >= bytes.length) return new Response(null, { status: 416 });
  const part = bytes.subarray(range.start, range.end);
  const stated = `bytes ${range.start}-${range.start + part.length - 1}/${bytes.length}`;
  return new Response(part, { status: 206, headers: { ...headers, 'content-range': stated } });
}

export const status = (code, headers = {}) => new Response(null, { status: code, headers });
export const loginPage = () => new Response(LOGIN_PAGE, { headers: { 'content-type': 'text/html' } });
export const noConnection = () => Promise.reject(new TypeError('Failed to fetch'));
export const noReply = () => new Promise(() => undefined);

/** Rejects, as `fetch` and its body do, when the request is aborted. */
function aborted(signal) {
  const never = new Promise((_, reject) => {
    if (signal?.aborted) reject(signal.reason);
    signal?.addEventListener('abort', () => reject(signal.reason));
  });
  never.catch(() => undefined);
  return never;
}

/** The same reply, with a body that comes from `pieces(bytes)`, an async generator. */
export async function paced(response, pieces, { signal }) {
  const rest = pieces(new Uint8Array(await response.arrayBuffer()));
  const stopped = aborted(signal);
  const body = new ReadableStream({
    async pull(controller) {
      const next = await Promise.race([rest.next(), stopped]);
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
  });
  return new Response(body, response);
}

/**
 * Stands in for `fetch` during each test of the enclosing suite. Set `answer` to a function from a request,
 * `{url, method, mode, range, signal, time}`, to a Response. `requests` lists those made.
 */
export function fakeServer() {
  const real = globalThis.fetch;
  const server = { answer: noConnection, requests: [] };
  beforeEach(() => {
    server.requests = [];
    globalThis.fetch = async (url, { headers, method = 'GET', mode, signal } = {}) => {
      const [, first, last] = /(\d+)-(\d+)/.exec(headers?.range) ?? [];
      const range = first && { start: Number(first), end: Number(last) + 1 };
      const request = { url: String(url), method, mode, range, signal, time: Date.now() };
      signal?.throwIfAborted();
      server.requests.push(request);
      return Promise.race([server.answer(request), aborted(signal)]);
    };
  });
  afterEach(() => (globalThis.fetch = real));
  return server;
}
