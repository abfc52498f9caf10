import { warning } from '../../format/diagnostics.js';
import { asText } from '../../format/json.js';
import type { Idevice } from '../../format/model.js';
import type { ActivityText } from '../../i18n/activities/index.js';
import { type Reading, UNREADABLE } from '../../idevices/activities/registry.js';
import { stillPictures } from '../../idevices/activities/types/beforeafter.js';
import { Stored } from '../../idevices/activities/stored.js';
import { payloadTextIn } from '../../idevices/payload.js';
import { canonicalType } from '../../idevices/types.js';
import { h } from '../dom.js';
import type { Scope } from '../environment.js';
import { renderHtml } from '../markup.js';
import { notice } from '../placeholders.js';
import { picture } from './media.js';
import css from './static-view.css';

/** What scripts read or reveal: file lists, version numbers, rewards, and controls that would do nothing. */
const FOR_SCRIPTS = `.js-hidden, .sr-av, [hidden], [style*="display:none"], [style*="display: none"], [class*="-Link"],
  [class*="EHidden"], [class*="-feedback-game"], [class$="-bns"], [class$="-version"], [class*="MainContainer"],
  .exe-rubrics-strings, .desafio-ChallengeDescription, button, input, select, textarea, canvas`;
/** Types that draw themselves with a script, although they store no payload. */
const SCRIPTED = /^(geogebra-activity|adaptative-quiz|three-sixty-viewer|three-d-viewer)$/;

function isEmpty(fragment: ParentNode & Node): boolean {
  return !fragment.textContent?.trim() && !fragment.querySelector('img, svg, math, .elpx-embed');
}

/** What can be read of an iDevice that nothing here can play, and a notice unless it is plain content. */
export function renderStatic(
  node: HTMLElement,
  idevice: Idevice,
  reading: Reading,
  scope: Scope,
  t: ActivityText,
  scriptFailed: boolean,
): void {
  const type = canonicalType(idevice.type);
  const stored = new Stored(idevice);
  const hasPayload = payloadTextIn(idevice.htmlView) !== undefined;
  const cause = reading.status === 'damaged' ? reading.cause : hasPayload && stored.damaged ? UNREADABLE : undefined;
  const isActivity =
    cause !== undefined ||
    hasPayload ||
    SCRIPTED.test(type) ||
    'isScorm' in stored.data ||
    /<(script|canvas)\b/i.test(idevice.htmlView);
  const { instructions, textAfter } = stored.common();
  const withoutMachinery = (inert: DocumentFragment): void => {
    if (isActivity)
      for (const element of inert.querySelectorAll(`${FOR_SCRIPTS}, [class*="-extra-content"]`)) element.remove();
  };
  // Where the data is broken, no rule can tell where it ends and the rest of the view begins.
  let before = renderHtml(hasPayload && stored.damaged ? '' : idevice.htmlView, scope, withoutMachinery);
  if (isEmpty(before)) {
    const { eXeFormInstructions, eXeGameInstructions, textTextarea } = stored.data;
    before = renderHtml(instructions || asText(eXeFormInstructions ?? eXeGameInstructions ?? textTextarea), scope);
  }
  const needsNotice = isActivity || scriptFailed || isEmpty(before);
  node.replaceChildren(before);

  const pictures = type === 'beforeafter' ? stillPictures(stored) : [];
  if (pictures.length) {
    scope.styles.addOwn(css, 'widgets');
    const figures = pictures.map((card) =>
      h('div', {}, picture(card, scope), h('div', {}, renderHtml(card.html, scope))),
    );
    node.append(h('div', { class: 'elpx-stills' }, ...figures));
  } else if (needsNotice)
    node.append(notice(scope, 'activity-notice', cause ? t('activities.damaged') : scope.t('activityUnavailable')));
  if (isActivity) node.append(renderHtml(textAfter, scope));
  if (cause)
    scope.report(warning('damaged-activity', `A “${type}” activity cannot be played: ${cause}.`, scope.location));
  else if (needsNotice && !pictures.length && !scope.printing) {
    const why = scope.scripts === 'off' ? 'scripts are off' : 'no working script for it is in the package';
    scope.report({
      ...warning('unplayable-activity', `A “${type}” activity is shown as text only: ${why}.`, scope.location),
      severity: 'info',
    });
  }
}
