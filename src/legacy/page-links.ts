import { percentDecoded } from '../format/outline.js';
import type { PlacedNode } from './node-tree.js';

const SCHEME = /^exe-node:/i;

function keyOf(title: string): string {
  return title.normalize().replace(/\s+/g, ' ').trim();
}

/** Turns links by a path of titles, `exe-node:Home:Unit%201#part`, into links by id. */
export class PageLinks {
  readonly #children = new Map<PlacedNode | undefined, Map<string, PlacedNode[]>>();
  readonly #byTitle = new Map<string, PlacedNode[]>();
  readonly #byLastPath = new Map<string, PlacedNode>();
  readonly #found = new Map<string, PlacedNode | undefined>();

  constructor(readonly ids: ReadonlyMap<PlacedNode, string>) {
    for (const page of ids.keys()) {
      if (!this.#children.has(page.parent)) this.#children.set(page.parent, new Map());
      for (const index of [this.#children.get(page.parent)!, this.#byTitle]) {
        if (!index.get(keyOf(page.title))?.push(page)) index.set(keyOf(page.title), [page]);
      }
      const lastPath = percentDecoded(page.node.get('last_full_node_path').text.replace(SCHEME, ''));
      if (lastPath && !this.#byLastPath.has(lastPath)) this.#byLastPath.set(lastPath, page);
    }
  }

  /** Any other address, and a link that leads nowhere, comes back as it was. */
  convert(address: string): string {
    if (!SCHEME.test(address)) return address;
    const [path = '', ...rest] = address.replace(SCHEME, '').split('#');
    if (!this.#found.has(path)) this.#found.set(path, this.#find(path));
    const page = this.#found.get(path);
    const anchor = rest.join('#');
    return page ? `exe-node:${this.ids.get(page)}${anchor && anchor !== 'auto_top' ? `#${anchor}` : ''}` : address;
  }

  /** Renaming or moving a page did not always update the links to it, so looser matches follow the exact one. */
  #find(path: string): PlacedNode | undefined {
    const titles = path.split(':').map((title) => keyOf(percentDecoded(title)));
    const [root] = this.ids.keys();
    const namesakes = this.#byTitle.get(titles.at(-1)!) ?? [];
    return (
      this.#follow(undefined, titles) ??
      this.#byLastPath.get(percentDecoded(path)) ??
      (titles.length > 1 ? this.#follow(root, titles.slice(1)) : undefined) ??
      (namesakes.length === 1 ? namesakes[0] : undefined)
    );
  }

  #follow(from: PlacedNode | undefined, titles: readonly string[]): PlacedNode | undefined {
    let reached = [from];
    for (const title of titles) reached = reached.flatMap((page) => this.#children.get(page)?.get(title) ?? []);
    return reached[0];
  }
}
