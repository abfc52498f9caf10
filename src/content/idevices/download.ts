import { fileNameFor } from '../../format/file-names.js';
import { escapeMarkup } from '../../format/markup.js';
import type { RenderIdevice } from '../environment.js';
import { renderHtml } from '../markup.js';

const BUTTON = '.exe-download-package-link';

export const render: RenderIdevice = (node, { htmlView }, scope) => {
  const label = escapeMarkup(scope.t('download', { name: fileNameFor(scope.project.metadata.title, 'elpx') }));
  const html = htmlView.trim() || `<p class="${BUTTON.slice(1)}"><a>${label}</a></p>`;
  node.append(
    renderHtml(html, scope, (stored) => {
      // Some builds stored the link as it was exported, with an address that only their script understood.
      for (const link of stored.querySelectorAll(`${BUTTON} a`)) link.setAttribute('href', 'exe-package:elp');
      if (!scope.sourceFile || scope.printing) for (const button of stored.querySelectorAll(BUTTON)) button.remove();
    }),
  );
  return 'native';
};
