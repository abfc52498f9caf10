import { ElpxError } from '../errors.js';
import { asFlag } from '../format/json.js';
import type { XmlElement } from '../format/model.js';
import { elementsOf, localName } from '../format/xml.js';
import { pythonString } from './python-text.js';

/** What one step through the graph counts for, in bytes of text. */
const STEP_BYTES = 16;

/** A Python value in the graph. Asking for what is not there gives an empty value, never an exception. */
export class Value {
  #entries?: Map<string, Value>;

  constructor(
    readonly graph: Graph,
    readonly element?: XmlElement,
  ) {}

  /** `instance`, `list`, `unicode` and so on. */
  get kind(): string {
    return this.element ? localName(this.element) : 'none';
  }

  /** An instance's class, without its module. */
  get className(): string {
    return this.kind === 'instance' ? (this.element!.attributes.class ?? '').split('.').at(-1)! : '';
  }

  /** A scalar as text. */
  get text(): string {
    const stored = this.element?.attributes.value ?? '';
    this.graph.spend(stored.length);
    if (this.kind === 'string') return pythonString(stored);
    return this.graph.escapesBreaks ? stored.replaceAll('\\n', '\n').replaceAll('\\t', '\t') : stored;
  }

  get flag(): boolean {
    return asFlag(this.text, false);
  }

  /** The items of a list or tuple, or of an instance of a list class. */
  get items(): Value[] {
    const list = this.kind === 'instance' ? this.get('.listitems') : this;
    if (list.kind !== 'list' && list.kind !== 'tuple') return [];
    return elementsOf(list.element).map((item) => this.graph.valueOf(item));
  }

  /** The attributes of an instance, or the pairs of a dictionary, in stored order. */
  get entries(): [string, Value][] {
    const entries = [...this.#byKey()];
    this.graph.spend(STEP_BYTES * entries.length);
    return entries;
  }

  /** The first of these attributes that is set. Many were renamed with a leading underscore between releases. */
  get(...keys: string[]): Value {
    this.graph.spend(STEP_BYTES);
    const byKey = this.#byKey();
    const found = keys.flatMap((key) => [byKey.get(`_${key}`), byKey.get(key)]);
    return found.find((value) => value && value.kind !== 'none') ?? this.graph.none;
  }

  #byKey(): Map<string, Value> {
    if (this.#entries) return this.#entries;
    const state = this.kind === 'instance' ? this.graph.valueOf(elementsOf(this.element)[0]) : this;
    const parts = state.kind === 'dictionary' ? elementsOf(state.element) : [];
    this.#entries = new Map();
    for (let at = 0; at + 1 < parts.length; at += 2) {
      this.#entries.set(this.graph.valueOf(parts[at]).text, this.graph.valueOf(parts[at + 1]));
    }
    return this.#entries;
  }
}

/** The serialised objects. Each is written once, wherever it was first reached, so nesting does not mean ownership. */
export class Graph {
  readonly none: Value = new Value(this);
  readonly root: Value;
  /** The first version of the format spelled out line breaks and tabs. */
  readonly escapesBreaks: boolean;
  readonly #instances: XmlElement[] = [];
  readonly #byReference = new Map<string, XmlElement>();
  readonly #values = new Map<XmlElement, Value>();
  #spent = 0;

  constructor(
    root: XmlElement,
    readonly byteLimit: number,
  ) {
    const pending = [root];
    for (let element = pending.pop(); element; element = pending.pop()) {
      const { reference } = element.attributes;
      if (reference && !this.#byReference.has(reference)) this.#byReference.set(reference, element);
      if (localName(element) === 'instance') this.#instances.push(element);
      for (const child of elementsOf(element).reverse()) pending.push(child);
    }
    this.escapesBreaks = root.attributes.version === '0.1';
    this.root = this.valueOf(root);
  }

  /** The same object gives the same value, however it is reached. */
  valueOf(stored: XmlElement | undefined): Value {
    this.spend(STEP_BYTES);
    const isReference = stored && localName(stored) === 'reference';
    const element = isReference ? this.#byReference.get(stored.attributes.key ?? '') : stored;
    if (!element) return this.none;
    if (!this.#values.has(element)) this.#values.set(element, new Value(this, element));
    return this.#values.get(element)!;
  }

  instancesOf(className: string): Value[] {
    return this.#instances.map((element) => this.valueOf(element)).filter((value) => value.className === className);
  }

  /** References can repeat an object without end, as entities can, so all that is read counts against the size limit. */
  spend(bytes: number): void {
    this.#spent += bytes;
    if (this.#spent > this.byteLimit) throw new ElpxError('xml-too-large', { limit: this.byteLimit });
  }
}
