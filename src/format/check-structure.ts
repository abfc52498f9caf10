import { normalizePath } from '../archive/archive.js';
import type { DiagnosticLocation, Report } from './diagnostics.js';
import type { Edition } from './edition.js';
import { withoutForbiddenCharacters } from './xml.js';

const LONGEST_NAME_BYTES = 0xffff;

/** Reports, as errors, what no writer could put right without guessing. Edits never lead to these. */
export function checkStructure({ project, files }: Edition, report: Report): void {
  const fail = (code: string, message: string, location: DiagnosticLocation = {}): void =>
    report({ code, severity: 'error', message, location });
  const ids = new Set<string>();
  const checkId = (id: string, location: DiagnosticLocation): void => {
    if (!id || id !== withoutForbiddenCharacters(id).trim())
      fail('missing-id', `“${id}” cannot serve as an id.`, location);
    else if (ids.has(id)) fail('duplicate-id', `The id “${id}” is used twice.`, location);
    ids.add(id);
  };

  if (!project.pages.length) fail('no-pages', 'The course has no pages.');
  const earlierPages = new Set<string | null>([null]);
  for (const { id: pageId, parentId, title, blocks } of project.pages) {
    checkId(pageId, { pageId });
    if (!earlierPages.has(parentId))
      fail('orphan-page', `The page “${title}” has a parent that does not come before it.`, { pageId });
    earlierPages.add(pageId);
    for (const { id: blockId, idevices } of blocks) {
      checkId(blockId, { pageId, blockId });
      for (const { id } of idevices) checkId(id, { pageId, blockId, ideviceId: id });
    }
  }
  for (const entry of files.keys()) {
    if (!entry || normalizePath(entry) !== entry || new TextEncoder().encode(entry).length > LONGEST_NAME_BYTES)
      fail('unsafe-name', `“${entry.slice(0, 300)}” cannot be the name of a file in a package.`, { entry });
  }
}
