import { type Report, warning } from './diagnostics.js';
import { groupBy } from './group-by.js';
import type { Page } from './model.js';

export interface Ordered<T> {
  readonly order: number;
  readonly item: T;
}

type LoosePage = Omit<Page, 'depth'>;

/** Ties keep document order. */
export function inOrder<T>(items: readonly Ordered<T>[]): T[] {
  return items.toSorted((a, b) => a.order - b.order).map(({ item }) => item);
}

/** Puts a flat list in reading order. Pages that eXeLearning would lose (orphans, cycles) go last, at the top level. */
export function arrangePages(loose: readonly Ordered<LoosePage>[], report: Report): Page[] {
  const sorted = inOrder(loose);
  const byId = new Map(sorted.map((page) => [page.id, page]));
  const childrenOf = groupBy(sorted, ({ parentId }) => parentId);

  const placed = new Map<string, Page>();
  const placeBranch = (top: LoosePage): void => {
    const pending: Page[] = [{ ...top, parentId: null, depth: 0 }];
    for (let page = pending.pop(); page; page = pending.pop()) {
      placed.set(page.id, page);
      for (const child of childrenOf.get(page.id)?.toReversed() ?? []) {
        if (!placed.has(child.id)) pending.push({ ...child, depth: page.depth + 1 });
      }
    }
  };

  childrenOf.get(null)?.forEach(placeBranch);
  for (const stranded of sorted) {
    if (placed.has(stranded.id)) continue;
    let top = stranded;
    const climbed = new Set<LoosePage>();
    while (!climbed.has(top) && byId.has(top.parentId!)) {
      climbed.add(top);
      top = byId.get(top.parentId!)!;
    }
    const [code, fault] = climbed.has(top)
      ? ['page-cycle', 'is inside itself']
      : ['orphan-page', 'has a parent that does not exist'];
    report(warning(code, `The page “${top.title}” ${fault}, and was moved to the top level.`, { pageId: top.id }));
    placeBranch(top);
  }
  return [...placed.values()];
}
