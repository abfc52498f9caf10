import type { Dirent } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { defaultLimits, type Diagnostic, ElpxError } from '../core.js';
import { CommandError } from './outcome.js';

export const CONTENT_FILE = /^content(v[23])?\.xml$/i;
/** What eXeLearning puts beside content.xml. */
const CONVENTIONAL =
  /^(content|custom|resources|theme|idevices|libs|fonts|html|index\.html|content\.dtd|screenshot\.png|search_index\.js)$/;
const EARLIER_OUTPUT = /\.(elpx?|zip)$/i;

export interface Listing {
  /** Paths on disk, by name in the package. */
  readonly files: ReadonlyMap<string, string>;
  readonly diagnostics: readonly Diagnostic[];
}

async function visibleIn(folder: string): Promise<Dirent[]> {
  const items = await readdir(folder, { withFileTypes: true });
  return items.filter(({ name }) => !/^(\.|__MACOSX$)/.test(name)).sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The project file of an unpacked package, which unzipping or an EPUB may have put one folder down. */
export async function contentFileIn(folder: string): Promise<string> {
  const contentOf = async (place: string): Promise<string[]> => {
    const names = (await visibleIn(place)).map(({ name }) => name).filter((name) => CONTENT_FILE.test(name));
    const best = names.find((name) => !/v\d/i.test(name)) ?? names.at(-1);
    return best ? [join(place, best)] : [];
  };
  const found = await contentOf(folder);
  for (const item of found.length ? [] : await visibleIn(folder))
    if (item.isDirectory()) found.push(...(await contentOf(join(folder, item.name))));
  if (found.length === 1) return found[0]!;
  throw new CommandError('file-system', `“${folder}” holds ${found.length ? 'several packages' : 'no content.xml'}.`);
}

/** A lone content.xml may lie among unrelated files, so unless `whole` is set only its own come with it. */
export async function listFiles(folder: string, contentName: string, whole: boolean): Promise<Listing> {
  const contentPath = join(folder, contentName);
  const limit = defaultLimits.xmlBytes;
  if ((await stat(contentPath)).size > limit) throw new ElpxError('xml-too-large', { limit });
  const xml = await readFile(contentPath);
  const isCited = (name: string): boolean =>
    [name, name.normalize(), encodeURIComponent(name)].some((spelling) =>
      ['/', '"'].some((before) => xml.includes(before + spelling)),
    );
  const belongs = (item: Dirent): boolean =>
    !CONTENT_FILE.test(item.name) &&
    (CONVENTIONAL.test(item.name) ||
      (whole && !EARLIER_OUTPUT.test(item.name)) ||
      (!item.isDirectory() && item.name.includes('.') && isCited(item.name)));

  const files = new Map([[contentName, contentPath]]);
  const diagnostics: Diagnostic[] = [];
  const pending = (await visibleIn(folder)).filter(belongs).map((item) => ({ item, name: item.name }));
  for (const { item, name } of pending) {
    if (pending.length > defaultLimits.entries)
      throw new ElpxError('too-many-entries', { limit: defaultLimits.entries });
    if (item.isFile()) files.set(name, join(folder, name));
    else if (item.isDirectory())
      for (const child of await visibleIn(join(folder, name)))
        pending.push({ item: child, name: `${name}/${child.name}` });
    else {
      // An unzipped link could point at any file on the disk.
      const message = `“${name}” is a link or a device, and is ignored.`;
      diagnostics.push({ code: 'linked-file', severity: 'warning', message, location: { entry: name } });
    }
  }
  return { files, diagnostics };
}
