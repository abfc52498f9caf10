/** What the benchmark does inside the browser. Each step resolves when its result has been painted. */
import { inflateSync, strFromU8, unzipSync, zipSync } from 'fflate';

const file = () => document.querySelector('input').files[0];
const element = () => document.querySelector('elpx-player, elpx-builder');
const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const viewOf = async (start, end) => new DataView(await file().slice(start, end).arrayBuffer());

function paintSome(xmlBytes) {
  const xml = new DOMParser().parseFromString(strFromU8(xmlBytes), 'text/xml');
  const texts = (tag, count) =>
    [...xml.getElementsByTagName(tag)].slice(0, count).map(({ textContent }) => textContent);
  const parsed = new DOMParser().parseFromString(
    [...texts('pageName', 50), ...texts('htmlView', 3)].join('<br>'),
    'text/html',
  );
  for (const fetching of parsed.querySelectorAll('[src], script, object')) fetching.remove();
  document.body.append(...parsed.body.childNodes);
}

/** The least that anything could do: find content.xml in the directory, inflate it, parse it and paint some. */
async function floor() {
  const tail = await viewOf(Math.max(0, file().size - 1000));
  let end = tail.byteLength - 22;
  while (tail.getUint32(end, true) !== 0x06054b50) end--;
  const wide = tail.getUint32(end + 16, true) === 0xffffffff;
  const directory = await viewOf(wide ? tail.getUint32(end - 28, true) : tail.getUint32(end + 16, true));
  for (let at = 0; ;) {
    const [name, extra, comment] = [28, 30, 32].map((field) => directory.getUint16(at + field, true));
    if (strFromU8(new Uint8Array(directory.buffer, at + 46, name)) === 'content.xml') {
      const [size, offset] = (wide ? [58 + name, 66 + name] : [20, 42]).map((field) =>
        directory.getUint32(at + field, true),
      );
      const entry = await viewOf(offset, offset + size + 1000);
      const packed = new Uint8Array(entry.buffer, 30 + entry.getUint16(26, true) + entry.getUint16(28, true), size);
      return paintSome(entry.getUint16(8, true) ? inflateSync(packed) : packed);
    }
    at += 46 + name + extra + comment;
  }
}

const unzipAll = async () => (window.kept = unzipSync(new Uint8Array(await file().arrayBuffer())));

const steps = {
  floor,
  baseline: async () => paintSome((await unzipAll())['content.xml']),
  rezip: async () => (window.kept = new Blob([zipSync(await unzipAll())])),
  open: (url) => element().load(url ?? file()),
  // A refusal is a result too.
  attempt: () =>
    element()
      .load(file())
      .catch(() => undefined),
  turn: async () => (await element().next()) || element().goTo(element().pages[0].id),
  search: () => element().search('ecole orbit'),
  edit: () =>
    element().apply({
      type: 'rename-page',
      pageId: element().project.pages[0].id,
      title: `Edited ${performance.now()}`,
    }),
  save: () => window.kept.stream().pipeTo(new WritableStream()),
  export: async () => (window.kept = await element().export()),
};

/** Resolves when the player has put a new page in place. Its pictures follow, as on any page; the floor has none. */
function pageSwapped() {
  const shell = document.querySelector('elpx-player')?.shadowRoot;
  const content = () => shell.querySelector('.pane > * > *')?.shadowRoot;
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => content() && resolve(observer.disconnect()));
    if (shell) observer.observe(content() ?? shell, { childList: true, subtree: !content() });
  });
}

let longest = 0;
const noteTasks = (entries) => (longest = Math.max(longest, ...entries.map(({ duration }) => duration)));
const tasks = new PerformanceObserver((list) => noteTasks(list.getEntries()));
tasks.observe({ type: 'longtask' });
// Taking the file stops the download.
addEventListener('elpx-export', (event) => event.preventDefault());

window.measure = async (step, argument) => {
  await painted();
  tasks.takeRecords();
  longest = 0;
  const start = performance.now();
  let paint = 0;
  const swapping = step === 'open' || step === 'turn';
  if (swapping)
    pageSwapped()
      .then(painted)
      .then(() => (paint = performance.now() - start));
  await steps[step](argument);
  await painted();
  const time = performance.now() - start;
  await new Promise((resolve) => setTimeout(resolve));
  return { time, paint: paint || time, longestTask: noteTasks(tasks.takeRecords()) };
};
