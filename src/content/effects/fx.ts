import { widgetCatalogue } from '../../i18n/widgets/index.js';
import type { Enhance } from '../environment.js';
import { buildAccordion } from './accordion.js';
import fxCss from './fx.css';
import { exposeHeadings, splitAtHeadings } from './sections.js';
import { buildCarousel, buildPaginated, buildTabs } from './tabs.js';
import { buildTimeline } from './timeline.js';
import { accentFromText, adoptLook, buildEach } from './widget.js';

const BUILDERS = Object.entries({
  'exe-accordion': buildAccordion,
  'exe-tabs': buildTabs,
  'exe-paginated': buildPaginated,
  'exe-carousel': buildCarousel,
  'exe-timeline': buildTimeline,
});

function isBlankParagraph(node: Node): boolean {
  return (
    node instanceof HTMLParagraphElement && !node.id && !node.textContent.trim() && !node.querySelector(':not(br)')
  );
}

/** The effects that cut their content at each `<h2>`. */
export const enhance: Enhance = async (root, scope) => {
  const [t, fromPackage] = await Promise.all([
    widgetCatalogue.load(scope.language),
    adoptLook('libs/exe_effects/exe_effects.css', fxCss, scope),
  ]);
  buildEach(root, '.exe-fx', 'layout effect', scope, (effect) => {
    const [kind, build] = BUILDERS.find(([name]) => effect.classList.contains(name)) ?? [];
    if (!kind || !build) return;
    exposeHeadings(effect);
    const { lead, sections } = splitAtHeadings('h2', effect.childNodes);
    if (scope.printing || !sections.length) {
      effect.classList.replace(kind, 'elpx-unfolded');
      if (!sections.length) throw new Error(`“${kind}” has no level 2 heading, so its content is shown as it is.`);
      return;
    }
    effect.before(...lead.filter((node) => !isBlankParagraph(node)));
    effect.replaceChildren();
    build(effect, sections, scope, t);
    if (kind === 'exe-timeline' && (fromPackage || effect.style.color))
      accentFromText(effect, scope, fromPackage ? 80 : 100);
  });
};
