/**
 * Takes out of HTML what a student is not to have: marked elements (those with the class `teacher-only` or
 * `novisible`) and comments. What lies inside an element is decided by the HTML standard's own algorithm, because
 * misnested tags put text where a simpler parser would not look.
 */
import * as parse5 from 'parse5';
import type { DefaultTreeAdapterTypes as Tree } from 'parse5';
import { MAX_HTML_DEPTH } from '../../format/html-parser.js';

/** `fragment` is stored content; `page` and `xml` are whole files. */
export type MarkupKind = 'fragment' | 'page' | 'xml';

const MARK = /(?<![\w-])(teacher-only|novisible)(?![\w-])/i;
/** A marked start tag in text that was not parsed, however its quotes are escaped. */
const MARKED_TAG = new RegExp(`[\\s"'/]class\\s*=(?:[\\s\\\\"']*["'])?[^"'=]*?${MARK.source}`, 'i');
/** A class may be spelled with numeric entities, and `<?` or `</ ` opens a comment too. */
const WORTH_PARSING = /teacher-only|novisible|&#|<[!?]|<\/[^a-z]/i;
/** Misnested tags can make the parser copy elements without end. */
const MOST_ELEMENTS = 200_000;
const MOST_ROUNDS = 4;
const CSS_STRING_OR_COMMENT =
  /\\[^]|"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?|url\([^"')]*\)?|\/\*[^]*?(?:\*\/|$)/gi;
const LEGAL_NOTICE = /^\/\*!|@license|copyright/i;

/** Thrown for content of which it cannot be told what is withheld. */
export class UnreadableContent extends Error {}

export function mentionsMark(text: string): boolean {
  return MARK.test(text);
}

export function hasMarkedTag(text: string): boolean {
  return mentionsMark(text) && (text.match(/<[a-z][^<>]*/gi) ?? []).some((tag) => MARKED_TAG.test(tag));
}

function treeOf(html: string, kind: MarkupKind): Tree.ParentNode {
  let depth = 0;
  let elements = 0;
  const treeAdapter: typeof parse5.defaultTreeAdapter = {
    ...parse5.defaultTreeAdapter,
    onItemPush() {
      depth++;
      // Browsers stop nesting here, each in its own way.
      if (depth >= MAX_HTML_DEPTH) throw new UnreadableContent();
    },
    onItemPop: () => void depth--,
    createElement(...given) {
      elements++;
      if (elements > MOST_ELEMENTS) throw new UnreadableContent();
      return parse5.defaultTreeAdapter.createElement(...given);
    },
    // Only an element's own span is wanted; those of its tags and attributes would triple the memory.
    setNodeSourceCodeLocation(node, location) {
      node.sourceCodeLocation = location && { ...location, attrs: undefined, startTag: undefined };
    },
  };
  // With scripting off, what is inside <noscript> is parsed too.
  const options = { treeAdapter, sourceCodeLocationInfo: true, scriptingEnabled: false };
  if (kind === 'page') return parse5.parse(html, options);
  return parse5.parseFragment(treeAdapter.createElement('div', parse5.html.NS.HTML, []), html, options);
}

function isMarked(node: Tree.ChildNode): boolean {
  return 'attrs' in node && node.attrs.some(({ name, value }) => name === 'class' && mentionsMark(value));
}

/** Removes the nodes that `isWithheld` picks from a tree, and returns them. */
function prune(root: Tree.ParentNode, isWithheld: (node: Tree.ChildNode) => boolean): Tree.ChildNode[] {
  const removed: Tree.ChildNode[] = [];
  const parents = [root];
  for (const parent of parents) {
    const kept: Tree.ChildNode[] = [];
    for (const child of parent.childNodes) (isWithheld(child) ? removed : kept).push(child);
    parent.childNodes = kept;
    for (const child of kept) if ('childNodes' in child) parents.push('content' in child ? child.content : child);
  }
  return removed;
}

/** The source without the text of these nodes. An element that the parser made up has none. */
function spliced(html: string, removed: readonly Tree.ChildNode[]): string {
  const spans = removed.flatMap((node) => node.sourceCodeLocation ?? []).sort((a, b) => a.startOffset - b.startOffset);
  let kept = '';
  let copied = 0;
  for (const { startOffset, endOffset } of spans) {
    kept += html.slice(copied, Math.max(copied, startOffset));
    copied = Math.max(copied, endOffset);
  }
  return kept + html.slice(copied);
}

function written(tree: Tree.ParentNode): string {
  return parse5.serialize(tree, { scriptingEnabled: false });
}

/** Keeps ASCII text so, since it may be about to go back into an encoding that is only sure of that. */
function spelledLike(source: string, html: string): string {
  return /[^\0-~]/.test(source) ? html : html.replace(/[^\0-~]/gu, (character) => `&#${character.codePointAt(0)};`);
}

/** The rest stays to the letter wherever that reads the same. `onCut` is given the HTML of each marked element. */
export function withoutWithheld(html: string, kind: MarkupKind, onCut?: (element: string) => void): string {
  let current = html;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    if (!WORTH_PARSING.test(current)) return current;
    const source = current;
    // To an HTML parser, XML's declarations look like comments.
    const isComment = (node: Tree.ChildNode): boolean =>
      node.nodeName === '#comment' &&
      (kind !== 'xml' || source.startsWith('<!--', node.sourceCodeLocation?.startOffset));
    const tree = treeOf(source, kind);
    const removed = prune(tree, (node) => isMarked(node) || isComment(node));
    if (!removed.length) return source;
    for (const element of removed.filter(isMarked)) onCut?.(parse5.serializeOuter(element));
    const wanted = written(tree);
    const cut = spliced(source, removed);
    if (written(treeOf(cut, kind)) === wanted) return cut;
    if (kind === 'xml') break;
    // Written HTML does not always parse back to the tree that it came from, so it is looked at again.
    current = spelledLike(source, wanted);
  }
  throw new UnreadableContent();
}

/** A licence may require its notice to stay, which `keepsNotices` allows. */
export function withoutCssComments(css: string, keepsNotices = true): string {
  if (!css.includes('/*')) return css;
  return css.replace(CSS_STRING_OR_COMMENT, (token) =>
    !token.startsWith('/*') || (keepsNotices && LEGAL_NOTICE.test(token)) ? token : '',
  );
}
