import { elementsUnder, parseSource, sliceOf, type SourceElement } from '../html/source-tree.js';
import { type Payload, payloadIn } from '../payload.js';
import type { MediaLink } from './field.js';

const LINK_NAME = /-(Link[A-Za-z]+(?:-\d+)?)$/;

function classesOf({ attributes }: SourceElement): string[] {
  return attributes.class?.split(/\s+/) ?? [];
}

export interface LinkElement extends MediaLink {
  readonly element: SourceElement;
}

/** An iDevice's `htmlView`, with the parts that fields are stored in. It is parsed only when one is asked for. */
export class StoredView {
  readonly payload?: Payload;
  #elements?: readonly SourceElement[];
  #links?: readonly LinkElement[];
  #addresses?: ReadonlyMap<string, string>;

  constructor(readonly html: string) {
    this.payload = payloadIn(html);
  }

  /** In document order. */
  get elements(): readonly SourceElement[] {
    const { html, payload } = this;
    // Tags inside plain JSON are no part of the view. Spaces in their place keep every position right.
    this.#elements ??= elementsUnder(
      parseSource(payload ? html.slice(0, payload.start).padEnd(payload.end) + html.slice(payload.end) : html),
    );
    return this.#elements;
  }

  get links(): readonly LinkElement[] {
    this.#links ??= this.elements.flatMap((element) => {
      const name = classesOf(element).flatMap((className) => LINK_NAME.exec(className)?.[1] ?? [])[0];
      if (!name) return [];
      const { href = '', src = '' } = element.attributes;
      if (element.name === 'img') return [{ element, name, address: src }];
      return [{ element, name, index: Number.parseInt(this.inner(element)), address: href }];
    });
    return this.#links;
  }

  /** The first element with a class name that ends in `-` and this. */
  named(name: string): SourceElement | undefined {
    return this.elements.find((element) => classesOf(element).some((className) => className.endsWith(`-${name}`)));
  }

  withId(id: string): SourceElement | undefined {
    return this.elements.find(({ attributes }) => attributes.id === id);
  }

  inner(element: SourceElement | undefined): string {
    return element ? sliceOf(this.html, element.inner).trim() : '';
  }

  copy(name: string): string {
    return this.inner(this.named(name));
  }

  link({ name, index }: Omit<MediaLink, 'address'>): string | undefined {
    // Of two links for one item, the first counts.
    this.#addresses ??= new Map(
      this.links.map((link) => [`${link.name} ${link.index}`, link.address] as const).reverse(),
    );
    return this.#addresses.get(`${name} ${index}`);
  }
}
