import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { zipOf } from './entries.mjs';

/** The path of a release's exported lesson, zipped into a file that lasts as long as the process. */
export function lessonFile(releaseFolder) {
  const folder = mkdtempSync(join(tmpdir(), 'elpx-released-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const path = join(folder, 'lesson.elpx');
  writeFileSync(path, zipOf(JSON.parse(readFileSync(`${releaseFolder}/lesson.json`, 'utf8'))));
  return path;
}
