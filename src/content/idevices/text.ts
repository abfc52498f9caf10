import { textHtml } from '../../idevices/text.js';
import { h } from '../dom.js';
import { renderHtml } from '../markup.js';
import type { RenderIdevice } from './registry.js';

export const render: RenderIdevice = (node, idevice, scope) => {
  node.append(h('div', { class: 'exe-text' }, renderHtml(textHtml(idevice), scope)));
  return 'native';
};
