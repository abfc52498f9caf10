/** The scripts of an export that hold data rather than code. */
import { referenceTo } from '../format/addresses.js';
import { escapeMarkup } from '../format/markup.js';
import { type Idevice, idevicesIn, type Page } from '../format/model.js';
import { isShown } from '../format/outline.js';
import { mapIdeviceAddresses } from '../idevices/addresses.js';
import { isText } from '../idevices/catalogue.js';
import { readableText } from '../idevices/readable-text.js';
import { type CourseData, MANIFEST } from './layout.js';
import { scriptJson } from './markup.js';
import { type Site, suffixOf } from './site.js';

/** eXeLearning's search shows names as HTML, but matches them as text, so only what could be a tag is escaped. */
function inert(name: string): string {
  return name.replace(/&(?=#?\w+;)/g, '&amp;').replaceAll('<', '&lt;');
}

function searchableBlocks({ blocks }: Page, types: Site['types']): Record<string, unknown> {
  const byId = <T extends Idevice | Page['blocks'][number]>(
    items: readonly T[],
    describe: (item: T) => object,
  ): Record<string, unknown> =>
    Object.fromEntries(
      items.filter((item) => isShown(item, false)).map((item, at) => [item.id, { order: at + 1, ...describe(item) }]),
    );
  return byId(blocks, ({ title, idevices }) => ({
    name: inert(title),
    idevices: byId(idevices, (idevice) => ({
      htmlView: escapeMarkup(readableText(idevice, false, types)),
      jsonProperties: '{}',
    })),
  }));
}

/** `search_index.js`. It holds the words that a student can read, and so gives no answer away. */
export function searchIndexOf({ listed, pageFiles, types }: Site): string {
  const pages = listed.map((page, at) => {
    const fileUrl = pageFiles.get(page.id)!;
    const entry = {
      name: inert(page.title),
      isIndex: !at,
      fileName: fileUrl.replace('html/', ''),
      fileUrl,
      prePageId: listed[at - 1]?.id ?? null,
      nextPageId: listed[at + 1]?.id ?? null,
      blocks: searchableBlocks(page, types),
    };
    return [page.id, entry];
  });
  return `window.exeSearchData = ${scriptJson(Object.fromEntries(pages))};\n`;
}

/** `libs/elpx-manifest.js`, from which a page's download button rebuilds the package. */
export function manifestOf({ project }: Site, names: readonly string[]): string {
  const files = [...new Set([...names, MANIFEST])];
  return `window.__ELPX_MANIFEST__=${scriptJson({ version: 1, files, projectTitle: project.metadata.title })};\n`;
}

/** The course as our runtime needs it. Text is on the pages already, so only its words are repeated, for search and tooltips. */
export function courseScriptOf(site: Site, names: ReadonlySet<string>): string {
  const { project, resolved, files, pageFiles, sourceName, types } = site;
  const wordsOf = (idevice: Idevice): string => readableText(idevice, false, types);
  const exact = (address: string): string | undefined => {
    const name = resolved.get(address);
    return name && referenceTo(name) + suffixOf(address, name);
  };
  const slim = (idevice: Idevice): Idevice => ({
    ...(isText(idevice)
      ? { ...idevice, htmlView: escapeMarkup(wordsOf(idevice)), jsonProperties: '' }
      : mapIdeviceAddresses(idevice, exact)),
    properties: [],
    unknown: undefined,
  });
  const bare = { properties: [], unknown: undefined };
  const pages = project.pages.map((page) => ({
    ...page,
    ...bare,
    blocks: page.blocks.map((block) => ({ ...block, ...bare, idevices: block.idevices.map(slim) })),
  }));
  const properties = project.properties.filter(({ key }) => key.startsWith('pp_passScore'));
  const course: CourseData = {
    project: { ...project, ...bare, properties, pages },
    pageFiles: [...pageFiles],
    words: idevicesIn(site.hasSearch ? project.pages : []).flatMap((idevice) =>
      isText(idevice) ? [] : [[idevice.id, wordsOf(idevice)] as const],
    ),
    entries: files.entries!.flatMap(({ name, size, crc }) => (names.has(name) ? [{ name, size, crc }] : [])),
    sourceName,
  };
  return `window.elpxCourse=${scriptJson(course)};\n`;
}
