/**
 * Files that a test uploads and a player then fetches, under /mock/<site>/. Every request is logged, found or not.
 * The options are described in test/support/mock-site.ts.
 */
import { EventEmitter, once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';

const files = new Map();
const logs = new Map();
const outages = new Map();
const releases = new EventEmitter().setMaxListeners(0);
let uploads = 0;

function allowOrigin(context, { cors, exposeHeaders = true }) {
  if (!cors) return;
  context.set('access-control-allow-origin', cors === 'credentials' ? context.get('origin') : '*');
  if (cors === 'credentials') context.set('access-control-allow-credentials', 'true');
  if (exposeHeaders) context.set('access-control-expose-headers', 'content-range, etag');
}

async function serve(context, site, file, logged) {
  const { ranges = true, status, type = 'application/octet-stream', headers = {}, held } = file.options;
  if (held) await once(releases, site);
  allowOrigin(context, file.options);
  context.set({ ...headers, etag: file.etag });
  const fault = file.options.faults?.shift() ?? status;
  if (typeof fault === 'number') return void (context.status = fault);

  let { body } = file;
  const [, first, last] = (ranges && /^bytes=(\d+)-(\d*)$/.exec(context.get('range'))) || [];
  if (first && Number(first) >= body.length) return void (context.status = 416);
  if (first) {
    const end = Math.min(Number(last || Infinity), body.length - 1);
    context.status = 206;
    context.set('content-range', `bytes ${first}-${end}/${body.length}`);
    body = body.subarray(Number(first), end + 1);
  }
  logged.bytes = context.method === 'HEAD' ? 0 : body.length;
  context.body = body;
  context.type = type;
  if (fault === 'drop') {
    context.respond = false;
    context.res.write(body.subarray(0, body.length >> 1), () => context.res.destroy());
  }
}

/** Answered directly, or the runner would print each error: tests expect these. */
function fail(context, { status, headers }) {
  context.respond = false;
  context.status = 200;
  if (status === 'reset') context.res.destroy();
  else if (status !== 'silence') context.res.writeHead(status, headers).end();
}

export async function mockServer(context, next) {
  const [, site, name] = /^\/mock\/([^/]+)\/(.*)$/.exec(context.path) ?? [];
  if (!site) return next();
  const key = `${site}/${decodeURIComponent(name)}`;
  if (!logs.has(site)) logs.set(site, []);
  if (name === '.outage') {
    outages.set(site, JSON.parse(context.query.options));
    context.status = 204;
  } else if (name === '.release') {
    for (const [stored, file] of files) if (stored.startsWith(`${site}/`)) file.options.held = false;
    releases.emit(site);
    context.status = 204;
  } else if (context.method === 'PUT') {
    const options = JSON.parse(context.query.options);
    files.set(key, { body: await buffer(context.req), options, etag: `"${++uploads}"` });
    context.status = 204;
  } else if (context.method === 'DELETE') {
    for (const stored of files.keys()) if (stored.startsWith(`${site}/`)) files.delete(stored);
    context.status = 204;
  } else if (name === '.log') {
    context.body = logs.get(site);
  } else {
    const logged = {
      name: decodeURIComponent(name),
      range: context.get('range'),
      cookie: context.get('cookie'),
      referrer: context.get('referer'),
      bytes: 0,
    };
    logs.get(site).push(logged);
    const outage = outages.get(site);
    if (outage && new RegExp(outage.only ?? '').test(logged.name + context.search)) fail(context, outage);
    else if (files.has(key)) await serve(context, site, files.get(key), logged);
    else if (/^dist\/(\w+\/)?[\w-]+\.js$/.test(logged.name)) {
      context.body = await readFile(logged.name);
      context.type = 'text/javascript';
    } else fail(context, { status: 404 });
  }
}
