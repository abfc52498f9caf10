import type { Project } from '../format/model.js';
import type { PackageFiles } from '../format/package-files.js';
import type { CourseFiles } from './course.js';
import type { ElpxPlayer } from './elpx-player.js';
import { ALREADY_OPEN } from './loader.js';

/** Shows a package that is open elsewhere, with no export and no worker. On the same page, the scroll position is kept. */
export async function showEdition(
  player: ElpxPlayer,
  files: PackageFiles & { readonly project: Project },
  pageId?: string,
): Promise<void> {
  const pane = (): Element | null | undefined => player.shadowRoot?.querySelector('.pane');
  const before = { page: player.page, scrollTop: pane()?.scrollTop ?? 0 };
  const opened: CourseFiles = {
    ...files,
    diagnostics: [],
    search: async (query, toTeacher) =>
      (await import('../idevices/search.js')).searchProject(files.project, query, toTeacher),
  };
  const loading = player.load(Object.assign(new Blob(), { [ALREADY_OPEN]: opened }));
  player.page = pageId ?? before.page;
  await loading;
  if (player.page === before.page) pane()?.scrollTo(0, before.scrollTop);
}
