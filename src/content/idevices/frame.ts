import { unhide } from '../effects/widget.js';
import type { RenderIdevice } from '../environment.js';
import { renderHtml } from '../markup.js';

export const render: RenderIdevice = (node, { htmlView }, scope) => {
  node.append(
    renderHtml(htmlView, scope, (stored) => {
      // Browsers refuse a plain HTTP frame on a secure page, and the package has its own words for that.
      const refused = location.protocol === 'https:' && stored.querySelector('iframe[src^="http:" i]');
      for (const message of stored.querySelectorAll<HTMLElement>('.iframe-error-message')) {
        if (refused) unhide(message);
        else message.remove();
      }
    }),
  );
  return 'native';
};
