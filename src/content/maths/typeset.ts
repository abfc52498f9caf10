import temml from 'temml';
import { warning } from '../../format/diagnostics.js';
import { type Idevice, idevicesIn, type Page } from '../../format/model.js';
import { widgetCatalogue } from '../../i18n/widgets/index.js';
import { focusWhileOverflowing } from '../effects/scrollers.js';
import { linkButton } from '../effects/widget.js';
import type { Scope } from '../environment.js';
import { renderHtml } from '../markup.js';
import { sanitize } from '../sanitize.js';
import { FormulaBudget } from './allowance.js';
import { MACROS, type Macros, toTemml } from './dialect.js';
import { extractFormulas, type FormulaSlot } from './extract.js';
import { Numbering } from './numbering.js';
import { restoreForms, tidyMathMl } from './tidy.js';

interface PageMaths {
  readonly numbering: Numbering;
  readonly allowance: FormulaBudget;
  readonly idevices: readonly Idevice[];
  /** The position of each iDevice, by id. */
  readonly positions: ReadonlyMap<string | undefined, number>;
  /** The macros that each iDevice starts with, by position, as far as they have been read. */
  readonly inherited: Macros[];
  /** The macros of each iDevice that is being drawn, by position. */
  readonly macros: Map<number, Macros>;
}

const DEFINES = /\\((re)?new(command|environment)|g?def|let|DeclareMathOperator|definecolor)\b/;
const NEEDS_DISPLAY = /\\tag\b|\\begin\{(align|alignat|equation|gather|multline|split|CD)\*?\}/;
/** In em and in points, so that a rule or a space cannot bury the page. */
const MAX_SIZE: [number, number] = [50, 600];
const shownPages = new WeakMap<object, Map<Page, PageMaths>>();

function mathsOf({ urls, page }: Scope): PageMaths {
  // Each showing of a page has its own `urls`.
  const pages = shownPages.get(urls) ?? new Map<Page, PageMaths>();
  shownPages.set(urls, pages);
  if (!pages.has(page)) {
    const idevices = idevicesIn([page]);
    pages.set(page, {
      numbering: new Numbering(),
      allowance: new FormulaBudget(),
      idevices,
      positions: new Map(idevices.map(({ id }, position) => [id, position])),
      inherited: [MACROS],
      macros: new Map(),
    });
  }
  return pages.get(page)!;
}

function toMathMl({ tex, display }: FormulaSlot, known: Macros, { numbering, allowance }: PageMaths): string {
  const macros = allowance.admit(tex, known);
  const source = toTemml(tex, display, macros, numbering.labelId);
  const displayMode = display || NEEDS_DISPLAY.test(source);
  const options = { displayMode, macros, throwOnError: true, maxSize: MAX_SIZE, maxExpand: 10_000 };
  return tidyMathMl(temml.renderToString(source, { ...options, wrap: displayMode ? 'none' : 'tex' }));
}

/** The macros that earlier iDevices define. They are read from the stored page, since those may not be drawn yet. */
function macrosBefore(position: number, maths: PageMaths): Macros {
  const { inherited, idevices, allowance } = maths;
  while (inherited.length <= position) {
    const { htmlView } = idevices[inherited.length - 1]!;
    const defines = !allowance.isSpent && DEFINES.test(htmlView);
    const macros = defines ? { ...inherited.at(-1) } : inherited.at(-1)!;
    for (const slot of defines ? extractFormulas(sanitize(htmlView)) : []) {
      try {
        if (DEFINES.test(slot.tex) && !allowance.isSpent) toMathMl(slot, macros, maths);
      } catch {
        // It is reported where it is shown.
      }
    }
    inherited.push(macros);
  }
  return { ...inherited[position] };
}

/** Lets the dark variant of the plain theme keep an author's colours readable. */
function markColours(holder: HTMLElement): void {
  for (const element of holder.querySelectorAll<MathMLElement>('[style*="color"], [mathbackground]')) {
    if (/^(?!transparent)./.test(element.getAttribute('mathbackground') ?? '')) element.dataset.elpxPaper = 'light';
    else if (element.style.color && !element.closest('[data-elpx-paper]')) {
      element.style.setProperty('--elpx-author-ink', element.style.color);
      element.dataset.elpxInk = '';
    }
  }
}

/** A reference that stands alone in the text leads to its equation. */
function linkReference({ holder, tex }: FormulaSlot, numbering: Numbering): void {
  const reference = /^\\(eq)?ref\s*\{[^{}]*\}$/.test(tex) && holder.querySelector('[data-ref]');
  if (!reference) return;
  const link = linkButton(reference.className, () => numbering.follow(link));
  link.setAttribute('data-ref', reference.getAttribute('data-ref')!);
  holder.replaceChildren(link);
}

/** Draws each formula as MathML. One that cannot be drawn keeps its source, or gets back its stored picture. */
export async function typeset(slots: readonly FormulaSlot[], scope: Scope): Promise<void> {
  const t = await widgetCatalogue.load(scope.language);
  const maths = mathsOf(scope);
  const { numbering, macros, allowance } = maths;
  allowance.renew();
  const order = maths.positions.get(scope.location.ideviceId) ?? maths.idevices.length;
  if (!macros.has(order) && !allowance.isSpent) macros.set(order, macrosBefore(order, maths));

  const drawn: HTMLElement[] = [];
  for (const slot of slots) {
    if (allowance.isSpent) {
      const message = 'The page has more maths than can be drawn at once, so some formulas show their source.';
      scope.report(warning('unrendered-formula', message, { pageId: scope.page.id }));
      break;
    }
    const { holder, picture, tex } = slot;
    drawn.push(holder);
    try {
      holder.replaceChildren(renderHtml(toMathMl(slot, macros.get(order)!, maths), scope));
      restoreForms(holder);
      if (!scope.themed) markColours(holder);
      if (!scope.printing) linkReference(slot, numbering);
      numbering.add(holder, order);
    } catch (error) {
      const cause = (error as Error).message.replace(/ at (position \d+|end of input):[^]*/, '').trim();
      const message = `The formula “${tex.trim().slice(0, 120)}” could not be drawn: ${cause}`;
      scope.report(warning('unrendered-formula', message, scope.location));
      holder.classList.add('elpx-math-source');
      holder.title = t('widgets.formulaSource');
      if (picture?.querySelector('img')) [picture.hidden, holder.hidden] = [false, true];
    }
  }
  numbering.update();
  focusWhileOverflowing(drawn, scope);
}
