import type { Diagnostic } from '../format/diagnostics.js';
import type { Edition } from '../format/edition.js';
import type { Page } from '../format/model.js';
import type { WorkerClient } from './client.js';

/** The pages that each worker holds, once its latest check has ended. */
const heldPages = new WeakMap<WorkerClient, Promise<readonly Page[]>>();

/**
 * The builder checks after every edit, and copying thousands of pages each time would be felt while typing. So a page
 * that the worker holds goes as its position: among those of the check before, or at first among those it `opened`.
 */
export function validateInWorker(
  client: WorkerClient,
  opened: readonly Page[],
  { project, files }: Edition,
): Promise<Diagnostic[]> {
  const checking = (heldPages.get(client) ?? Promise.resolve(opened)).then((held) => {
    const positions = new Map(held.map((page, position) => [page, position]));
    const pages = project.pages.map((page) => positions.get(page) ?? page);
    return client.call('publish', [{ step: 'validate', project: { ...project, pages }, files }]);
  });
  heldPages.set(
    client,
    checking.then(
      () => project.pages,
      () => [],
    ),
  );
  return checking as Promise<Diagnostic[]>;
}
