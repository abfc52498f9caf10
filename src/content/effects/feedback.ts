import { widgetCatalogue } from '../../i18n/widgets/index.js';
import { onReveal } from '../dom.js';
import type { Enhance } from '../environment.js';
import feedbackCss from './feedback.css';
import { buildEach, setExpanded, unhide } from './widget.js';

const BUTTONS = `.feedbacktooglebutton, .feedbackbutton, .feedback-toggler, .feedback-button :is(input, button),
  .CSP-FeedbackBtn`;
const PANELS = '.feedback, .CSP-FeedbackText';

/** The first feedback after each button, unless another button comes between them. */
function panelsByButton(root: HTMLElement): Map<HTMLElement, HTMLElement> {
  const parts = [...root.querySelectorAll<HTMLElement>(`${BUTTONS}, ${PANELS}`)];
  return new Map(parts.flatMap((part, at) => (at && part.matches(PANELS) ? [[parts[at - 1]!, part]] : [])));
}

/** Buttons that show and hide the feedback after them. A label may read `show|hide`. */
export const enhance: Enhance = async (root, scope) => {
  const t = await widgetCatalogue.load(scope.language);
  if (!scope.themed) scope.styles.addOwn(feedbackCss, 'widgets');
  const panels = panelsByButton(root);
  buildEach(root, BUTTONS, 'feedback button', scope, (button) => {
    const panel = panels.get(button);
    if (panel) unhide(panel);
    if (!panel || scope.printing) return button.remove();
    const labelKey = button instanceof HTMLInputElement ? 'value' : 'textContent';
    const [first, second] = (button as HTMLInputElement)[labelKey].split('|').map((label) => label.trim());
    const showLabel = first || t('widgets.showFeedback');
    const setOpen = (open: boolean): void => {
      if (second || !first || labelKey === 'value')
        Object.assign(button, { [labelKey]: (open && second) || showLabel });
      setExpanded(button, [panel], open);
    };
    button.setAttribute('type', 'button');
    button.addEventListener('click', () => setOpen(Boolean(panel.hidden)));
    onReveal(panel, () => setOpen(true));
    setOpen(false);
  });
};
