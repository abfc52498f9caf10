import type { Report } from '../format/diagnostics.js';
import type { EditionFile } from '../format/edition.js';
import type { Page } from '../format/model.js';
import * as layout from './layout.js';
import { runtimeFilesOf } from './page-head.js';
import { menuDataOf, sharesMenu } from './page-navigation.js';
import { needsOf } from './page-needs.js';
import { pageHtml } from './page.js';
import { courseScriptOf, searchIndexOf } from './site-data.js';
import { PageContext, type Site } from './site.js';

/** An entry of the export: a file that the edition has, new content, or text that is made when its turn comes. */
export type ExportEntry = EditionFile | Blob | (() => string);

const REGENERATED = /^(content\.xml|index\.html|search_index\.js|libs\/elpx-manifest\.js|libs\/elpx\/.*)$/i;
const OLD_PAGE = /^html\/[^/]*\.x?html?$/i;
/** What SCORM, IMS and EPUB exports add. It lists their pages, and would be wrong about ours. */
const OTHER_FORMAT = /^(ims(manifest|lrm)\.xml|package\.opf|(nav|index)\.xhtml)$/i;
const THEME_FILES = ['theme/config.xml', 'theme/style.css', 'theme/style.js', layout.OWN_THEME_MARK];

export function keptFiles(
  site: Site,
  files: ReadonlyMap<string, EditionFile>,
  report: Report,
): Map<string, ExportEntry> {
  // A page that content shows in a frame is the author's own.
  const framed = new Set(site.resolved.values());
  const kept = new Map<string, ExportEntry>();
  for (const [entry, file] of files) {
    if (OTHER_FORMAT.test(entry)) {
      const message = `“${entry}” describes the export that was opened, and is left out.`;
      report({ code: 'stale-file', severity: 'info', message, location: { entry } });
    } else if (!REGENERATED.test(entry) && (!OLD_PAGE.test(entry) || framed.has(entry))) kept.set(entry, file);
  }
  return kept;
}

/** The entries of the website: the files that stay, the pages, and whatever of ours they need. */
export async function assembleSite(
  site: Site,
  files: ReadonlyMap<string, EditionFile>,
  provider: layout.RuntimeProvider,
  report: Report,
  pause: () => Promise<void>,
): Promise<{ entries: Map<string, ExportEntry>; needsManifest: boolean }> {
  const { assets, project, pageFiles } = site;
  const entries = keptFiles(site, files, report);
  const keptNames = new Set(entries.keys());
  const parts = new Set<layout.RuntimePart>();
  const ours = new Set([...(assets.hasTheme ? [] : THEME_FILES), ...(assets.hasBaseCss ? [] : [layout.BASE_CSS])]);
  if (ours.size || sharesMenu(site)) parts.add('runtime');

  let needsManifest = false;
  const addPage = (page: Page): void => {
    const context = new PageContext(site, page);
    const needs = needsOf(page, context.root, site);
    entries.set(pageFiles.get(page.id)!, () => pageHtml(context, needs));
    for (const part of needs.parts) parts.add(part);
    for (const name of runtimeFilesOf(needs, site)) ours.add(name);
    needsManifest ||= needs.linksToSource;
  };
  for (const page of project.pages) {
    addPage(page);
    await pause();
  }

  const course = `${layout.OWN_FOLDER}course.js`;
  if (ours.has(course)) entries.set(course, () => courseScriptOf(site, keptNames));
  const runtime = await provider([...parts]);
  for (const [name, text] of Object.entries(runtime))
    if (ours.has(name.replace(/\.LICENSE\.txt$/, '.js'))) entries.set(name, () => text);
  if (sharesMenu(site)) entries.set(layout.MENU_SCRIPT, () => menuDataOf(site) + runtime[layout.MENU_SCRIPT]);
  if (site.hasSearch) entries.set(layout.SEARCH_INDEX, () => searchIndexOf(site));
  return { entries, needsManifest };
}
