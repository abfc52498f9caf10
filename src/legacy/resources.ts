import { percentDecoded } from '../format/outline.js';
import type { Graph } from './graph.js';

const RESOURCES = 'content/resources/';
/** The project itself, in its several formats. */
const PROJECT_FILE = /^(content(v\d)?\.xml|content\.(data|xsd))$/i;
/** Every exported site has this script at its root. */
const SITE_SCRIPT = 'common.js';

/** The author's files, which lay at the root and now belong under `content/resources/`. */
export class Resources {
  readonly #sizes?: ReadonlyMap<string, number>;
  readonly #used: Set<string>;
  readonly #isSite: boolean;

  /** `files` is absent when they cannot be listed, and then they stay where they are. */
  constructor(graph: Graph, files?: readonly { name: string; size: number }[]) {
    this.#sizes = files && new Map(files.map(({ name, size }) => [name, size]));
    this.#used = new Set(graph.instancesOf('Resource').map((resource) => resource.get('storageName').text));
    this.#isSite = this.has(SITE_SCRIPT) && !this.#used.has(SITE_SCRIPT);
  }

  has(name: string): boolean {
    return this.#sizes?.has(name) ?? false;
  }

  sizeOf(name: string): number {
    return this.#sizes?.get(name) ?? 0;
  }

  /** Today's reference to a file. */
  cite(name: string): string {
    this.#used.add(name).add(percentDecoded(name.replace(/[?#].*/s, '')));
    return name && `{{context_path}}/${this.#sizes ? RESOURCES : ''}${name}`;
  }

  /** A file's new name, once all are cited. Undefined for the project, and for the pages and style of an exported site. */
  placeOf(name: string): string | undefined {
    if (PROJECT_FILE.test(name) || (this.#isSite && !this.#used.has(name))) return undefined;
    return RESOURCES + name;
  }
}
