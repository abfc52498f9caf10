import { classes, h } from '../dom.js';
import { focusWhileOverflowing } from '../effects/scrollers.js';
import { adoptLook, buildEach } from '../effects/widget.js';
import type { Enhance } from '../environment.js';
import { sanitize } from '../sanitize.js';
import codeCss from './code.css';
import colourCss from './colours.css';
import { loadLanguage } from './languages.js';

interface Token {
  readonly text: string;
  readonly kind?: string;
}

/** Past this, colouring would hold up the page. */
const MAX_COLOURED = 100_000;
/** Each line is compared with all of them. */
const MAX_MARKED_RANGES = 200;

/** The class that packages' stylesheets colour, for each of highlight.js's kinds. */
const KINDS = new Map<string, string>(
  Object.entries({
    comment: ['comment', 'quote', 'meta'],
    keyword: ['keyword', 'type'],
    string: ['string', 'addition', 'link'],
    number: ['number'],
    boolean: ['literal'],
    symbol: ['symbol', 'bullet'],
    function: ['title', 'section'],
    builtin: ['built_in'],
    tag: ['name'],
    'attr-name': ['attr'],
    property: ['attribute'],
    selector: ['selector-tag', 'selector-class', 'selector-id', 'selector-pseudo', 'selector-attr'],
    variable: ['variable', 'template-variable'],
    regex: ['regexp'],
    deleted: ['deletion'],
  }).flatMap(([kind, names]) => names.map((name) => [`hljs-${name}`, kind] as const)),
);

function tokensIn(node: Node, kind?: string): Token[] {
  if (node instanceof Text) return [{ text: node.data, kind }];
  const own = node instanceof Element ? KINDS.get(node.classList[0] ?? '') : undefined;
  return [...node.childNodes].flatMap((child) => tokensIn(child, own ?? kind));
}

/** Whether a line is among those that a class such as `hightlight-2and5-7` picks out. The misspelling is eXeLearning's. */
function markedLines(className: string): (line: number) => boolean {
  const ranges = (/\bhight?light-(\S+)/.exec(className)?.[1] ?? '')
    .split(/and|,/, MAX_MARKED_RANGES)
    .map((range) => range.split('-').map(Number));
  return (line) => ranges.some(([from = 0, to = from]) => line >= from && line <= to);
}

function linesOf(tokens: readonly Token[], isMarked: (line: number) => boolean): HTMLElement[] {
  const lines: (Node | string)[][] = [[]];
  for (const { text, kind } of tokens) {
    for (const part of text.match(/[^\n]+|\n/g) ?? []) {
      lines.at(-1)!.push(kind && part !== '\n' ? h('span', { class: `token ${kind}` }, part) : part);
      if (part === '\n') lines.push([]);
    }
  }
  if (!lines.at(-1)!.length) lines.pop();
  return lines.map((parts, at) =>
    h('span', { class: classes('elpx-code-line', isMarked(at + 1) && 'elpx-marked-line') }, ...parts),
  );
}

async function colour(pre: HTMLElement): Promise<void> {
  const code = pre.querySelector('code') ?? pre.appendChild(h('code', {}, ...pre.childNodes));
  const settings = `${code.className} ${pre.className} ${pre.closest('.highlighted-code')?.className ?? ''}`;
  const stored = /\blanguage-(\S+)/.exec(settings)?.[1]!.toLowerCase() ?? 'none';
  for (const lineBreak of code.querySelectorAll('br')) lineBreak.replaceWith('\n');
  // The editor indents with no-break spaces, which no compiler takes when the code is copied.
  const text = code.textContent.replaceAll('\u00a0', ' ');
  const show = (tokens: readonly Token[]): void => {
    code.replaceChildren();
    for (const line of linesOf(tokens, markedLines(settings))) code.append(line);
  };
  for (const element of [pre, code]) element.classList.add(`language-${stored}`);
  pre.classList.add('elpx-code');
  pre.classList.remove('line-numbers');
  pre.classList.toggle('elpx-numbered', /\bline-numbers\b/.test(settings));
  show([{ text }]);
  const loaded = text.length <= MAX_COLOURED && (await loadLanguage(stored));
  if (!loaded) return;
  const { value } = loaded.highlighter.highlight(text, { language: loaded.language, ignoreIllegals: true });
  show(tokensIn(sanitize(`<code>${value}</code>`)));
}

/** Blocks of code, with their colours, line numbers and marked lines. */
export const enhance: Enhance = async (root, scope) => {
  scope.styles.addOwn(codeCss, 'widgets');
  const work: Promise<unknown>[] = [];
  const scrollers: HTMLElement[] = [];
  buildEach(root, 'pre:not(.mermaid, .abc-music)', 'code block', scope, (block) => {
    scrollers.push(block);
    if (block.closest('.highlighted-code, [class*="language-"]') || block.querySelector('[class*="language-"]'))
      work.push(colour(block));
  });
  if (work.length) work.push(adoptLook('libs/exe_highlighter/exe_highlighter.css', colourCss, scope));
  focusWhileOverflowing(scrollers, scope);
  await Promise.all(work);
};
