import { html } from 'lit';
import { h } from '../../../content/dom.js';
import { findFormulas } from '../../../content/maths/delimiters.js';
import { withSources } from '../../../idevices/html/prerendered.js';
import { checkbox, textField } from '../../views/fields.js';
import type { EditorContext } from '../context.js';
import { at, type Binding } from '../forms/binding.js';
import { typesetIn } from '../rich/atoms.js';
import { latexIn } from '../rich/draw.js';
import { textAsHtml } from '../rich/serialize.js';
import type { Surface } from '../rich/surface.js';
import { showFormDialog, put, remover } from './form-dialog.js';

interface Formula {
  readonly tex: string;
  readonly display: boolean;
}

/** The caret lands in the first braces. */
const SYMBOLS = Object.entries({
  'a/b': '\\frac{}{}',
  'x²': '^{}',
  'x₁': '_{}',
  '√': '\\sqrt{}',
  '×': '\\times ',
  '÷': '\\div ',
  '±': '\\pm ',
  '≤': '\\leq ',
  '≥': '\\geq ',
  '≠': '\\neq ',
  π: '\\pi ',
  '∞': '\\infty ',
  '→': '\\to ',
  Σ: '\\sum_{}^{}',
  '∫': '\\int_{}^{}',
  'H₂O': '\\ce{}',
});

function delimited({ tex, display }: Formula): string {
  const source = tex.trim();
  const [whole] = findFormulas(source);
  // A formula may be pasted with its delimiters, and an environment needs none.
  if (whole?.start === 0 && whole.end === source.length && (display || !source.startsWith('\\begin'))) return source;
  return display ? `\\[${source}\\]` : `\\(${source}\\)`;
}

function isWhole(formula: Formula): boolean {
  const source = delimited(formula);
  const [first] = findFormulas(source);
  return first?.start === 0 && first.end === source.length;
}

function previewer(context: EditorContext): (formula: Formula) => HTMLElement {
  const element = h('div', { class: 'stack rows' });
  let shown: string | undefined;
  return (formula) => {
    const source = formula.tex.trim() && delimited(formula);
    if (source === shown) return element;
    shown = source;
    const drawn = h('div', {}, source);
    const fault = h('p', { class: 'problem' }, source && !isWhole(formula) && context.t('editors.badFormula'));
    const report = ({ message }: { message: string }): void =>
      fault.replaceChildren(`${context.t('editors.badFormula')} ${message.replace(/^[^]*?could not be drawn: /, '')}`);
    const preview = h('div', { class: 'preview', role: 'group', 'aria-label': context.t('editors.preview') }, drawn);
    if (!element.firstChild) element.append(preview, fault);
    context.attempt(
      typesetIn(drawn, { ...context.scope, report }).then(
        () => shown === source && element.replaceChildren(preview, fault),
      ),
    );
    return element;
  };
}

function typeSymbol({ currentTarget }: Event, tex: Binding<string>, symbol: string): void {
  const area = (currentTarget as Element).closest('form')!.querySelector('textarea')!;
  const { selectionStart: start, selectionEnd: end, value } = area;
  const text = symbol.replace('{}', () => `{${value.slice(start, end)}}`);
  tex.set(value.slice(0, start) + text + value.slice(end));
  const caret = start + (text.indexOf('{}') + 1 || text.length);
  area.focus();
  area.setSelectionRange(caret, caret);
}

export function formula(surface: Surface, target?: HTMLElement): Promise<void> {
  const { context } = surface;
  const { t } = context;
  const [found] = findFormulas(latexIn(withSources((target && surface.sourceMap.sourceOf(target)) ?? '')));
  const before: Formula = { tex: found?.tex.trim() ?? surface.range.toString(), display: found?.display ?? false };
  const preview = previewer(context);
  return showFormDialog(context, {
    title: t('editors.formula'),
    value: before,
    view: (value) =>
      html`${textField(t('editors.latex'), at(value, 'tex'), { rows: 3, isCode: true })}
        <div class="line symbols" role="group" aria-label=${t('editors.symbols')}>
          ${SYMBOLS.map(
            ([label, symbol]) =>
              html`<button type="button" @click=${(event: Event) => typeSymbol(event, at(value, 'tex'), symbol)}>
                ${label}
              </button>`,
          )}
        </div>
        ${preview(value.value)} ${checkbox(t('editors.display'), at(value, 'display'))}`,
    check: (value) => (value.tex.trim() ? !isWhole(value) && t('editors.badFormula') : t('editors.noText')),
    apply: (value) => void ((target && value === before) || put(surface, target, textAsHtml(delimited(value)))),
    remove: remover(surface, target),
  });
}
