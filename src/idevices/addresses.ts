import { type AddressMapper, mapAddresses, mapCssAddresses, mapJsonAddresses } from '../format/addresses.js';
import { decodeText } from '../format/decode-text.js';
import type { Block, Idevice, Page, Project, Property } from '../format/model.js';
import type { PackageFiles } from '../format/package-files.js';
import { classifyReference } from '../format/references.js';
import { metadataOf } from '../format/settings.js';
import { rewriteView } from './payload.js';

/** Maps a list, and gives the same list back when nothing in it changed. */
export function mapSharing<T>(items: readonly T[], map: (item: T) => T): readonly T[] {
  const mapped = items.map(map);
  return mapped.some((item, at) => item !== items[at]) ? mapped : items;
}

/** Passes every address in both stored fields, encoded game data included, through `map`. */
export function mapIdeviceAddresses(idevice: Idevice, map: AddressMapper): Idevice {
  const inJson = (json: string): string => mapJsonAddresses(json, map);
  const htmlView = rewriteView(idevice.htmlView, (html) => mapAddresses(html, map), inJson);
  const jsonProperties = inJson(idevice.jsonProperties);
  return htmlView === idevice.htmlView && jsonProperties === idevice.jsonProperties
    ? idevice
    : { ...idevice, htmlView, jsonProperties };
}

function mapBlockAddresses(block: Block, map: AddressMapper): Block {
  const idevices = mapSharing(block.idevices, (idevice) => mapIdeviceAddresses(idevice, map));
  const icon = block.icon.includes('/') ? (map(block.icon, false) ?? block.icon) : block.icon;
  return idevices === block.idevices && icon === block.icon ? block : { ...block, idevices, icon };
}

export function mapPageAddresses(page: Page, map: AddressMapper): Page {
  const blocks = mapSharing(page.blocks, (block) => mapBlockAddresses(block, map));
  return blocks === page.blocks ? page : { ...page, blocks };
}

function mapPropertyAddresses(property: Property, map: AddressMapper): Property {
  const { key } = property;
  const mapIn =
    key === 'pp_customStyles'
      ? mapCssAddresses
      : key === 'footer' || key === 'pp_extraHeadContent'
        ? mapAddresses
        : undefined;
  const value = mapIn?.(property.value, map) ?? property.value;
  return value === property.value ? property : { key, value };
}

export function mapProjectAddresses(project: Project, map: AddressMapper): Project {
  const pages = mapSharing(project.pages, (page) => mapPageAddresses(page, map));
  const properties = mapSharing(project.properties, (property) => mapPropertyAddresses(property, map));
  if (pages === project.pages && properties === project.properties) return project;
  return { ...project, pages, properties, metadata: metadataOf({ ...project, properties }) };
}

function collect(visit: (map: AddressMapper) => unknown): string[] {
  const found = new Set<string>();
  visit((address) => void found.add(address));
  return [...found];
}

export function addressesOf(idevice: Idevice): string[] {
  return collect((map) => mapIdeviceAddresses(idevice, map));
}

/** Pages are immutable, so after an edit only the changed one is read again. */
const pageAddresses = new WeakMap<Page, string[]>();

export function addressesOfPage(page: Page): string[] {
  if (!pageAddresses.has(page))
    pageAddresses.set(
      page,
      collect((map) => mapPageAddresses(page, map)),
    );
  return pageAddresses.get(page)!;
}

/** A packaged web page may load anything beside it by script, so a folder of its own counts as used whole. */
function companionsOf(folder: string, { entries = [] }: PackageFiles): string[] {
  return /^(content\/resources|custom)\/./.test(folder)
    ? entries.flatMap((entry) => (entry.name.startsWith(folder) ? [entry.name] : []))
    : [];
}

/** The entries that these pages (and, given a project, its footer and styles) use, directly or through packaged HTML and CSS. */
export async function filesUsedBy(content: Project | readonly Page[], files: PackageFiles): Promise<Set<string>> {
  const used = new Set<string>();
  const takenFolders = new Set<string>();
  const follow = async (addresses: Iterable<string>, base?: string): Promise<void> => {
    for (const address of new Set(addresses)) {
      const name =
        classifyReference(address).kind === 'file' && address[0] !== '#' && (await files.resolve(address, base));
      // A rendered page is a link to a page, not a file of the author's.
      if (!name || used.has(name) || /^(html\/|index\.html$)/.test(name)) continue;
      used.add(name);
      const mapIn = /\.x?html?$/i.test(name) ? mapAddresses : /\.css$/i.test(name) ? mapCssAddresses : undefined;
      const blob = mapIn && (await files.read(name).catch(() => undefined));
      if (!blob) continue;
      const { text } = decodeText(new Uint8Array(await blob.arrayBuffer()));
      await follow(
        collect((map) => mapIn(text, map)),
        name,
      );
      const folder = name.slice(0, name.lastIndexOf('/') + 1);
      if (mapIn !== mapAddresses || takenFolders.has(folder)) continue;
      takenFolders.add(folder);
      for (const companion of companionsOf(folder, files)) used.add(companion);
    }
  };
  const { pages, properties = [] } = 'pages' in content ? content : { pages: content };
  await follow([
    ...pages.flatMap(addressesOfPage),
    ...collect((map) => properties.map((property) => mapPropertyAddresses(property, map))),
  ]);
  return used;
}
