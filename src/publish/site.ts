import type { AddressMapper } from '../format/addresses.js';
import { entryUrl } from '../format/entry-url.js';
import { groupBy } from '../format/group-by.js';
import { classifyLink } from '../format/links.js';
import { idevicesIn, type Page, type Project } from '../format/model.js';
import { type Destination, type Outline, visiblePages } from '../format/outline.js';
import type { PackageFiles } from '../format/package-files.js';
import { candidateNames, classifyReference } from '../format/references.js';
import { runtimeCatalogue, type RuntimeText } from '../i18n/runtime/index.js';
import { mapProjectAddresses } from '../idevices/addresses.js';
import { type LoadedTypes, loadTypes } from '../idevices/catalogue.js';
import { pageFilesOf, stemOf } from './file-names.js';
import { type Format, projectFlag } from './formats.js';
import { wholeOutline } from './page-links.js';
import { inspectAssets, type SiteAssets } from './site-assets.js';
import type { ExportSource } from './source.js';

/** Everything that the pages of one export are written from. */
export interface Site {
  /** Without its hidden blocks and iDevices, which no page shows. */
  readonly project: Project;
  readonly assets: SiteAssets;
  readonly types: LoadedTypes;
  readonly files: PackageFiles;
  readonly outline: Outline;
  /** The pages in the menu, in reading order. */
  readonly listed: readonly Page[];
  /** Where each listed page stands, by id. */
  readonly positions: ReadonlyMap<string, number>;
  /** The listed pages by the id of their parent. */
  readonly children: ReadonlyMap<string | null, readonly Page[]>;
  readonly pageFiles: ReadonlyMap<string, string>;
  /** The entry that each stored reference means. */
  readonly resolved: ReadonlyMap<string, string>;
  /** The stored views of the opened package, by which an edited iDevice is known. */
  readonly originalViews: ReadonlySet<string>;
  readonly hasSearch: boolean;
  readonly hasSource: boolean;
  readonly sourceName: string;
  readonly t: RuntimeText;
}

function withoutHidden(project: Project): Project {
  const pages = project.pages.map((page) => ({
    ...page,
    blocks: page.blocks
      .filter(({ settings }) => settings.visible)
      .map((block) => ({ ...block, idevices: block.idevices.filter(({ settings }) => settings.visible) })),
  }));
  return { ...project, pages };
}

async function resolveAll(project: Project, outline: Outline, files: PackageFiles): Promise<Map<string, string>> {
  const addresses = new Set<string>();
  mapProjectAddresses(project, (address, isLink) => {
    if (!isLink || classifyLink(address, outline).kind === 'file') addresses.add(address);
  });
  const resolved = new Map<string, string>();
  for (const address of addresses) {
    const name = address[0] !== '#' && classifyReference(address).kind === 'file' && (await files.resolve(address));
    if (name) resolved.set(address, name);
  }
  return resolved;
}

export async function planSite(
  whole: Project,
  format: Format,
  files: PackageFiles,
  source?: ExportSource,
): Promise<Site> {
  const project = withoutHidden(whole);
  const outline = wholeOutline(project);
  const listed = visiblePages(project);
  const originals = idevicesIn(source?.project.pages ?? []);
  return {
    project,
    files,
    assets: await inspectAssets(project, files),
    types: await loadTypes(idevicesIn(project.pages)),
    outline,
    listed,
    positions: new Map(listed.map(({ id }, position) => [id, position])),
    children: groupBy(listed, ({ parentId }) => parentId),
    pageFiles: pageFilesOf(project.pages),
    resolved: await resolveAll(project, outline, files),
    originalViews: new Set(originals.map(({ htmlView }) => htmlView)),
    hasSearch: projectFlag(project, 'pp_addSearchBox', false),
    hasSource: format.carriesSource(project),
    sourceName: `${stemOf(project.metadata.title)}.elpx`,
    t: await runtimeCatalogue.load(project.metadata.language),
  };
}

/** The `#t=10` or `?page=2` after a file's name in an address. */
export function suffixOf(address: string, name: string): string {
  return /[#?]/.test(name) ? (/#\w+=[^#/.]*$/.exec(address)?.[0] ?? '') : (/[#?].*/s.exec(address)?.[0] ?? '');
}

/** One page's view of the site: every address relative to it. */
export class PageContext {
  readonly root: string;
  /** The page's position in the menu; -1 for a hidden page. */
  readonly position: number;

  constructor(
    readonly site: Site,
    readonly page: Page,
  ) {
    this.root = site.pageFiles.get(page.id)!.includes('/') ? '../' : '';
    this.position = site.positions.get(page.id) ?? -1;
  }

  urlOf(name: string): string {
    return this.root + entryUrl(name);
  }

  hrefOf({ page, anchor }: Destination): string {
    const file = this.site.pageFiles.get(page.id)!;
    const path = this.root && file.startsWith('html/') ? file.slice('html/'.length) : this.root + file;
    return anchor ? `${path}#${entryUrl(anchor)}` : path;
  }

  readonly map: AddressMapper = (address, isLink) => {
    const { outline, resolved } = this.site;
    const link = isLink ? classifyLink(address, outline) : undefined;
    if (link?.kind === 'page') return this.hrefOf(link.destination);
    if (link?.kind === 'outside') return /^\s*www\./i.test(address) ? link.url : undefined;
    if (link?.kind === 'dead') return /^\s*(exe-node:|(\.\.\/)?html\/)/i.test(address) ? '#' : undefined;
    if (link?.kind === 'anchor') {
      const elsewhere = outline.content(link.anchor) ?? (outline.page(link.anchor) && outline.find(link.anchor));
      return elsewhere && elsewhere.page.id !== this.page.id ? this.hrefOf(elsewhere) : undefined;
    }
    // With no scheme, a page opened from a disk would look for the host on that disk.
    if (address.startsWith('//')) return `https:${address}`;
    const name = resolved.get(address);
    if (name) return this.urlOf(name) + suffixOf(address, name);
    // A missing file keeps the address at which it would be, should someone put it back.
    const expected = /context_path/.test(address) && candidateNames(address)[0];
    return expected ? this.urlOf(expected) : undefined;
  };
}
