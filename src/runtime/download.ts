import { zipSync } from 'fflate';
import { h } from '../content/dom.js';
import type { Scope } from '../content/environment.js';
import { saveFile } from '../content/save-file.js';
import { entryUrl } from '../format/entry-url.js';
import { runtimeCatalogue, type RuntimeText } from '../i18n/runtime/index.js';
import type { CourseData } from '../publish/layout.js';

type Read = (name: string) => Promise<Blob>;

function fromServer(root: string): Read {
  return async (name) => {
    const response = await fetch(root + entryUrl(name));
    if (!response.ok) throw new Error(`${name}: ${response.status}`);
    return response.blob();
  };
}

/** A page opened from a disk can read only the files that the reader hands to it. */
async function fromChosenFolder(t: RuntimeText): Promise<Read | undefined> {
  const input = h('input', { type: 'file', webkitdirectory: true });
  const event = await new Promise<Event>((resolve) => {
    for (const type of ['change', 'cancel']) input.addEventListener(type, resolve);
    input.click();
  });
  if (event.type === 'cancel') return undefined;
  const files = new Map(
    [...input.files!].map((file) => [file.webkitRelativePath.replace(/^[^/]*\//, '').normalize(), file]),
  );
  return (name) => {
    const file = files.get(name.normalize());
    return file ? Promise.resolve(file) : Promise.reject(new Error(`${t('runtime.wrongFolder')} (${name})`));
  };
}

const status = h('span', { role: 'status', class: 'elpx-caption' });

/** Packs the site's files again, for the package's own download button. */
export async function download({ sourceName }: CourseData, root: string, { language }: Scope): Promise<void> {
  const t = await runtimeCatalogue.load(language);
  const { files } = (window as unknown as { __ELPX_MANIFEST__: { files: string[] } }).__ELPX_MANIFEST__;
  const isOnDisk = location.protocol === 'file:';
  (document.activeElement?.closest('a') ?? document.querySelector('a[onclick*=downloadElpx]'))?.after(status);
  status.textContent = isOnDisk ? t('runtime.chooseFolder') : '';
  try {
    const read = isOnDisk ? await fromChosenFolder(t) : fromServer(root);
    if (!read) return;
    const contents: [string, Uint8Array][] = [];
    for (const name of files) contents.push([name, new Uint8Array(await (await read(name)).arrayBuffer())]);
    saveFile(new Blob([zipSync(Object.fromEntries(contents), { level: 0 })]), sourceName);
    status.textContent = '';
  } catch (error) {
    status.textContent = t('runtime.downloadFailed', { problem: (error as Error).message });
  }
}
