import { asText, readJsonProperties } from '../format/json.js';
import { escapeMarkup } from '../format/markup.js';
import type { Idevice } from '../format/model.js';

/** Most iDevices are of this type, which shows with no catalogue or schema loaded. */
export const TEXT_TYPE = 'text';

export interface Fact {
  readonly label: string;
  readonly value: string;
}

/** The duration and grouping that a text or case study states. */
export function factsOf(json: Readonly<Record<string, unknown>>): Fact[] {
  return ['Duration', 'Participants']
    .map((name) => ({
      label: asText(json[`textInfo${name}TextInput`]),
      value: asText(json[`textInfo${name}Input`]).trim(),
    }))
    .filter(({ value }) => value);
}

export function factsHtml(facts: readonly Fact[]): string {
  const items = facts.map(
    ({ label, value }) =>
      `<div class="inline"><dt><span>${escapeMarkup(label)}</span></dt><dd>${escapeMarkup(value)}</dd></div>`,
  );
  return items.length ? `<dl>${items.join('')}</dl>` : '';
}

export function feedbackHtml(label: string, feedback: string): string {
  if (!feedback.trim()) return '';
  const button = `<input type="button" class="feedbacktooglebutton" value="${escapeMarkup(label)}">`;
  return `<div class="iDevice_buttons feedback-button js-required">${button}</div><div class="feedback js-feedback js-hidden">${feedback}</div>`;
}

/** The view that eXeLearning stores for these fields. */
export function textViewOf(json: Readonly<Record<string, unknown>>): string {
  const feedback = feedbackHtml(asText(json.textFeedbackInput), asText(json.textFeedbackTextarea));
  const body = factsHtml(factsOf(json)) + asText(json.textTextarea) + feedback;
  return `<div class="exe-text-template"><div class="textIdeviceContent"><div class="exe-text-activity"><div>${body}</div></div></div></div>`;
}

/** What a text iDevice shows: its stored view, with the fields that only its JSON has, or else its JSON text. */
export function textHtml({ htmlView, jsonProperties }: Idevice): string {
  const json = readJsonProperties(jsonProperties) ?? {};
  if (!htmlView.trim()) return textViewOf(json);
  const facts = /class=["']inline\b/.test(htmlView) ? '' : factsHtml(factsOf(json));
  const feedback = /class=["'][^"']*\bfeedback/.test(htmlView)
    ? ''
    : feedbackHtml(asText(json.textFeedbackInput), asText(json.textFeedbackTextarea));
  return (facts && `<div class="exe-text-activity">${facts}</div>`) + htmlView + feedback;
}
