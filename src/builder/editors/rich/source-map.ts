export interface SpelledTag {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly opening: string;
  /** Empty where the source left it out. */
  readonly closing: string;
}

/** What an element of the view stands for. */
export interface StoredTag extends SpelledTag {
  /** The element and the attributes that it was drawn with, against which changes are found. */
  readonly drawnAs: string;
  readonly drawn: Readonly<Record<string, string>>;
}

export const KEY = 'data-elpx-key';
/** Marks a piece that is shown and moved as a whole, such as a formula or a script. Its value is the kind. */
export const ATOM = 'data-elpx-atom';
/** Marks a line break that only gives the caret somewhere to stand. */
export const FILLER = 'data-elpx-filler';

/** The attributes that reach the view. None of them runs or fetches anything, once `style` is scoped. */
export const DRAWN_ATTRIBUTES = new Set([
  'id',
  'class',
  'style',
  'title',
  'lang',
  'dir',
  'alt',
  'width',
  'height',
  'align',
  'valign',
  'colspan',
  'rowspan',
  'span',
  'scope',
  'start',
  'reversed',
  'type',
  'value',
  'border',
  'cellpadding',
  'cellspacing',
  'bgcolor',
  'color',
  'face',
  'size',
]);

export function drawnAttributesOf(element: Element): Record<string, string> {
  const drawn = [...element.attributes].filter(({ name }) => DRAWN_ATTRIBUTES.has(name));
  return Object.fromEntries(drawn.map(({ name, value }) => [name, value]));
}

let lastKey = 0;

/**
 * The stored HTML behind a view. Nodes carry a key rather than being remembered themselves, because browsers
 * replace nodes with copies while they edit.
 */
export class SourceMap {
  readonly #tags = new Map<string, StoredTag>();
  readonly #sources = new Map<string, string>();
  /** How each text was spelled, entities and all. */
  readonly spellings = new Map<string, string>();

  recordTag(element: Element, stored: SpelledTag): void {
    element.setAttribute(KEY, String(++lastKey));
    this.#tags.set(String(lastKey), {
      ...stored,
      drawnAs: element.localName,
      drawn: drawnAttributesOf(element),
    });
  }

  /** Has a node stand for some HTML, which is written back exactly. */
  recordSource<Stand extends Element | Comment>(node: Stand, html: string): Stand {
    this.#sources.set(String(++lastKey), html);
    if (node instanceof Comment) node.data = String(lastKey);
    else node.setAttribute(KEY, String(lastKey));
    return node;
  }

  tagOf(element: Element): StoredTag | undefined {
    return this.#tags.get(element.getAttribute(KEY) ?? '');
  }

  sourceOf(node: Element | Comment): string | undefined {
    return this.#sources.get(node instanceof Comment ? node.data : (node.getAttribute(KEY) ?? ''));
  }
}
