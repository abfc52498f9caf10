export const ADDRESS = 'http://localhost/courses/unit.elpx';
export const LOGIN_PAGE = '<!DOCTYPE html><html><title>Sign in</title><form></form></html>';

const streamOf = (bytes) =>
  new ReadableStream({
    start(controller) {
      controller.enqueue(bytes.slice());
      controller.close();
    },
  });

/** A reply as a static server makes it, by range if one is asked for. */
export function served(bytes, { range }, headers = {}) {
  if (!range) return new Response(streamOf(bytes), { headers: { ...headers, 'content-length': bytes.length } });
  if (range.start >= bytes.length) return new Response(null, { status: 416 });
  const part = bytes.subarray(range.start, range.end);
  const stated = `bytes ${range.start}-${range.start + part.length - 1}/${bytes.length}`;
  return new Response(streamOf(part), { status: 206, headers: { ...headers, 'content-range': stated } });
}

export const status = (code, headers = {}) => new Response(null, { status: code, headers });
export const loginPage = (request = {}) =>
  served(new TextEncoder().encode(LOGIN_PAGE), request, { 'content-type': 'text/html' });
export const noConnection = () => Promise.reject(new TypeError('Failed to fetch'));
/** What a `no-cors` request to another origin gives, whatever the server said. */
export const opaque = () => Response.error();
export const noReply = () => new Promise(() => undefined);

const abortions = new WeakMap();

/** Rejects, as `fetch` and its body do, when the request is aborted. */
function aborted(signal) {
  if (!abortions.has(signal)) {
    const abortion = new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
    abortion.catch(() => undefined);
    abortions.set(signal, abortion);
  }
  return abortions.get(signal);
}

/** The same reply, with a body that comes from `pieces(bytes)`, an async generator. */
export async function paced(response, pieces, { signal }) {
  if (!response.body) return response;
  const rest = pieces((await response.body.getReader().read()).value);
  const stopped = aborted(signal);
  const body = new ReadableStream({
    async pull(controller) {
      const next = await Promise.race([rest.next(), stopped]);
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
  });
  return new Response(body, { status: response.status, headers: response.headers });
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
      signal.throwIfAborted();
      server.requests.push(request);
      return Promise.race([server.answer(request), aborted(signal)]);
    };
  });
  afterEach(() => (globalThis.fetch = real));
  return server;
}

/**
 * Replaces the clock during each test of the enclosing suite. `run` lets time jump from timer to timer until a promise
 * settles. It jumps only between tasks, and the replies above need none, so nothing times out by a race.
 */
export function fakeClock() {
  const real = { setTimeout, clearTimeout, now: Date.now };
  const timers = new Map();
  let now, lastId;
  const nextTask = () =>
    new Promise((resume) => {
      // Quicker than a timer, which browsers hold back by some milliseconds.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resume(port1.close());
      port2.postMessage(0);
    });
  beforeEach(() => {
    [now, lastId] = [Date.UTC(2030, 0, 1), 0];
    timers.clear();
    Date.now = () => now;
    globalThis.clearTimeout = (id) => timers.delete(id);
    globalThis.setTimeout = (action, delay = 0) => {
      timers.set(++lastId, { action, at: now + delay });
      return lastId;
    };
  });
  afterEach(() => {
    Object.assign(globalThis, { setTimeout: real.setTimeout, clearTimeout: real.clearTimeout });
    Date.now = real.now;
  });
  return {
    sleep: (milliseconds) => new Promise((resume) => setTimeout(resume, milliseconds)),
    async run(promise) {
      let isSettled = false;
      const note = () => (isSettled = true);
      promise.then(note, note);
      for (await nextTask(); !isSettled; await nextTask()) {
        const [id, timer] = [...timers].sort(([, a], [, b]) => a.at - b.at)[0] ?? [];
        if (!timer) continue;
        timers.delete(id);
        now = timer.at;
        timer.action();
      }
      return promise;
    },
  };
}
