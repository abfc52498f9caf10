/** What the benchmark does in Node, in a process of its own: prints the time of each step, and the most memory held. */
import { readFileSync } from 'node:fs';
import { exportPackage, openPackage, validate } from '../../dist/core.js';

const figures = {};

async function timed(step, work) {
  const start = performance.now();
  try {
    return await work();
  } catch (error) {
    if (error.name !== 'ElpxError') throw error;
    figures.refusal = error.code;
  } finally {
    figures[step] = performance.now() - start;
  }
}

const opened = await timed('open', () => openPackage(readFileSync(process.argv[2])));
if (opened) {
  await timed('validate', () => validate(opened));
  await timed('export', () => exportPackage(opened));
  await timed('students', () => exportPackage(opened, { audience: 'students' }));
}
console.log(JSON.stringify({ ...figures, memory: (process.resourceUsage().maxRSS * 1024) / 1e6 }));
