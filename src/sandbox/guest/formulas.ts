import { findFormulas } from '../../content/maths/delimiters.js';
import { sendRequest } from './channel.js';

const SKIPPED = 'script, style, textarea, option, pre, code, math, .js-hidden, [class*="DataGame"], [contenteditable]';

async function setText(node: Text): Promise<void> {
  const { data } = node;
  const found = findFormulas(data);
  if (!found.length || node.parentElement?.closest(SKIPPED)) return;
  const formulas = await Promise.all(found.map(({ tex, display }) => sendRequest({ type: 'formula', tex, display })));
  if (node.data !== data) return;
  for (const [at, { start, end }] of [...found.entries()].reverse()) {
    const mathMl = formulas[at];
    if (typeof mathMl !== 'string') continue;
    const formula = node.splitText(start);
    formula.splitText(end - start);
    formula.replaceWith(document.createRange().createContextualFragment(mathMl));
  }
}

async function typeset(): Promise<void> {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  await Promise.all(texts.map(setText));
}

/** eXeLearning leaves MathJax out when it has drawn the exported pages' formulas itself, so the player's are used. */
export function installFormulas(): void {
  const nothing = (): void => undefined;
  const now = (): void => void typeset();
  const mathJax = {
    typesetPromise: typeset,
    typeset: now,
    typesetClear: nothing,
    texReset: nothing,
    startup: { promise: Promise.resolve(), defaultReady: nothing },
    Hub: { Queue: now },
  };
  // The package's scripts would put their settings in its place.
  Object.defineProperty(window, 'MathJax', { get: () => mathJax, set: nothing });
  addEventListener('load', () => setTimeout(now));
}
