import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { unzipSync } from 'fflate';

const scratch = mkdtempSync(join(tmpdir(), 'elpx-test-'));
after(() => rmSync(scratch, { recursive: true, force: true }));

/** A path under ELPX_SAMPLES, if that is set and has it. */
export function samplePath(path) {
  const whole = process.env.ELPX_SAMPLES && join(process.env.ELPX_SAMPLES, path);
  return whole && existsSync(whole) ? whole : undefined;
}

/** The real packages whose name matches, as `{name, bytes()}`. */
export function samplePackages(pattern, folder = 'corpus/packages') {
  const path = samplePath(folder);
  const names = path ? readdirSync(path).filter((name) => pattern.test(name)) : [];
  return names.map((name) => ({ name, bytes: () => readFileSync(join(path, name)) }));
}

/** Unzips a Blob or bytes, with a reader other than ours, into a new folder. */
export async function unzipped(zip) {
  const folder = mkdtempSync(join(scratch, 'site-'));
  const files = unzipSync(zip instanceof Blob ? new Uint8Array(await zip.arrayBuffer()) : zip);
  for (const [name, bytes] of Object.entries(files).filter(([name]) => !name.endsWith('/'))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
  return { folder, files };
}

/** Imports the helpers of the browser tests, which are TypeScript. */
export async function importSupport(...names) {
  const contents = names.map((name) => `export * from './test/${name}.ts';`).join('');
  const { outputFiles } = await build({
    stdin: { contents: `${contents} export { default as fc } from 'fast-check';`, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    write: false,
  });
  const path = join(scratch, 'support.mjs');
  writeFileSync(path, outputFiles[0].text);
  return import(pathToFileURL(path));
}
