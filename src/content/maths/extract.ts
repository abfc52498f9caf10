import { h } from '../dom.js';
import { MOST_FORMULAS } from './allowance.js';
import { findFormulas } from './delimiters.js';

/** A formula's place on the page. The holder shows the source until the formula is drawn. */
export interface FormulaSlot {
  readonly holder: HTMLElement;
  readonly tex: string;
  readonly display: boolean;
  /** The picture of it that eXeLearning 2 stored. */
  readonly picture?: HTMLElement;
}

const NOT_PROSE = `pre, code, textarea, select, style, svg, math, .elpx-math, .exe-math-rendered, .mermaid, .abc-music,
  .exe-mindmap-code, .mathjax_ignore, .tex2jax_ignore, [contenteditable]`;

function slotFor(tex: string, display: boolean, source: string): FormulaSlot {
  return { holder: h('span', { class: display ? 'elpx-math elpx-math-display' : 'elpx-math' }, source), tex, display };
}

/** A formula may run over line breaks, but not into other elements: authors rely on that to show delimiters. */
function textOf(node: Node): string | undefined {
  if (node instanceof Text) return node.data;
  if (node.nodeName === 'BR') return '\n';
  return node instanceof Comment || node.nodeName === 'WBR' ? '' : undefined;
}

function extractFromRun(run: readonly ChildNode[]): FormulaSlot[] {
  const texts = run.map((node) => textOf(node)!);
  const text = texts.join('');
  const formulas = findFormulas(text).slice(0, MOST_FORMULAS + 1);
  if (!formulas.length) return [];
  const slots = formulas.map(({ tex, display, start, end }) => slotFor(tex, display, text.slice(start, end)));
  let next = 0;
  let end = 0;
  run.forEach((node, at) => {
    const start = end;
    end += texts[at]!.length;
    const pieces: (Node | string)[] = [];
    const keep = (from: number, to: number): void => {
      if (from < to) pieces.push(node instanceof Text ? text.slice(from, to).replaceAll('\\$', '$') : node);
    };
    let position = Math.max(start, formulas[next - 1]?.end ?? 0);
    for (; next < formulas.length && formulas[next]!.start < end; next++) {
      const formula = formulas[next]!;
      keep(position, formula.start);
      pieces.push(slots[next]!.holder);
      position = formula.end;
    }
    keep(position, end);
    if (start < end) node.replaceWith(...pieces);
  });
  return slots;
}

/** The block of eXeLearning 2: a picture and its code, whose delimiters are optional. */
function extractFromBlock(block: Element, code: Element): FormulaSlot[] {
  const picture = block.querySelector<HTMLElement>('.exe-math-img') ?? undefined;
  for (const lineBreak of code.querySelectorAll('br')) lineBreak.replaceWith('\n');
  const source = code.textContent.trim();
  if (!source) return [];
  block.classList.remove('show-image', 'show-code');
  if (picture) picture.hidden = true;
  if (code.querySelector('math')) return [];
  const [first] = findFormulas(source);
  const whole = first?.start === 0 && first.end === source.length ? first : undefined;
  const inDollars = /^\$([^$]+)\$$/.exec(source)?.[1];
  const slot = slotFor(whole?.tex ?? inDollars ?? source, whole?.display ?? !inDollars, source);
  block.classList.toggle('exe-math-inline', !slot.display);
  code.replaceChildren(slot.holder);
  return [{ ...slot, picture }];
}

/** Puts a holder in the place of each formula under `parent`, and returns them in reading order. */
export function extractFormulas(parent: ParentNode): FormulaSlot[] {
  const found: FormulaSlot[][] = [];
  let run: ChildNode[] = [];
  for (const node of [...parent.childNodes]) {
    if (textOf(node) !== undefined) {
      run.push(node);
      continue;
    }
    found.push(extractFromRun(run));
    run = [];
    if (!(node instanceof Element) || node.matches(NOT_PROSE)) continue;
    const code = node.matches('.exe-math') && !node.querySelector('.elpx-math') && node.querySelector('.exe-math-code');
    found.push(code ? extractFromBlock(node, code) : extractFormulas(node));
  }
  return [...found.flat(), ...extractFromRun(run)];
}
