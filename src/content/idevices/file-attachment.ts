import { endingOf } from '../../format/media-types.js';
import { sizeText } from '../../i18n/size-text.js';
import { type Attachment, attachmentsOf } from '../../idevices/file-attachment.js';
import { h } from '../dom.js';
import type { Scope } from '../environment.js';
import { bindLink } from '../links.js';
import { renderHtml } from '../markup.js';
import attachmentCss from './file-attachment.css';
import { firstUsable } from './references.js';
import type { RenderIdevice } from './registry.js';

async function renderAttachment(attachment: Attachment, scope: Scope): Promise<HTMLElement> {
  const { address, fileName, title, description, size } = attachment;
  const link = h('a', { href: await firstUsable([address, fileName], scope), download: fileName }, title);
  const details = [title !== fileName && fileName, size > 0 && sizeText(size, scope.language)].filter(Boolean);
  const item = h(
    'li',
    {},
    h(
      'span',
      { class: 'elpx-file-kind', 'aria-hidden': 'true' },
      fileName.includes('.') && endingOf(fileName).slice(0, 4),
    ),
    h('div', {}, link, h('small', {}, details.join(' · ')), description && h('p', {}, description)),
  );
  bindLink(link, scope);
  return item;
}

export const render: RenderIdevice = async (node, idevice, scope) => {
  const { intro, attachments } = attachmentsOf(idevice);
  if (!attachments.length) {
    node.append(renderHtml(intro || idevice.htmlView, scope));
    return 'native' as const;
  }
  scope.styles.addOwn(attachmentCss, 'widgets');
  const items = await Promise.all(attachments.map((attachment) => renderAttachment(attachment, scope)));
  node.append(h('div', {}, renderHtml(intro, scope)), h('ul', { class: 'elpx-attachments' }, ...items));
  return 'native' as const;
};
