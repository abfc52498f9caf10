import { warning } from '../../format/diagnostics.js';
import type { Applet } from '../../idevices/shapes/content.js';
import { h } from '../dom.js';
import { showRemoteFrame } from '../embeds.js';
import { renderHtml } from '../markup.js';
import { notice } from '../placeholders.js';
import { creditLink } from './references.js';
import type { ShowContent } from '../environment.js';

export const show: ShowContent<Applet> = (node, { html, url, title, width, height, credits }, scope) => {
  node.append(renderHtml(html, scope));
  const holder = h('span', { class: 'elpx-embed' });
  node
    .querySelector('[data-elpx-applet]')
    ?.replaceWith(
      h('div', { class: 'auto-geogebra-wrapper' }, holder),
      ...credits.map((credit) =>
        h('div', { class: 'auto-geogebra-author' }, credit.label && `${credit.label}: `, creditLink(credit, scope)),
      ),
    );
  if (!url) {
    scope.report(warning('broken-idevice', 'A GeoGebra activity names no GeoGebra resource.', scope.location));
    return holder.append(notice(scope, 'missing', scope.t('notShown')));
  }
  const style = `display:block;margin:auto;width:${width}px;aspect-ratio:${width}/${height}`;
  if (holder.parentNode) showRemoteFrame(holder, url, { title, style }, scope);
};
