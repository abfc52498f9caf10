import { caseStudyHtml } from '../../idevices/casestudy.js';
import { adoptLook } from '../effects/widget.js';
import { renderHtml } from '../markup.js';
import caseStudyCss from './casestudy.css';
import type { RenderIdevice } from './registry.js';
import { removeBlankFacts } from './text.js';

export const render: RenderIdevice = async (node, idevice, scope) => {
  await adoptLook('idevices/casestudy/casestudy.css', caseStudyCss, scope);
  node.append(renderHtml(caseStudyHtml(idevice), scope, removeBlankFacts));
  return 'native' as const;
};
