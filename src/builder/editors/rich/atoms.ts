import { h } from '../../../content/dom.js';
import type { Scope } from '../../../content/environment.js';
import { renderHtml } from '../../../content/markup.js';
import { displayName } from '../../../format/file-names.js';
import { classifyReference } from '../../../format/references.js';
import type { EditorText } from '../../../i18n/editors/index.js';
import { latexOfDrawn } from '../../../idevices/html/prerendered.js';
import { elementsUnder, isOfClass, type SourceElement } from '../../../idevices/html/source-tree.js';
import { ATOM } from './source-map.js';

export type AtomKind = 'formula' | 'drawing' | 'media' | 'anchor' | 'code';

/** What drawing stored HTML for editing needs. The scope must refuse every outside host. */
export interface Viewer {
  readonly scope: Scope;
  readonly t: EditorText;
}

const MEDIA = /^(audio|video|iframe)$/;
const DRAWING = /^(svg|math|input|button|select|textarea|progress|meter)$/;
const CODE =
  /^(script|style|link|meta|base|title|head|template|noscript|noembed|noframes|xmp|plaintext|object|embed|applet|canvas|map|area|param|source|track|frame|frameset|dialog|datalist|basefont|keygen|command|isindex)$/;

/** The kind of atom for an element whose inside is not text to edit. */
export function atomKindOf(element: SourceElement): AtomKind | undefined {
  const { name, attributes, children } = element;
  if (latexOfDrawn(element) !== undefined) return 'formula';
  if (MEDIA.test(name)) return 'media';
  if (DRAWING.test(name) || isOfClass(element, 'exe-mermaid-rendered')) return 'drawing';
  if (CODE.test(name) || attributes.class?.includes('DataGame')) return 'code';
  return name === 'a' && !children.length && (attributes.id ?? attributes.name) ? 'anchor' : undefined;
}

/** A file's name, or an outside address's host. */
export function placeName(reference: string): string {
  const kind = classifyReference(reference);
  return kind.kind === 'remote' ? kind.url.host : kind.kind === 'inline' ? '' : displayName(reference);
}

function atom(kind: AtomKind, { t }: Viewer, ...content: (Node | string)[]): HTMLElement {
  return h('span', { [ATOM]: kind, contenteditable: 'false', title: t('editors.doubleClick') }, ...content);
}

/** Typesets the formulas in a holder's text. It stays apart from the numbering of the page's equations. */
export async function typesetIn(holder: HTMLElement, scope: Scope): Promise<void> {
  const { enhance } = await import('../../../content/maths/formulas.js');
  await enhance(holder, { ...scope, page: { ...scope.page }, printing: true });
}

export function formulaAtom(latex: string, viewer: Viewer): HTMLElement {
  const element = atom('formula', viewer, latex);
  element.toggleAttribute('data-elpx-display', !/^\s*\\(\(|(eq)?ref)/.test(latex));
  viewer.scope.settle(typesetIn(element, viewer.scope));
  return element;
}

export function elementAtom(kind: AtomKind, element: SourceElement, source: string, viewer: Viewer): HTMLElement {
  const { name, attributes } = element;
  const { scope, t } = viewer;
  if (kind === 'formula') return formulaAtom(latexOfDrawn(element)!, viewer);
  if (kind === 'drawing') return atom(kind, viewer, h('span', { inert: true }, renderHtml(source, scope)));
  if (kind === 'anchor') return atom(kind, viewer, `#${attributes.id ?? attributes.name}`);
  if (kind === 'code') return atom(kind, viewer, `<${name}>`);
  const address = elementsUnder([element]).find((part) => part.attributes.src)?.attributes.src ?? '';
  const what = t(name === 'audio' ? 'editors.audio' : name === 'video' ? 'editors.video' : 'editors.embedded');
  return atom(kind, viewer, h('b', {}, attributes.title || what), ' ', placeName(address));
}
