/** The server and the browser that the benchmark measures with. */
import { execFileSync } from 'node:child_process';
import { createReadStream, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import puppeteer from 'puppeteer-core';
import sirv from 'sirv';
import { chromiumOptions } from '../tooling/browser.mjs';

/** Long enough to tell requests made together from requests made one after another. */
const LATENCY_MS = 80;

export async function startServer() {
  const script = buildSync({ entryPoints: ['test/bench/in-page.js'], bundle: true, write: false }).outputFiles[0].text;
  const dist = sirv('dist', { maxAge: 3600 });
  const rig = { path: '', ranges: [] };
  const server = createServer(async (request, response) => {
    const [, route, tag] = request.url.split('/');
    if (route === 'page') {
      const element = tag
        ? `<script type="module" src="/${tag}.js"></script><${tag} style="height:800px"></${tag}>`
        : '';
      response.setHeader('content-type', 'text/html;charset=utf-8');
      response.end(
        `<!doctype html><link rel="icon" href="data:,"><input type="file">${element}<script>${script}</script>`,
      );
    } else if (route === 'package') {
      const { size } = statSync(rig.path);
      const [start, last] = request.headers.range.match(/\d+/g).map(Number);
      const end = Math.min(last, size - 1);
      rig.ranges.push({ at: performance.now(), bytes: end - start + 1 });
      await sleep(LATENCY_MS);
      response.writeHead(206, { 'content-range': `bytes ${start}-${end}/${size}`, 'content-length': end - start + 1 });
      createReadStream(rig.path, { start, end }).pipe(response);
    } else dist(request, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return Object.assign(rig, { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() });
}

/** The length of the longest chain of requests in which each could have waited for the one before. */
export function roundTrips(ranges) {
  let trips = 0;
  let answeredAt = -Infinity;
  for (const { at } of ranges) if (at >= answeredAt) [trips, answeredAt] = [trips + 1, at + LATENCY_MS];
  return trips;
}

/** Megabytes held by a process and its descendants: proportional set size on Linux, resident size elsewhere. */
function memoryOf(root) {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='])
    .toString()
    .trim()
    .split('\n')
    .map((row) => row.trim().split(/\s+/).map(Number));
  const family = new Set([root]);
  for (const parent of family) for (const [pid, ppid] of rows) if (ppid === parent) family.add(pid);
  const kilobytesOf = ([pid, , resident]) => {
    try {
      return Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))[1]);
    } catch {
      return resident;
    }
  };
  return (rows.filter(([pid]) => family.has(pid)).reduce((sum, row) => sum + kilobytesOf(row), 0) * 1024) / 1e6;
}

/** Runs `work` in a new browser, on a page that has the element (if any) in place and the file chosen. */
export async function inFreshPage(server, tag, path, work) {
  const browser = await puppeteer.launch({
    ...(await chromiumOptions()),
    protocolTimeout: 600_000,
    defaultViewport: { width: 1280, height: 900 },
  });
  try {
    // A browser puts off part of its own start until it has shown a page and made a Blob. A reader's has done both.
    const [first] = await browser.pages();
    await first.goto(`${server.origin}/page/`);
    await first.evaluate(() => new Blob([(document.body.innerHTML = '<h1>Another site</h1>')]).text());
    const page = await browser.newPage();
    await first.close();
    Object.assign(server, { path, ranges: [] });
    await page.goto(`${server.origin}/page/${tag}`);
    await (await page.$('input')).uploadFile(path);
    const memory = () => memoryOf(browser.process().pid);
    // A browser goes on starting for a while, which would count as our time and memory.
    for (let before = 0, tries = 0; tries < 20 && Math.abs(before - (before = memory())) > 1; tries++) await sleep(400);
    const step = (name, argument) => page.evaluate((...given) => window.measure(...given), name, argument);
    const measure = async (name, argument) => {
      const before = memory();
      return { ...(await step(name, argument)), memory: memory() - before };
    };
    const collectGarbage = async () => {
      for (const client of [await page.createCDPSession(), ...page.workers().map((worker) => worker.client)])
        await client.send('HeapProfiler.collectGarbage');
      await sleep(1000);
    };
    return await work({ page, step, measure, memory, collectGarbage, version: await browser.version() });
  } finally {
    // A page that is stuck would keep the browser from closing.
    await Promise.race([browser.close(), sleep(5000, undefined, { ref: false })]);
    browser.process().kill('SIGKILL');
  }
}
