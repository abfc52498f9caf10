import type { RenderIdevice } from '../idevices/registry.js';
import { renderHtml } from '../markup.js';
import { notice } from '../placeholders.js';

export const render: RenderIdevice = (node, idevice, scope) => {
  const withoutData = (inert: DocumentFragment): void =>
    inert.querySelectorAll('.js-hidden').forEach((element) => element.remove());
  node.append(
    renderHtml(idevice.htmlView, scope, withoutData),
    notice(scope, 'activity-notice', scope.t('activityUnavailable')),
  );
  return 'static';
};
