import type { DiagnosticLocation } from '../format/diagnostics.js';
import type { Block, Idevice, Page, Project } from '../format/model.js';

/** A page, block or iDevice, with what holds it. */
export interface Place {
  readonly id: string;
  readonly kind: 'page' | 'block' | 'idevice';
  readonly page: Page;
  readonly block?: Block;
  readonly idevice?: Idevice;
}

/** Looks up the parts of one version of a project. */
export class ProjectIndex {
  readonly #positions = new Map<string, number>();
  readonly #children = new Map<string | null, Page[]>();
  readonly #ranks = new Map<string, number>();
  #contents?: Map<string, Place>;

  constructor(readonly project: Project) {
    project.pages.forEach((page, position) => {
      this.#positions.set(page.id, position);
      if (!this.#children.has(page.parentId)) this.#children.set(page.parentId, []);
      this.#ranks.set(page.id, this.#children.get(page.parentId)!.push(page) - 1);
    });
  }

  page(id: string | null): Page | undefined {
    return this.project.pages[this.#positions.get(id!) ?? -1];
  }

  /** The page before or after another, in reading order. */
  neighbour({ id }: Page, step: number): Page | undefined {
    return this.project.pages[this.#positions.get(id)! + step];
  }

  childrenOf(parentId: string | null): readonly Page[] {
    return this.#children.get(parentId) ?? [];
  }

  /** The position of a page, block or iDevice among its siblings. */
  rankOf({ id, page, block, idevice }: Place): number {
    return idevice ? block!.idevices.indexOf(idevice) : block ? page.blocks.indexOf(block) : this.#ranks.get(id)!;
  }

  /** A page's parent, its parent, and so on. */
  ancestorsOf(page: Page): Page[] {
    const ancestors = [];
    for (let above = this.page(page.parentId); above; above = this.page(above.parentId)) ancestors.push(above);
    return ancestors;
  }

  isWithin(page: Page, branch: Page): boolean {
    return page === branch || this.ancestorsOf(page).includes(branch);
  }

  /** How many pages go when this one does. */
  sizeOf(page: Page): number {
    let size = 1;
    while ((this.neighbour(page, size)?.depth ?? -1) > page.depth) size++;
    return size;
  }

  /** The narrowest place that a diagnostic names. */
  locate({ pageId, blockId, ideviceId }: DiagnosticLocation): Place | undefined {
    const near = this.page(pageId ?? null);
    return [ideviceId, blockId, pageId].map((id) => (id === undefined ? undefined : this.find(id, near))).find(Boolean);
  }

  /** `near` is where to look first, which spares indexing the whole project at every keystroke. */
  find(id: string, near?: Page): Place | undefined {
    const page = this.page(id);
    if (page) return pagePlace(page);
    const nearby = near && placesIn(near).find((place) => place.id === id);
    if (nearby) return nearby;
    this.#contents ??= new Map(this.project.pages.flatMap(placesIn).map((place) => [place.id, place]));
    return this.#contents.get(id);
  }
}

export function pagePlace(page: Page): Place {
  return { id: page.id, kind: 'page', page };
}

/** A page's blocks, each followed by its iDevices. */
export function placesIn(page: Page): Place[] {
  return page.blocks.flatMap((block): Place[] => [
    { id: block.id, kind: 'block', page, block },
    ...block.idevices.map((idevice): Place => ({ id: idevice.id, kind: 'idevice', page, block, idevice })),
  ]);
}

/** The page, block or iDevice itself. */
export function partAt({ page, block, idevice }: Place): Page | Block | Idevice {
  return idevice ?? block ?? page;
}
