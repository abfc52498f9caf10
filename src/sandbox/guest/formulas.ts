import { ask } from './channel.js';

const FORMULA = /\\\(([^]+?)\\\)|\\\[([^]+?)\\\]|\$\$([^]+?)\$\$|(\\begin\{([\w*]+)\}[^]+?\\end\{\5\})/g;
const SKIPPED = 'script, style, textarea, option, pre, code, math, .js-hidden, [class*="DataGame"], [contenteditable]';

async function setText(node: Text): Promise<void> {
  const { data } = node;
  const found = [...data.matchAll(FORMULA)];
  if (!found.length || node.parentElement?.closest(SKIPPED)) return;
  const formulas = await Promise.all(
    found.map(([, inline, block, dollars, environment]) =>
      ask({ type: 'formula', tex: (inline ?? block ?? dollars ?? environment)!, display: inline === undefined }),
    ),
  );
  if (node.data !== data) return;
  for (const [at, { index, 0: source }] of [...found.entries()].reverse()) {
    const mathMl = formulas[at];
    if (typeof mathMl !== 'string') continue;
    const formula = node.splitText(index);
    formula.splitText(source.length);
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
