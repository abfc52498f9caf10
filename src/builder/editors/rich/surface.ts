/**
 * The rich-text editor. It edits HTML in place, and writes back byte for byte whatever the author did not touch.
 *
 * The *stored HTML* is the text in the package. A *surface* shows one piece of it as a *view*: editable DOM that
 * `draw.ts` builds from a short list of harmless tags and attributes. The *source map* remembers the stored spelling
 * behind each node of the view, and after each change `serialize.ts` uses it to turn the view into stored HTML again.
 *
 * An *atom* is a piece of the view that is selected and moved only as a whole, such as a formula, a video or a script.
 * A *leaf* is anything that the caret moves over: a text, a picture, an atom, a break or a rule. A *run* is a stretch
 * of inline nodes between blocks, and a *line* is a block that holds text, such as a paragraph, a heading or an item.
 *
 * Browsers rewrite the markup that they move between lines, so they are left only the changes within one line
 * (`command`). Every other change is made on the DOM by our own code (`edit`), while two *marks*, temporary elements
 * at the ends of the selection, keep its place. Undo is the builder's: it shows the earlier stored HTML.
 */
import { h } from '../../../content/dom.js';
import { openingTag } from '../../../format/html-tags.js';
import { directionOf } from '../../../i18n/catalogue.js';
import { type AttributeChanges, isBlankHtml } from '../../../idevices/html/source-tree.js';
import type { EditorContext } from '../context.js';
import { rememberCaret } from './caret-memory.js';
import { bindClipboard } from './clipboard.js';
import { applyStoredAttributes, type DrawContext, draw } from './draw.js';
import { hasContent, isAtom, isBlock, isLine, leavesOf, ROOT } from './lines.js';
import {
  endOf,
  leavesIn,
  type Marks,
  placeMarks,
  rangeOfMarks,
  readRange,
  select,
  withEndsInText,
} from './selection.js';
import { serialize, storedAttributesOf } from './serialize.js';
import { KEY, SourceMap } from './source-map.js';
import { insertContent } from './structure.js';
import { bindTyping } from './typing.js';

export interface SurfaceOptions {
  readonly label: string;
  readonly placeholder?: string;
  /** Underlined words are gaps: to type in, with other accepted answers, or to choose for. */
  readonly gaps?: 'typed' | 'chosen';
  readonly readOnly?: boolean;
  readonly onChange?: (html: string) => void;
}

/** Firefox moves what is not editable out of the words that it formats, but leaves a picture where it stands. */
function withAtomsAsPictures(root: HTMLElement, range: Range, action: () => void): void {
  // Unlike replacing, this keeps a selection that ends just after the node.
  const swap = (old: Element, fresh: Element): void => {
    old.before(fresh);
    old.remove();
  };
  const atoms = leavesIn(range).filter(isAtom) as Element[];
  for (const atom of atoms) swap(atom, h('img', { [KEY]: atom.getAttribute(KEY)!, width: 8, height: 8 }));
  action();
  for (const atom of atoms) {
    const picture = root.querySelector(`img[${KEY}="${atom.getAttribute(KEY)}"]`);
    if (picture) swap(picture, atom);
  }
}

/** One piece of stored HTML, edited in place. */
export class Surface {
  readonly element = h('div', { [ROOT]: true, role: 'textbox', 'aria-multiline': 'true', tabindex: 0 });
  sourceMap = new SourceMap();
  options: SurfaceOptions = { label: '' };
  #html?: string;
  /**
   * The stored HTML that was last drawn, and what its view serialized to before any edit. The two can differ, so a
   * view that serializes to `serialized` again counts as unchanged, and `html` is kept.
   */
  #drawn = { html: '', serialized: '' };
  #range?: Range;
  #isHeld = false;

  constructor(readonly context: EditorContext) {
    const { language } = context.scope.project.metadata;
    Object.assign(this.element, { lang: language, dir: directionOf(language) });
    this.element.addEventListener('focus', () => this.options.readOnly || context.activate(this));
    bindTyping(this);
    bindClipboard(this);
  }

  get html(): string {
    return this.#html ?? '';
  }

  get hasFocus(): boolean {
    return (this.element.getRootNode() as ShadowRoot).activeElement === this.element;
  }

  /** The selection, or where it last was while a toolbar or a dialog has the focus. */
  get range(): Range {
    this.#range = (this.hasFocus && !this.#isHeld ? readRange(this.element) : undefined) ?? this.#range;
    const isHere = this.#range && this.element.contains(this.#range.commonAncestorContainer);
    return isHere ? withEndsInText(this.#range!) : endOf(this.element);
  }

  get #drawContext(): DrawContext {
    return { scope: this.context.scope, t: this.context.t, sourceMap: this.sourceMap };
  }

  show(html: string, options: SurfaceOptions): void {
    const { element } = this;
    this.options = options;
    // Setting `contentEditable` again, even to the same value, would interrupt an input method.
    if (element.contentEditable !== String(!options.readOnly)) element.contentEditable = String(!options.readOnly);
    element.setAttribute('aria-readonly', String(Boolean(options.readOnly)));
    element.setAttribute('aria-label', options.label);
    element.setAttribute('aria-placeholder', options.placeholder ?? '');
    element.toggleAttribute('data-elpx-gaps', Boolean(options.gaps));
    if (html === this.#html) return;
    const recall = this.#range && rememberCaret(element, this.range);
    this.#html = html;
    this.sourceMap = new SourceMap();
    element.replaceChildren(draw(html, this.#drawContext));
    this.#ensureLastLine();
    this.#drawn = { html, serialized: serialize(element, this.sourceMap) };
    this.#range = recall?.();
    if (this.#range && this.hasFocus) select(this.#range);
  }

  /** Draws HTML that is about to be inserted. A copy may not repeat an id. */
  draw(html: string): DocumentFragment {
    const fragment = draw(html, this.#drawContext);
    for (const element of fragment.querySelectorAll('[id]'))
      if (this.element.querySelector(`[id="${CSS.escape(element.id)}"]`)) element.removeAttribute('id');
    return fragment;
  }

  /** Keeps the selection as it is until the next `select()`. Firefox moves it when a dialog hands the focus back. */
  hold(): void {
    this.#range = this.range;
    this.#isHeld = true;
  }

  select(range = this.range): void {
    this.#isHeld = false;
    this.element.focus({ preventScroll: true });
    select(range);
    this.#range = range.cloneRange();
  }

  /** Changes the view through the DOM. The selection ends up where the marks do, or in the element that is returned. */
  edit(change: (marks: Marks) => Element | undefined | void, range = this.range): void {
    const marks = placeMarks(range);
    const target = change(marks);
    const after = marks.start.isConnected && !target ? rangeOfMarks(marks) : undefined;
    const anchor = target ?? marks.start;
    if (anchor.isConnected) (isBlock(anchor) ? anchor : anchor.parentElement!).scrollIntoView({ block: 'nearest' });
    marks.start.remove();
    marks.end.remove();
    this.element.normalize();
    this.#ensureLastLine();
    this.select(after ?? endOf(target?.isConnected ? target : this.element));
    this.changed();
  }

  /** One of the browser's own commands, for the changes within a line that it makes well. */
  command(name: string, value?: string): void {
    if (!this.hasFocus) this.select();
    withAtomsAsPictures(this.element, this.range, () => document.execCommand(name, false, value));
    this.changed();
  }

  insert(html: string): void {
    this.edit((marks) => insertContent(marks, this.draw(html)));
  }

  attributesOf(element: Element): AttributeChanges {
    return storedAttributesOf(element, this.sourceMap);
  }

  /** Changes stored attributes, including those that the view never holds. */
  setAttributes(element: Element, changes: AttributeChanges): void {
    const entries = Object.entries({ ...this.attributesOf(element), ...changes });
    const attributes = Object.fromEntries(entries.filter((entry): entry is [string, string] => entry[1] !== undefined));
    const name = element.localName;
    applyStoredAttributes(
      element,
      { name, attributes, opening: openingTag(name, attributes), closing: '' },
      this.#drawContext,
    );
  }

  /** Stores other HTML in place of all of this. */
  replace(html: string): void {
    this.show(html, this.options);
    this.options.onChange?.(html);
  }

  changed(): void {
    this.#ensureLastLine();
    const serialized = serialize(this.element, this.sourceMap);
    let html = serialized;
    if (serialized === this.#drawn.serialized) html = this.#drawn.html;
    else if (isBlankHtml(serialized)) html = '';
    if (html !== this.#html && this.options.onChange) {
      this.#html = html;
      this.options.onChange(html);
    }
    this.context.refresh();
  }

  /** Keeps somewhere to type at the end, after a table or an effect. */
  #ensureLastLine(): void {
    const { element } = this;
    const last = [...element.childNodes].findLast((node) => leavesOf(node).length);
    const canTypeIn = isLine(last) ? last!.nodeName !== 'PRE' : /^[OU]L$/.test(last?.nodeName ?? '');
    if (!last || (isBlock(last) && !canTypeIn)) element.append(h('p', {}, h('br')));
    // WebKit deletes the last paragraph with its last letter, and would go on typing outside the new one.
    if (!last && this.hasFocus) select(endOf(element));
    element.toggleAttribute(
      'data-elpx-empty',
      element.children.length < 2 && !element.querySelector('li') && !hasContent(element),
    );
  }
}
