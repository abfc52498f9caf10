import { tag } from '../../format/html-tags.js';
import { escapeMarkup } from '../../format/markup.js';
import { elementsUnder, isOfClass, parseSource, type SourceElement, spliced } from './source-tree.js';

/** The LaTeX, with its delimiters, of a formula that eXeLearning stored already drawn. */
export function latexOfDrawn(element: SourceElement): string | undefined {
  const { 'data-latex': latex, 'data-display': display } = element.attributes;
  if (latex === undefined || !isOfClass(element, 'exe-math-rendered')) return undefined;
  if (/^\s*(\\[([]|\$\$)/.test(latex)) return latex;
  return display === 'block' ? `\\[${latex}\\]` : `\\(${latex}\\)`;
}

function sourceOfDrawn(element: SourceElement): string | undefined {
  const latex = latexOfDrawn(element);
  if (latex !== undefined) return escapeMarkup(latex);
  const diagram = element.attributes['data-mermaid'];
  return diagram && isOfClass(element, 'exe-mermaid-rendered')
    ? tag('pre', { class: 'mermaid' }, escapeMarkup(diagram))
    : undefined;
}

/** HTML with its drawn formulas and diagrams back as their source, which is how eXeLearning's editor wants them. */
export function withSources(html: string): string {
  if (!html.includes('-rendered')) return html;
  const splices = elementsUnder(parseSource(html)).flatMap((element) => {
    const text = sourceOfDrawn(element);
    return text === undefined ? [] : [{ ...element, text }];
  });
  return spliced(html, splices);
}
