import { sendMouse, setViewport } from '@web/test-runner-commands';
import { unzipSync } from 'fflate';
import '../../dist/elpx-builder.js';
import { elpx } from '../support/fixtures.js';
import { click, find, findAll, mount, pause, press, type, until } from '../support/player.js';

export * from '../support/player.js';

const { open: realOpen } = IDBFactory.prototype;
const connections = new Set();
indexedDB.open = (...given) => {
  const request = IDBFactory.prototype.open.apply(indexedDB, given);
  connections.add(request);
  request.addEventListener('error', () => connections.delete(request));
  request.addEventListener('success', ({ target: { result: database } }) => {
    database.close = () => connections.delete(request) && IDBDatabase.prototype.close.call(database);
  });
  return request;
};

/** A builder saves its draft as it leaves, and that must end before a test changes or empties the store. */
export async function storeAtRest() {
  await pause();
  await until(() => !connections.size);
}

afterEach(async () => {
  const builders = [...document.querySelectorAll('elpx-builder')];
  for (const builder of builders) {
    while (builder.undo());
    builder.remove();
  }
  await storeAtRest();
  await setViewport({ width: 1280, height: 900 });
});

beforeEach(() => new Promise((resolve) => (indexedDB.deleteDatabase('elpx-builder').onsuccess = resolve)));

export async function emptyBuilder(attributes = {}) {
  const builder = mount('elpx-builder', { lang: 'en', style: 'position:fixed;inset:0;height:auto', ...attributes });
  await builder.updateComplete;
  return builder;
}

/** A builder that has opened a Blob, a course description or one page of HTML. */
export async function build(source, files = {}, attributes = {}) {
  const builder = await emptyBuilder(attributes);
  await builder.load(source instanceof Blob ? source : elpx(source, files));
  return builder;
}

const nameOf = (element) => (element.getAttribute('aria-label') ?? element.textContent).replace(/\s+/g, ' ').trim();

/** Waits for the control whose name is, or else begins with, `name`: in the topmost dialog or menu, if one is open. */
export function named(root, name, selector = 'button, summary, label, [role=textbox]') {
  return until(() => {
    const layers = findAll(root, 'dialog[open], .popup');
    const scope = layers.find((layer) => layer.matches(':focus-within')) ?? layers.at(-1) ?? root;
    const shown = findAll(scope, selector).filter((element) => element.checkVisibility({ visibilityProperty: true }));
    return (
      shown.find((element) => nameOf(element) === name) ?? shown.find((element) => nameOf(element).startsWith(name))
    );
  }).catch(() => Promise.reject(new Error(`Nothing is called “${name}”.`)));
}

/** Clicks controls by name, one after another. */
export async function use(root, ...names) {
  for (const name of names) await click(await named(root, name));
}

export async function field(root, label) {
  return (await named(root, label, 'label')).control;
}

export async function fill(root, label, text) {
  await click(await field(root, label));
  await press('Control+a');
  await type(text);
}

export const row = (builder, label) => named(builder, label, '[role=treeitem]');

export async function fromMenu(builder, label, item) {
  await click(await row(builder, label));
  await click((await row(builder, label)).querySelector('button'));
  await use(builder, item);
}

/** Drags one row to a height, from 0 to 1, within another. */
export async function drag(from, to, height, { drop = true } = {}) {
  const point = (element, part) => {
    const box = element.getBoundingClientRect();
    return [Math.round(box.left + 120), Math.round(box.top + box.height * part)];
  };
  await sendMouse({ type: 'move', position: point(from, 0.5) });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: point(to, height) });
  if (!drop) await press('Escape');
  await sendMouse({ type: 'up' });
}

/** Answers the file chooser that `action` opens. */
export async function choosing(files, action) {
  const chosen = new DataTransfer();
  for (const file of [files].flat()) chosen.items.add(file);
  try {
    const answered = new Promise((resolve) => {
      HTMLInputElement.prototype.click = function () {
        this.files = chosen.files;
        resolve(this.dispatchEvent(new Event('change')));
      };
    });
    await action();
    await answered;
  } finally {
    delete HTMLInputElement.prototype.click;
  }
}

export async function pictureFile(name, width = 64, height = 48) {
  const canvas = new OffscreenCanvas(width, height);
  Object.assign(canvas.getContext('2d'), { fillStyle: 'tomato' }).fillRect(0, 0, width, height);
  return new File([await canvas.convertToBlob({ type: /\.jpe?g$/.test(name) ? 'image/jpeg' : 'image/png' })], name);
}

/** The titles of the pages, each behind one dash for each level. */
export const titles = (builder) => builder.project.pages.map(({ depth, title }) => '-'.repeat(depth) + title);

/** The ids of each page's iDevices, by block. */
export const layout = (builder) =>
  builder.project.pages.map(({ blocks }) => blocks.map(({ idevices }) => idevices.map(({ id }) => id)));

export const idevicesOf = (project) =>
  project.pages.flatMap(({ blocks }) => blocks.flatMap(({ idevices }) => idevices));

export const shows = (root, text, selector = 'elpx-html') =>
  until(() =>
    findAll(root, selector).find((element) => element.checkVisibility() && element.innerText.includes(text)),
  ).catch(() => Promise.reject(new Error(`No ${selector} shows “${text}”.`)));

export const heading = (builder, text) => until(() => find(builder, '.page-title')?.textContent === text);

export async function unzipped(file) {
  const entries = unzipSync(new Uint8Array(await file.arrayBuffer()));
  return { entries, names: Object.keys(entries), text: (name) => new TextDecoder().decode(entries[name]) };
}

/** Works on one of the drafts' stores directly. */
export function inStore(name, work) {
  return new Promise((resolve) => {
    realOpen.call(indexedDB, 'elpx-builder').onsuccess = ({ target: { result: database } }) => {
      work(database.transaction(name, 'readwrite').objectStore(name)).onsuccess = ({ target }) =>
        resolve(target.result);
      database.close();
    };
  });
}

/** A new builder, with the draft of the test course restored. */
export async function continued() {
  const builder = await emptyBuilder();
  await use(builder, 'Test course');
  await until(() => builder.project);
  return builder;
}
