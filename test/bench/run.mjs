// npm run bench [-- [--runs N] [--only open,url,turns,scale,export,costs] [FILE…]]
import { spawnSync } from 'node:child_process';
import { createWriteStream, existsSync, mkdirSync, renameSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';
import { inFreshPage, roundTrips, startServer } from './rig.mjs';

const { values, positionals: files } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '5' }, only: { type: 'string' } },
});
const folder = join(tmpdir(), 'elpx-bench');
mkdirSync(folder, { recursive: true });
const generator = join(folder, 'packages.mjs');
buildSync({
  entryPoints: ['test/bench/packages.ts'],
  bundle: true,
  platform: 'node',
  format: 'esm',
  outfile: generator,
});
const { COSTLY_PACKAGES, PACKAGES, SCALES } = await import(pathToFileURL(generator));

async function pathOf(name) {
  if (!PACKAGES[name]) return resolve(name);
  const path = join(folder, `${name.replace(/\W+/g, '-')}.elpx`);
  if (!existsSync(path)) {
    await pipeline(PACKAGES[name]().stream(), createWriteStream(`${path}.part`));
    renameSync(`${path}.part`, path);
  }
  return path;
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const ms = (time) => `${Math.round(time).toLocaleString('en')} ms`;
const mb = (size) => `${Math.round(size).toLocaleString('en')} MB`;
const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 1 : 0)}×`;
// Browsers report no task shorter than this.
const task = (time) => (time ? ms(time) : '< 50 ms');
const server = await startServer();

/** The median of each figure that `work` gives, over fresh browsers. */
async function medians(tag, name, work, runs = Number(values.runs)) {
  const results = [];
  for (let run = 0; run < runs; run++) results.push(await inFreshPage(server, tag, await pathOf(name), work));
  return Object.fromEntries(Object.keys(results[0]).map((key) => [key, median(results.map((result) => result[key]))]));
}

const prefixed = (prefix, result) =>
  Object.fromEntries(Object.entries(result).map(([key, value]) => [prefix + key, value]));
const once =
  (step) =>
  ({ measure }) =>
    measure(step);

async function editAndExport({ measure }) {
  return {
    ...prefixed('open.', await measure('open')),
    ...prefixed('edit.', await measure('edit')),
    ...(await measure('export')),
    ...prefixed('save.', await measure('save')),
  };
}

/** A browser keeps decoded pictures for as long as it has room, so this is also run with it told that it has none. */
const turnPages =
  (isShortOfMemory) =>
  async ({ page, step, memory, collectGarbage }) => {
    const client = await page.createCDPSession();
    const turn = async (count) => {
      const turns = [];
      while (turns.length < count) turns.push(await step('turn'));
      if (isShortOfMemory) await client.send('Memory.simulatePressureNotification', { level: 'critical' });
      await collectGarbage();
      return { turns, memory: memory(), heap: (await page.metrics()).JSHeapUsedSize };
    };
    await step('open');
    // The first turns load code, which stays.
    const [before, after] = [await turn(20), await turn(200)];
    const [paint, time] = ['paint', 'time'].map((key) => median(after.turns.map((one) => one[key])));
    return { paint, time, memory: after.memory - before.memory, heap: after.heap - before.heap };
  };

const PATIENCE_MS = 120_000;

function costsInNode(path) {
  const { stdout, status } = spawnSync(process.execPath, ['test/bench/in-node.mjs', path], { timeout: PATIENCE_MS });
  return status === 0 ? JSON.parse(stdout) : { refusal: 'NO ANSWER IN NODE' };
}

function costsInPlayer(path) {
  return inFreshPage(server, 'elpx-player', path, async ({ page, measure, step }) => {
    const work = async () => {
      const { time: draw, memory: browserMemory } = await measure('attempt');
      const codes = await page.$eval('elpx-player', (player) =>
        player.pages.length ? player.diagnostics.map(({ code }) => code) : undefined,
      );
      return { draw, browserMemory, codes, search: codes && (await step('search')).time };
    };
    const stuck = { codes: ['NO ANSWER IN THE PLAYER'] };
    return Promise.race([work().catch(() => stuck), sleep(PATIENCE_MS, stuck, { ref: false })]);
  });
}

const TABLES = {
  open: {
    columns: [
      'Opening',
      'Floor',
      'Painted',
      '÷ floor',
      'With pictures',
      'Memory',
      'Longest task',
      'Unzip everything',
      'Its memory',
    ],
    packages: ['2 MB', '30 MB', '300 MB', '360 MB video'],
    async row(name) {
      const floor = await medians('', name, once('floor'));
      const ours = await medians('elpx-player', name, once('open'));
      const baseline = await medians('', name, once('baseline'), 3);
      return [
        ms(floor.time),
        ms(ours.paint),
        times(ours.paint / floor.time),
        ms(ours.time),
        mb(ours.memory),
        task(ours.longestTask),
        ms(baseline.time),
        mb(baseline.memory),
      ];
    },
  },
  url: {
    columns: ['From a URL', 'Bytes, with the page’s pictures', 'Requests', 'Round trips'],
    packages: ['2 MB', '300 MB', '360 MB video'],
    async row(name) {
      const { bytes, requests, trips } = await medians(
        'elpx-player',
        name,
        async ({ step }) => {
          await step('open', '/package');
          const { ranges } = server;
          return {
            bytes: ranges.reduce((sum, range) => sum + range.bytes, 0),
            requests: ranges.length,
            trips: roundTrips(ranges),
          };
        },
        3,
      );
      return [`${Math.round(bytes / 1000)} kB`, requests, trips];
    },
  },
  turns: {
    columns: ['Page turns', 'Painted', 'With pictures', 'Memory after 200', 'When memory is short', 'Script heap'],
    packages: ['300 MB', '5,000 pages'],
    async row(name) {
      const [free, pressed] = [
        await medians('elpx-player', name, turnPages(false), 1),
        await medians('elpx-player', name, turnPages(true), 1),
      ];
      return [ms(free.paint), ms(free.time), mb(free.memory), mb(pressed.memory), `${(free.heap / 1e6).toFixed(1)} MB`];
    },
  },
  scale: {
    columns: [
      'Scale',
      'Floor',
      'Open',
      'Memory',
      'Search',
      'Builder opens',
      'Edit',
      'Export',
      'Its memory',
      'Longest task: player',
      'Builder',
    ],
    packages: ['50 pages', '500 pages', '5,000 pages', '2,000 entries', '20,000 entries'],
    async row(name) {
      const floor = await medians('', name, once('floor'), 3);
      const read = await medians(
        'elpx-player',
        name,
        async ({ measure }) => ({ ...(await measure('open')), ...prefixed('search.', await measure('search')) }),
        3,
      );
      const built = await medians('elpx-builder', name, editAndExport, 3);
      return [
        ...[
          ms(floor.time),
          ms(read.paint),
          mb(read.memory),
          ms(read['search.time']),
          ms(built['open.time']),
          ms(built['edit.time']),
          ms(built.time),
          mb(built.memory),
        ],
        task(Math.max(read.longestTask, read['search.longestTask'])),
        task(Math.max(built['open.longestTask'], built['edit.longestTask'], built.longestTask)),
      ];
    },
  },
  export: {
    columns: [
      'Export after one edit',
      'Builder',
      'Memory',
      'Longest task',
      'Reading the result',
      'Unzip and re-zip',
      'Its memory',
      'Faster by',
    ],
    packages: ['300 MB'],
    async row(name) {
      const ours = await medians('elpx-builder', name, editAndExport, 3);
      const baseline = await medians('', name, once('rezip'), 1);
      return [
        ms(ours.time),
        mb(ours.memory),
        task(ours.longestTask),
        ms(ours['save.time']),
        ms(baseline.time),
        mb(baseline.memory),
        times(baseline.time / ours.time),
      ];
    },
  },
  costs: {
    columns: [
      'Costly input, ×1 / ×10',
      'Open, ms',
      'Validate',
      'Export',
      'Students’ copy',
      'Node, MB',
      'Draw, ms',
      'Search',
      'Browser, MB',
      'Reported',
    ],
    packages: Object.keys(COSTLY_PACKAGES),
    async row(name) {
      const results = [];
      for (const sized of COSTLY_PACKAGES[name] ? SCALES.map((scale) => `${name} ×${scale}`) : [name]) {
        const path = await pathOf(sized);
        results.push({ ...costsInNode(path), ...(await costsInPlayer(path)) });
      }
      const figure = (value) => (value === undefined ? '–' : Math.round(value).toLocaleString('en'));
      const keys = ['open', 'validate', 'export', 'students', 'memory', 'draw', 'search', 'browserMemory'];
      const reported = new Set(results.flatMap(({ refusal = [], codes = [] }) => [refusal, codes].flat()));
      return [
        ...keys.map((key) => results.map((result) => figure(result[key])).join(' / ')),
        [...reported].map((code) => `\`${code}\``).join(', '),
      ];
    },
  },
};

const version = await inFreshPage(server, '', generator, (fresh) => fresh.version);
console.log(`${version}, ${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`);
const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);
for (const key of values.only?.split(',') ?? Object.keys(TABLES)) {
  const { columns, packages, row } = TABLES[key];
  console.log();
  printRow(columns);
  printRow(columns.map(() => '---'));
  for (const name of files.length ? files : packages) printRow([basename(name), ...(await row(name))]);
}
server.close();
