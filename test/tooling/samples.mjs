import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import sirv from 'sirv';

const folder = process.env.ELPX_SAMPLES && resolve(process.env.ELPX_SAMPLES);
const serve = folder && sirv(folder, { dev: true });

export function samplePaths() {
  const names = folder ? readdirSync(folder, { recursive: true }) : [];
  return names.map((name) => name.replaceAll('\\', '/')).sort();
}

export function sampleBlob(path) {
  return new Blob([readFileSync(join(folder, path))]);
}

/** Serves the real packages that ELPX_SAMPLES names under /samples/, and their names as /samples.json. */
export function samples(context, next) {
  if (context.path === '/samples.json') {
    context.body = samplePaths();
  } else if (serve && context.path.startsWith('/samples/')) {
    context.respond = false;
    context.status = 200;
    context.req.url = context.url.slice('/samples'.length);
    serve(context.req, context.res);
  } else return next();
}
