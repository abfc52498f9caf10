import { warning } from '../../format/diagnostics.js';
import { appletCredits, appletOf } from '../../idevices/geogebra-activity.js';
import { h } from '../dom.js';
import { unhide } from '../effects/widget.js';
import { showRemoteFrame } from '../embeds.js';
import type { Scope } from '../environment.js';
import { renderHtml } from '../markup.js';
import { notice } from '../placeholders.js';
import { creditLink } from './references.js';
import type { RenderIdevice } from './registry.js';

function showApplet(stored: HTMLElement, scope: Scope): void {
  const applet = appletOf([...stored.classList]);
  const { title, credits } = appletCredits(stored.querySelector('.auto-geogebra-author')?.textContent ?? '');
  const texts = (name: string): HTMLElement[] => [...stored.querySelectorAll<HTMLElement>(`.auto-geogebra-${name}`)];
  const [before, after] = [texts('instructions'), texts('extra-content')];
  [...before, ...after].forEach(unhide);
  const holder = h('span', { class: 'elpx-embed' });
  stored.replaceWith(
    ...before,
    h('div', { class: 'auto-geogebra-wrapper' }, holder),
    ...credits.map((credit) =>
      h('div', { class: 'auto-geogebra-author' }, credit.label && `${credit.label}: `, creditLink(credit, scope)),
    ),
    ...after,
  );
  if (!applet) {
    scope.report(warning('broken-idevice', 'A GeoGebra activity names no GeoGebra resource.', scope.location));
    return holder.append(notice(scope, 'missing', scope.t('notShown')));
  }
  const { url, width, height } = applet;
  const style = `display:block;margin:auto;width:${width}px;aspect-ratio:${width}/${height}`;
  showRemoteFrame(holder, url, { title: title || 'GeoGebra', style }, scope);
}

export const render: RenderIdevice = (node, { htmlView }, scope) => {
  node.append(renderHtml(htmlView, scope));
  for (const stored of node.querySelectorAll<HTMLElement>('.auto-geogebra')) showApplet(stored, scope);
  return 'native';
};
