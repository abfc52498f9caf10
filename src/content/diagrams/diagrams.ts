import { warning } from '../../format/diagnostics.js';
import { widgetCatalogue, type WidgetText } from '../../i18n/widgets/index.js';
import { h } from '../dom.js';
import { focusWhileOverflowing } from '../effects/scrollers.js';
import { buildEach } from '../effects/widget.js';
import type { Enhance, Scope } from '../environment.js';
import { renderHtml } from '../markup.js';
import diagramsCss from './diagrams.css';
import { drawDiagram } from './drawing-frame.js';

/** A wide diagram shrinks this far and then scrolls, so that its labels stay legible. */
const LEAST_SCALE = 0.6;

function sourceOf(block: HTMLElement): string {
  // Where the source has line ends of its own, a <br> is part of a label.
  const hasLines = block.textContent.trim().includes('\n');
  for (const lineBreak of block.querySelectorAll('br')) {
    const endsLine = !hasLines || /^\s*\n/.test(lineBreak.nextSibling?.textContent ?? '\n');
    lineBreak.replaceWith(endsLine ? '\n' : '<br>');
  }
  const lines = block.textContent
    .replaceAll('\u00a0', ' ')
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split('\n');
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent)).join('\n');
}

async function draw(block: HTMLElement, scope: Scope, t: WidgetText): Promise<void> {
  const source = sourceOf(block);
  block.textContent = source;
  try {
    const svg = await drawDiagram(source);
    if (scope.signal.aborted) return;
    const figure = h('div', { class: 'elpx-diagram', id: block.id || undefined }, renderHtml(svg, scope));
    const picture = figure.querySelector('svg')!;
    if (!picture.hasAttribute('aria-labelledby')) picture.setAttribute('aria-label', t('widgets.diagram'));
    const width = picture.viewBox.baseVal?.width;
    if (width && !scope.printing) picture.style.minWidth = `${Math.round(width * LEAST_SCALE)}px`;
    block.replaceWith(figure);
    focusWhileOverflowing([figure], scope);
  } catch (error) {
    if (scope.signal.aborted) return;
    const cause = String((error as Error).message ?? error).slice(0, 300);
    scope.report(warning('unrendered-diagram', `A diagram could not be drawn: ${cause}`, scope.location));
    block.before(h('span', { class: 'elpx-caption', lang: scope.language }, t('widgets.diagramSource')));
  }
}

/** Mermaid diagrams. Those that eXeLearning drew when exporting need only their styles. */
export const enhance: Enhance = async (root, scope) => {
  scope.styles.addOwn(diagramsCss, 'widgets');
  const t = await widgetCatalogue.load(scope.language);
  const work: Promise<void>[] = [];
  buildEach(root, '.mermaid:not(svg, svg *)', 'diagram', scope, (block) => {
    if (block.querySelector('svg')) block.className = 'elpx-diagram';
    else if (block.textContent.trim()) work.push(draw(block, scope, t));
  });
  await Promise.all(work);
};
