import type { Property, Unknown, XmlElement } from './model.js';
import { elementsOf, localName, textOf } from './xml.js';

/** Hands out an element's children by name, in any order, and keeps whatever nobody asked for. */
export class XmlFields {
  #elements: XmlElement[];
  readonly #attributes: Record<string, string>;

  constructor(element: XmlElement) {
    this.#elements = elementsOf(element);
    this.#attributes = { ...element.attributes };
  }

  take(name: string): XmlElement[] {
    const taken = this.#elements.filter((element) => localName(element) === name);
    if (taken.length) this.#elements = this.#elements.filter((element) => localName(element) !== name);
    return taken;
  }

  /** The text of the first of these names present, as an element or (early v4 builds) as an attribute. */
  text(...names: string[]): string {
    let found: string | undefined;
    for (const name of names) {
      const at = this.#elements.findIndex((element) => localName(element) === name);
      const text = at < 0 ? this.#attributes[name] : textOf(this.#elements.splice(at, 1)[0]!);
      delete this.#attributes[name];
      found ||= text;
    }
    return found ?? '';
  }

  order(...names: string[]): number {
    return Number.parseFloat(this.text(...names)) || 0;
  }

  /** The items inside their wrapper, and any that stand outside it. */
  list(wrapper: string, item: string): XmlElement[] {
    const inner = this.take(wrapper).flatMap(elementsOf);
    this.#elements = this.#elements.concat(inner);
    return this.take(item);
  }

  properties(wrapper: string, item: string): Property[] {
    const pairs: Property[] = [];
    for (const element of this.take(wrapper).flatMap(elementsOf)) {
      if (localName(element) === item) {
        const pair = new XmlFields(element);
        pairs.push({ key: pair.text('key').trim(), value: pair.text('value') });
        for (const extra of pair.#elements) this.#elements.push(extra);
      } else if (elementsOf(element).length) this.#elements.push(element);
      // Early v4 builds named the element after the key.
      else pairs.push({ key: localName(element), value: textOf(element) });
    }
    return pairs;
  }

  rest(): { unknown?: Unknown } {
    const any = this.#elements.length || Object.keys(this.#attributes).length;
    return any ? { unknown: { attributes: this.#attributes, elements: this.#elements } } : {};
  }
}
