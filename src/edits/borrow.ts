/** Reads another package to make the edits that bring its pages or its theme into this one. */
import { mapAddresses, referenceTo } from '../format/addresses.js';
import { classifyLink } from '../format/links.js';
import { idevicesIn, type Page } from '../format/model.js';
import type { ElpxPackage } from '../format/open-package.js';
import { Outline } from '../format/outline.js';
import { classifyReference } from '../format/references.js';
import { slugsOf } from '../format/slugs.js';
import { addressesOfPage, filesUsedBy, mapPageAddresses } from '../idevices/addresses.js';
import { canonicalType, isText } from '../idevices/catalogue.js';
import { EditError, type EditOf, type NewFile } from './edit.js';
import { fragmentOf } from './files.js';
import { findPage } from './locate.js';
import { unitOf } from './merge.js';

/** What every exported page loads, and so what themes and iDevice scripts take for granted. */
const FOUNDATION = /^(libs\/(jquery\/|bootstrap\/|common(_i18n)?\.js|exe_export\.js)|content\/(css|img)\/)/;

async function readFiles(source: ElpxPackage, names: Iterable<string>): Promise<NewFile[]> {
  const checksums = new Map(source.entries?.map(({ name, crc }) => [name, crc]));
  const files: NewFile[] = [];
  for (const name of new Set(names)) files.push({ name, data: await source.read(name), crc: checksums.get(name) });
  return files;
}

function namesWhere({ entries = [] }: ElpxPackage, wanted: (name: string) => boolean): string[] {
  return entries.map(({ name }) => name).filter(wanted);
}

/** Spells every file and page in the one way that means the same in any package. */
async function withPortableAddresses(pages: readonly Page[], source: ElpxPackage): Promise<Page[]> {
  const outline = new Outline(source.project);
  const portable = new Map<string, string>();
  for (const address of new Set(pages.flatMap(addressesOfPage))) {
    const link = classifyLink(address, outline);
    if (link.kind === 'page') {
      const { page, anchor } = link.destination;
      if (!address.startsWith('exe-node:')) portable.set(address, `exe-node:${page.id}${anchor ? `#${anchor}` : ''}`);
    } else if (link.kind === 'file' && classifyReference(address).kind === 'file') {
      const name = await source.resolve(address);
      if (name) portable.set(address, referenceTo(name) + fragmentOf(address, name));
    }
  }
  return pages.map((page) => mapPageAddresses(page, (address) => portable.get(address)));
}

/** The scripts of the activities on these pages, and the libraries that their rendered pages load. */
async function scriptsFor(pages: readonly Page[], source: ElpxPackage): Promise<string[]> {
  const types = idevicesIn(pages).map(({ type }) => canonicalType(type));
  const units = new Set(types.filter((type) => !isText({ type })).map((type) => `idevices/${type}`));
  if (!namesWhere(source, (name) => units.has(unitOf(name))).length) return [];
  const slugs = slugsOf(source.project.pages);
  let everyLibrary = false;
  for (const { id } of pages) {
    const slug = slugs.get(id);
    const rendered = await source.read(slug === 'index' ? 'index.html' : `html/${slug}.html`).catch(() => undefined);
    everyLibrary ||= !rendered;
    mapAddresses((await rendered?.text()) ?? '', (address) => void units.add(/libs\/[^/]+/.exec(address)?.[0] ?? ''));
  }
  units.delete('libs/elpx-manifest.js');
  return namesWhere(
    source,
    (name) => units.has(unitOf(name)) || FOUNDATION.test(name) || (everyLibrary && /^libs\/.*\//.test(name)),
  );
}

/** The edit that inserts these pages of `source` (by default, all) with their files and scripts. */
export async function pagesFrom(source: ElpxPackage, pageIds?: readonly string[]): Promise<EditOf<'insert-pages'>> {
  const chosen = pageIds && new Set(pageIds.map((id) => findPage(source.project, id)));
  const pages = await withPortableAddresses(
    source.project.pages.filter((page) => chosen?.has(page) ?? true),
    source,
  );
  return {
    type: 'insert-pages',
    pages,
    files: await readFiles(source, [...(await filesUsedBy(pages, source)), ...(await scriptsFor(pages, source))]),
  };
}

/** The edit that takes the theme of `source`. */
export async function themeFrom(source: ElpxPackage): Promise<EditOf<'set-theme'>> {
  const names = namesWhere(source, (name) => name.startsWith('theme/') || FOUNDATION.test(name));
  if (!names.some((name) => /^theme\/[^/]+\.css$/.test(name)))
    throw new EditError('unknown-target', 'That package carries no theme.');
  return { type: 'set-theme', name: source.project.metadata.theme, files: await readFiles(source, names) };
}
