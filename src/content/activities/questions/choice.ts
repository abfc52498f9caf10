import { html } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { live } from 'lit/directives/live.js';
import type { BooleanQuestion, ChoiceQuestion } from '../../../idevices/shapes/model.js';
import { upTo } from '../../../idevices/shapes/seeded-random.js';
import { markOf, type ActivityView } from '../ui.js';
import type { QuestionState } from './question-state.js';

function optionView(
  value: number,
  label: ActivityView,
  correct: boolean,
  multiple: boolean,
  attempt: QuestionState,
): ActivityView {
  const { ui, answer, marked, revealed, locked, index } = attempt;
  const picked = answer.includes(value);
  const mark = (marked && picked) || (revealed && correct) ? markOf(correct) : undefined;
  const toggle = (): void =>
    attempt.change(!multiple ? [value] : picked ? answer.filter((other) => other !== value) : [...answer, value]);
  return html`<label class="elpx-option" data-mark=${ifDefined(mark)} ?data-picked=${picked}>
    <input
      type=${multiple ? 'checkbox' : 'radio'}
      name=${ui.id(index)}
      .checked=${live(picked)}
      ?disabled=${locked}
      @change=${toggle}
    />
    <span class="elpx-grow">${label}</span>${ui.sign(mark)}
  </label>`;
}

export function choiceView(
  { options, correct, multiple, shuffled }: ChoiceQuestion,
  attempt: QuestionState,
): ActivityView {
  const { ui } = attempt;
  const order = shuffled ? attempt.random().shuffled(upTo(options.length)) : upTo(options.length);
  return html`<div class="elpx-options">
    ${order.map((at) => optionView(at, ui.rich(options[at] || '—', 'span'), correct.includes(at), multiple, attempt))}
  </div>`;
}

export function booleanView({ truth }: BooleanQuestion, attempt: QuestionState): ActivityView {
  const option = (value: boolean): ActivityView =>
    optionView(Number(value), attempt.ui.say(`${value}`), value === truth, false, attempt);
  return html`<div class="elpx-options elpx-pair">${option(true)}${option(false)}</div>`;
}
