import { asText, isJsonObject, readJsonProperties } from '../format/json.js';
import { escapeMarkup } from '../format/markup.js';
import type { Idevice } from '../format/model.js';
import { factsHtml, factsOf } from './text.js';

/** What a case study shows. Its JSON is the source; the stored view serves when that has nothing. */
export function caseStudyHtml({ htmlView, jsonProperties }: Pick<Idevice, 'htmlView' | 'jsonProperties'>): string {
  const json = readJsonProperties(jsonProperties) ?? {};
  const activities = Array.isArray(json.activities) ? json.activities.filter(isJsonObject) : [];
  if (!activities.length && !asText(json.history).trim()) return htmlView;
  const parts = activities.map(({ activity, feedback, buttonCaption }, at) => {
    const button = `<button type="button" class="CSP-FeedbackBtn btn btn-primary mb-3">${escapeMarkup(asText(buttonCaption))}</button>`;
    const answer =
      asText(feedback).trim() && `${button}<div class="CSP-FeedbackText js-hidden">${asText(feedback)}</div>`;
    return `<div class="CSP-ActivityDiv${at % 2 ? ' CSP-ActivityDivBlack' : ''}"><div class="CSP-Activity mb-3">${asText(activity)}</div>${answer}</div>`;
  });
  const facts = factsHtml(factsOf(json));
  const story = `${facts && `<div class="CSP-Info mb-3">${facts}</div>`}<div class="CSP-History mb-3">${asText(json.history)}</div>`;
  return `<div class="exe-casestudy-container"><div class="caseStudyContent">${story}<div class="CSP-Activities mb-3">${parts.join('')}</div></div></div>`;
}
