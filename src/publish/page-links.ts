import { type Report, warning } from '../format/diagnostics.js';
import { classifyLink } from '../format/links.js';
import type { Project } from '../format/model.js';
import { Outline } from '../format/outline.js';
import { mapPageAddresses, mapProjectAddresses, mapSharing } from '../idevices/addresses.js';
import { textOrEmpty, type ExportSource } from './source.js';

const RENDERED_PAGE = /^\s*(?:\.\.?\/)*(html\/[^/?#]+\.x?html?)(?:\?[^#]*)?(?:#.*)?$/is;

/** An outline that also finds hidden pages. */
export function wholeOutline(project: Project): Outline {
  const pages = project.pages.map((page) => ({ ...page, settings: { ...page.settings, visible: true } }));
  return new Outline({ ...project, pages });
}

/** Some generators name their pages in a way of their own, but each page says which it is. */
async function pageIdIn(href: string, source: ExportSource): Promise<string | undefined> {
  const file = RENDERED_PAGE.exec(href)?.[1];
  const name = file && (await source.resolve(file));
  return name && /<main\b[^<>]*\bid="([^"]+)"/.exec(await textOrEmpty(source, name))?.[1];
}

/**
 * Turns links that were stored as `html/slug.html` back into `exe-node:`. Slugs are read first as the opened package
 * had them, so that a link outlives the renaming of its page.
 */
export async function withNodeLinks(
  project: Project,
  source: ExportSource | undefined,
  report?: Report,
): Promise<Project> {
  const hrefs = new Set<string>();
  mapProjectAddresses(project, (href, isLink) => {
    if (isLink && /\.x?html?\b/i.test(href) && !/^\s*exe-node:/i.test(href)) hrefs.add(href);
  });
  if (!hrefs.size) return project;

  const present = wholeOutline(project);
  const outlines = source ? [wholeOutline(source.project), present] : [present];
  const repairs = new Map<string, string>();
  for (const href of hrefs) {
    const link = outlines.map((outline) => classifyLink(href, outline)).find((found) => found.kind === 'page');
    const id = link?.destination.page.id ?? (source && (await pageIdIn(href, source)));
    if (id && (link || present.page(id))) repairs.set(href, `exe-node:${id}${/#.+/s.exec(href)?.[0] ?? ''}`);
  }
  const repair = (href: string, isLink: boolean, pageId?: string): string | undefined => {
    const repaired = isLink ? repairs.get(href) : undefined;
    if (repaired)
      report?.(warning('rendered-link', `The link to “${href}” is now stored as “${repaired}”.`, { pageId }));
    return repaired;
  };
  const pages = mapSharing(project.pages, (page) =>
    mapPageAddresses(page, (href, isLink) => repair(href, isLink, page.id)),
  );
  return mapProjectAddresses({ ...project, pages }, repair);
}
