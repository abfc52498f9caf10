/**
 * A place on the test server for one test's files. `foreign` reaches it through another origin.
 * File options: `ranges` (true), `cors` (true or 'credentials'), `exposeHeaders` (true), `type`, `headers`, `status`,
 * `held`: no reply until `release`, and `faults`: a status, 'drop' or null for each of the first requests.
 * The built scripts are there too, in `dist/`.
 */
export function mockSite({ foreign = false } = {}) {
  const path = `/mock/${Math.random().toString(36).slice(2)}/`;
  const origin = foreign ? `http://127.0.0.1:${location.port}` : location.origin;
  const encoded = (name) => name.split('/').map(encodeURIComponent).join('/');
  const setOutage = (outage) => fetch(`${path}.outage?options=${encodeURIComponent(JSON.stringify(outage))}`);
  const site = {
    host: new URL(origin).host,
    url: (name) => origin + path + encoded(name),
    async put(name, body, options = {}) {
      await fetch(`${path}${encoded(name)}?options=${encodeURIComponent(JSON.stringify(options))}`, {
        method: 'PUT',
        body,
      });
      return site.url(name);
    },
    /** Fails requests until `recover`: with a status, 'reset' or 'silence'. `only` is a pattern for name and query. */
    fail: (status, { only, headers } = {}) => setOutage({ status, only: only?.source, headers }),
    recover: () => setOutage(null),
    release: () => fetch(`${path}.release`),
    /** `{name, range, cookie, referrer, bytes}` for each request so far. */
    requests: async () => (await fetch(`${path}.log`)).json(),
    clear: () => fetch(path, { method: 'DELETE' }),
  };
  return site;
}
