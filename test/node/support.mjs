import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { after } from 'mocha';

const scratch = mkdtempSync(join(tmpdir(), 'elpx-test-'));
after(() => rmSync(scratch, { recursive: true, force: true }));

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
