import {
  isOfClass,
  elementsUnder,
  parseSource,
  sliceOf,
  type SourceNode,
  type Span,
  textUnder,
} from '../../html/source-tree.js';

/** Where the parts of a text iDevice lie among its wrappers. A part that is absent has an empty span where it would go. */
export interface TextLayout {
  readonly html: string;
  readonly facts: Span;
  readonly body: Span;
  /** The button and its panel. */
  readonly feedback: Span;
  readonly feedbackText: string;
  readonly feedbackLabel: string;
  /** Whether it has the wrapper through which themes style the facts. */
  readonly isActivity: boolean;
}

const WRAPPERS = ['exe-text-template', 'textIdeviceContent', 'exe-text-activity', 'exe-text'];

const emptyAt = (at: number): Span => ({ start: at, end: at });

/** A list that says anything but the given facts is the author's own. */
function isFactList(node: SourceNode | undefined, facts: readonly string[]): boolean {
  if (node?.kind !== 'element' || node.name !== 'dl' || node.attributes.class) return false;
  const elements = elementsUnder(node.children);
  const values = elements.filter(({ name }) => name === 'dd').map(({ children }) => textUnder(children).trim());
  return elements.some((element) => isOfClass(element, 'inline')) && values.filter(Boolean).join() === facts.join();
}

function isPlainDiv(node: SourceNode | undefined): boolean {
  return node?.kind === 'element' && node.name === 'div' && !Object.keys(node.attributes).length;
}

/** `facts` are the values that the JSON states. */
export function layoutOf(html: string, facts: readonly string[]): TextLayout {
  let nodes: readonly SourceNode[] = parseSource(html);
  let body: Span = { start: 0, end: html.length };
  let found: { facts?: Span; feedback?: Span } = {};
  let [feedbackText, feedbackLabel, isActivity] = ['', '', false];
  for (let parent: SourceNode | undefined; ;) {
    const parts = nodes.filter((node) => node.kind !== 'text' || /[^ \t\r\n]/.test(node.text));
    if (!found.facts && isFactList(parts[0], facts)) {
      found.facts = parts.shift()!;
      body = { ...body, start: found.facts.end };
    }
    const last = parts.at(-1);
    if (parent && isOfClass(last, 'clearfix') && !sliceOf(html, last.inner).trim())
      body = { ...body, end: parts.pop()!.start };
    const [button, panel] = parts.slice(-2);
    if (!found.feedback && isOfClass(button, 'feedback-button') && isOfClass(panel, 'feedback')) {
      parts.length -= 2;
      found.feedback = { start: button.start, end: panel.end };
      body = { ...body, end: button.start };
      feedbackText = sliceOf(html, panel.inner);
      feedbackLabel = elementsUnder(button.children)[0]?.attributes.value ?? textUnder(button.children).trim();
    }
    const [only] = parts;
    const isWrapper =
      WRAPPERS.some((name) => isOfClass(only, name)) || (isOfClass(parent, 'exe-text-activity') && isPlainDiv(only));
    // The innermost wrapper belongs to the text, so new facts and feedback go outside it.
    if (parts.length !== 1 || !isWrapper || isOfClass(only, 'exe-text'))
      found = { facts: emptyAt(body.start), feedback: emptyAt(body.end), ...found };
    if (parts.length !== 1 || !isWrapper || only?.kind !== 'element') break;
    isActivity ||= isOfClass(only, 'exe-text-activity');
    [parent, nodes, body] = [only, only.children, only.inner];
  }
  return { html, facts: found.facts!, body, feedback: found.feedback!, feedbackText, feedbackLabel, isActivity };
}
