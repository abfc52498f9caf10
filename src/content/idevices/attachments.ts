import { endingOf } from '../../format/media-types.js';
import { sizeText } from '../../i18n/size-text.js';
import type { Attachment, Attachments } from '../../idevices/shapes/content.js';
import { h } from '../dom.js';
import type { Scope, ShowContent } from '../environment.js';
import { bindLink } from '../links.js';
import { renderHtml } from '../markup.js';
import attachmentCss from './attachments.css';
import { firstUsable } from './references.js';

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

export const show: ShowContent<Attachments> = async (node, { intro, attachments }, scope) => {
  if (!attachments.length) return node.append(renderHtml(intro, scope));
  scope.styles.addOwn(attachmentCss, 'widgets');
  const items = await Promise.all(attachments.map((attachment) => renderAttachment(attachment, scope)));
  node.append(h('div', {}, renderHtml(intro, scope)), h('ul', { class: 'elpx-attachments' }, ...items));
};
