import type { Study } from '../../idevices/shapes/content.js';
import { adoptLook } from '../effects/widget.js';
import { renderHtml } from '../markup.js';
import studyCss from './study.css';
import { removeBlankFacts } from './text.js';
import type { ShowContent } from '../environment.js';

export const show: ShowContent<Study> = async (node, { html }, scope, type) => {
  await adoptLook(`idevices/${type}/${type}.css`, studyCss, scope);
  node.append(renderHtml(html, scope, removeBlankFacts));
};
